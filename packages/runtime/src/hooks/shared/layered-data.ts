// Optimistic edits for a cache that only lets us read and replace its data, as in SWR and Nuxt.
import type { CachedQuery } from '../../invalidation/cache.js'
import type { EditQuery, SettleEdit } from '../../invalidation/effects.js'

type Update = (data: unknown) => unknown

/** One query's data from the server, with the edits of pending mutations layered on top. */
export class LayeredData {
  readonly #read: () => unknown
  readonly #show: (data: unknown) => void
  #layers: { update: Update; isKept: boolean }[] = []
  #base: unknown
  #shown: unknown

  constructor(read: () => unknown, show: (data: unknown) => void) {
    this.#read = read
    this.#show = show
  }

  /** The data without any edits. */
  get base(): unknown {
    const data = this.#read()
    return this.#layers.length > 0 && data === this.#shown ? this.#base : data
  }

  /** Stores data from the server, and applies the pending edits to it again. */
  write(data: unknown): void {
    this.#layers = this.#layers.filter(({ isKept }) => !isKept)
    this.#publish(data)
  }

  edit(update: Update): SettleEdit {
    const layer = { update, isKept: false }
    this.#change(() => this.#layers.push(layer))
    return (isKept) => {
      layer.isKept = isKept
      if (!isKept) this.#change(() => this.#layers.splice(this.#layers.indexOf(layer), 1))
      if (this.#layers.every((other) => other.isKept)) this.#layers = []
    }
  }

  #change(changeLayers: () => void): void {
    const { base } = this
    changeLayers()
    // Newer data already includes the edits that succeeded.
    if (base === this.#base) this.#publish(base)
    else this.write(base)
  }

  #publish(base: unknown): void {
    this.#base = base
    this.#shown = this.#layers.reduce((data, { update }) => update(data), base)
    this.#show(this.#shown)
  }
}

export interface LayeredQuery extends CachedQuery {
  layers: LayeredData
}

export const editQuery: EditQuery<LayeredQuery> = ({ layers, request, refetch }, update) => {
  const settle = layers.edit(update)
  return (isKept) => {
    settle(isKept)
    // An edit makes SWR discard the response that was in flight.
    if (request && !isKept) refetch()
  }
}
