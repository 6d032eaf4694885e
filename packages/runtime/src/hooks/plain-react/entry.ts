import type { QueryKey } from '../../http/query-key.js'

export interface State {
  data: unknown
  error: unknown
  isFetching: boolean
}

/** Nothing has been asked for yet. */
export const UNTOUCHED: State = { data: undefined, error: null, isFetching: false }

/** Is given the data as the server last gave it. */
export type Load = (signal: AbortSignal, known: unknown) => Promise<unknown>

type Update = (data: unknown) => unknown

function updated(data: unknown, update: Update): unknown {
  try {
    return update(data)
  } catch {
    // What it edits may be gone, such as an item that a failed edit had added.
    return data
  }
}

/** One query's data, its request in flight, and the optimistic edits that are shown over it. */
export class Entry {
  readonly key: QueryKey
  readonly listeners: Set<() => void> = new Set()
  /** One for each enabled hook that shows it. */
  readonly loads: Set<Load> = new Set()
  state: State = UNTOUCHED
  /** When the data came, or 0 once it is known to be out of date. */
  updatedAt = 0
  #base: unknown
  #edits: { update: Update }[] = []
  #request: { controller: AbortController; done: Promise<unknown> } | undefined

  constructor(key: QueryKey) {
    this.key = key
  }

  /** Joins the request in flight, if there is one. */
  share(load: Load): Promise<unknown> {
    return this.#request?.done ?? this.fetch(load)
  }

  /** Takes the place of any request in flight, whose reply is then ignored. It never rejects. */
  fetch(load: Load): Promise<unknown> {
    this.#request?.controller.abort()
    const controller = new AbortController()
    const settle = (change: () => void): unknown => {
      if (controller.signal.aborted) return this.#request?.done
      this.#request = undefined
      change()
      return this.state.error ? undefined : this.state.data
    }
    const done = load(controller.signal, this.#base).then(
      (data) => settle(() => this.write(data)),
      (error) => settle(() => this.#show({ error })),
    )
    this.#request = { controller, done }
    this.#show()
    return done
  }

  abort(): void {
    if (!this.#request) return
    this.#stop()
    this.#show()
  }

  /** Nothing shows it any more. Without data, the next hook to show it starts as the first did. */
  release(): void {
    this.abort()
    if (this.#base === undefined) this.state = UNTOUCHED
  }

  /** A reply that is under way is older than this. */
  write(data: unknown): void {
    this.#stop()
    this.#base = data
    this.updatedAt = Date.now()
    this.#show({ error: null })
  }

  invalidate(): void {
    this.updatedAt = 0
    const [load] = this.loads
    if (load) this.fetch(load)
    else this.abort()
  }

  clear(): void {
    this.#edits = []
    this.write(undefined)
    this.invalidate()
  }

  /** Shows an edit, and gives a function that keeps it or takes it back. */
  edit(update: Update): (isKept: boolean) => void {
    const edit = { update }
    this.#edits.push(edit)
    this.#show()
    return (isKept) => {
      if (!this.#edits.includes(edit)) return
      this.#edits = this.#edits.filter((other) => other !== edit)
      if (isKept && this.#base !== undefined) this.#base = updated(this.#base, update)
      this.#show()
    }
  }

  #stop(): void {
    this.#request?.controller.abort()
    this.#request = undefined
  }

  #show(changes?: Partial<State>): void {
    const edits = this.#base === undefined ? [] : this.#edits
    const data = edits.reduce((shown, { update }) => updated(shown, update), this.#base)
    this.state = { ...this.state, ...changes, data, isFetching: !!this.#request }
    for (const listener of this.listeners) listener()
  }
}
