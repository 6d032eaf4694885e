import type { QueryKey } from '../../http/query-key.js'

export interface EntryState {
  data: unknown
  error: unknown
  isFetching: boolean
}

/** The state of an entry that has never been fetched. It is compared by identity. */
export const INITIAL_STATE: EntryState = { data: undefined, error: null, isFetching: false }

/** Fetches a query's data. `previousData` is the last data from the server, without edits. */
export type Fetcher = (signal: AbortSignal, previousData: unknown) => Promise<unknown>

type Updater = (data: unknown) => unknown

function applyUpdate(data: unknown, update: Updater): unknown {
  try {
    return update(data)
  } catch {
    // The update's target may be gone, such as an item that a rolled-back edit had added.
    return data
  }
}

/** One query's data, its request in flight, and the optimistic edits layered on top. */
export class CacheEntry {
  readonly key: QueryKey
  readonly listeners: Set<() => void> = new Set()
  /** One fetcher for each enabled hook that uses this entry. */
  readonly fetchers: Set<Fetcher> = new Set()
  state: EntryState = INITIAL_STATE
  /** When the data arrived, or 0 when it is known to be stale. */
  updatedAt = 0
  #base: unknown
  #edits: { update: Updater }[] = []
  #request: { controller: AbortController; done: Promise<unknown> } | undefined

  constructor(key: QueryKey) {
    this.key = key
  }

  /** The data without any pending edits. */
  get base(): unknown {
    return this.#base
  }

  /** Resolves when the request in flight has ended, if there is one. */
  get request(): Promise<unknown> | undefined {
    return this.#request?.done
  }

  /** Joins the request in flight, or starts one if there is none. */
  joinOrFetch(fetcher: Fetcher): Promise<unknown> {
    return this.#request?.done ?? this.fetch(fetcher)
  }

  /** Starts a request that replaces any in flight, whose response is ignored. Never rejects. */
  fetch(fetcher: Fetcher): Promise<unknown> {
    this.#request?.controller.abort()
    const controller = new AbortController()
    const settle = (change: () => void): unknown => {
      if (controller.signal.aborted) return this.#request?.done
      this.#request = undefined
      change()
      return this.state.error ? undefined : this.state.data
    }
    const done = fetcher(controller.signal, this.#base).then(
      (data) => settle(() => this.write(data)),
      (error) => settle(() => this.#publish({ error })),
    )
    this.#request = { controller, done }
    this.#publish()
    return done
  }

  abort(): void {
    if (!this.#request) return
    this.#cancelRequest()
    this.#publish()
  }

  /**
   * Called when no hook uses the entry anymore. An entry without data returns to its initial state,
   * so that the next hook starts as the first one did.
   */
  release(): void {
    this.abort()
    if (this.#base === undefined) this.state = INITIAL_STATE
  }

  /** Stores data and aborts any request in flight, whose response would be older. */
  write(data: unknown): void {
    this.#cancelRequest()
    this.#base = data
    this.updatedAt = Date.now()
    this.#publish({ error: null })
  }

  /** Marks the data as stale. If a hook uses it, returns the request that refetches it. */
  invalidate(): Promise<unknown> | undefined {
    this.updatedAt = 0
    const [fetcher] = this.fetchers
    if (!fetcher) this.abort()
    return fetcher && this.fetch(fetcher)
  }

  clear(): void {
    this.#edits = []
    this.write(undefined)
    this.invalidate()
  }

  /** Applies an optimistic edit, and returns a function that keeps it or rolls it back. */
  edit(update: Updater): (isKept: boolean) => void {
    const edit = { update }
    this.#edits.push(edit)
    this.#publish()
    return (isKept) => {
      if (!this.#edits.includes(edit)) return
      this.#edits = this.#edits.filter((other) => other !== edit)
      if (isKept && this.#base !== undefined) this.#base = applyUpdate(this.#base, update)
      this.#publish()
    }
  }

  #cancelRequest(): void {
    this.#request?.controller.abort()
    this.#request = undefined
  }

  /** Recomputes the state, with the edits applied, and notifies the listeners. */
  #publish(changes?: Partial<EntryState>): void {
    const edits = this.#base === undefined ? [] : this.#edits
    const data = edits.reduce((edited, { update }) => applyUpdate(edited, update), this.#base)
    this.state = { ...this.state, ...changes, data, isFetching: !!this.#request }
    for (const listener of this.listeners) listener()
  }
}
