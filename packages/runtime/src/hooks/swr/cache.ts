import React from 'react'
import type { ScopedMutator } from 'swr'
import { unstable_serialize } from 'swr/infinite'
import { hashQueryKey, matchesPartialKey, type QueryKey } from '../../http/query-key.js'
import { needsRefresh, type Outcome } from '../../invalidation/outcome.js'
import type { Refresher } from '../shared/query.js'
import { library } from './library.js'

const isPage = (key: QueryKey): boolean => key[3] === 'infinite'

/** An infinite query has an entry of its own beside those of its pages, named after the first. */
const listKeyOf = (firstPage: QueryKey): string => unstable_serialize(() => firstPage)

/** What we do to one of SWR's caches, all through its own `mutate`. */
export class SwrCache implements Refresher {
  readonly #mutate: ScopedMutator
  /** By `keyText`. */
  readonly #users = new Map<string, number>()
  readonly #requests = new Map<string, AbortController>()

  constructor(mutate: ScopedMutator) {
    // It rejects once its `SWRConfig` is unmounted, and then there is nothing left to do.
    this.#mutate = ((...args: Parameters<ScopedMutator>) =>
      mutate(...args).catch(() => {})) as ScopedMutator
  }

  /** SWR never aborts. This does, once no hook shows the key, and then gives nothing. */
  async fetch(key: QueryKey, send: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
    const text = hashQueryKey(key)
    const controller = new AbortController()
    this.#requests.set(text, controller)
    try {
      return await send(controller.signal)
    } catch (error) {
      if (controller.signal.aborted) return undefined
      throw error
    } finally {
      if (this.#requests.get(text) === controller) this.#requests.delete(text)
    }
  }

  /** Gives a function to call when the hook no longer shows the key. */
  hold(key: QueryKey): () => void {
    const text = hashQueryKey(key)
    this.#users.set(text, (this.#users.get(text) ?? 0) + 1)
    const abortIfUnused = (): void => {
      if (this.#users.has(text) || !this.#requests.has(text)) return
      // First, so that SWR discards the empty result and does not wait for it next time.
      this.#mutate(isPage(key) ? listKeyOf(key) : key)
      this.#requests.get(text)?.abort()
    }
    return () => {
      const count = (this.#users.get(text) ?? 1) - 1
      if (count > 0) this.#users.set(text, count)
      else this.#users.delete(text)
      // Strict Mode holds it again at once.
      setTimeout(abortIfUnused)
    }
  }

  invalidateQueries({ queryKey }: { queryKey: QueryKey }): void {
    this.#refresh(this.#keys().filter((key) => matchesPartialKey(key, queryKey)))
  }

  apply(outcome: Outcome): void {
    const { effectOn, newKey, data } = outcome
    const keys = this.#keys()
    const written = keys.filter((key) => effectOn(key) === 'write')
    for (const key of written.length === 0 && newKey ? [newKey] : written) this.#set(key, data)
    // What is still shown keeps its data, or its component would ask for it again.
    for (const key of keys)
      if (effectOn(key) === 'remove' && !this.#users.has(hashQueryKey(key)))
        this.#set(key, undefined)
    this.#refresh(keys.filter((key) => needsRefresh(outcome, key)))
  }

  /** A filter is the one public way to see the keys as they were given. */
  #keys(): QueryKey[] {
    const keys: QueryKey[] = []
    this.#mutate((key) => {
      if (Array.isArray(key)) keys.push(key)
      return false
    })
    return keys
  }

  #set(key: QueryKey, data: unknown): void {
    this.#mutate(key, data, { revalidate: false })
  }

  #refresh(keys: QueryKey[]): void {
    // A list asks again only for the pages that it does not find.
    for (const key of keys.filter(isPage)) this.#set(key, undefined)
    for (const key of keys) this.#mutate(isPage(key) ? listKeyOf(key) : key)
  }
}

const caches = /*#__PURE__*/ new WeakMap<object, SwrCache>()

/** The cache of the nearest `SWRConfig`. With a key, the hook counts among those that show it. */
export function useCache(key?: QueryKey): SwrCache {
  const { cache: provider, mutate } = library().useSWRConfig()
  const cache = caches.get(provider) ?? new SwrCache(mutate)
  caches.set(provider, cache)
  const text = key && hashQueryKey(key)
  React.useEffect(() => key && cache.hold(key), [cache, text])
  return cache
}
