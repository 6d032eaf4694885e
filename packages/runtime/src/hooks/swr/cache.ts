import React from 'react'
import type { ScopedMutator } from 'swr'
import { unstable_serialize } from 'swr/infinite'
import { hashQueryKey, matchesPartialKey, type QueryKey } from '../../http/query-key.js'
import { type MutationOutcome, shouldInvalidate } from '../../invalidation/outcome.js'
import type { QueryInvalidator } from '../shared/query.js'
import { getSwr } from './library.js'

const isPageKey = (key: QueryKey): boolean => key[3] === 'infinite'

/** Returns the key of an infinite query's own entry, which SWR derives from its first page. */
const toInfiniteKey = (firstPage: QueryKey): string => unstable_serialize(() => firstPage)

/** Wraps one SWR cache. Every change goes through SWR's own `mutate`. */
export class SwrCache implements QueryInvalidator {
  readonly #mutate: ScopedMutator
  /** How many mounted hooks use each query, by the hash of its key. */
  readonly #hookCounts = new Map<string, number>()
  readonly #requests = new Map<string, AbortController>()

  constructor(mutate: ScopedMutator) {
    // `mutate` rejects after its `SWRConfig` is unmounted, when there is nothing left to update.
    this.#mutate = ((...args: Parameters<ScopedMutator>) =>
      mutate(...args).catch(() => {})) as ScopedMutator
  }

  /**
   * Sends a request that is aborted once no hook uses its key, because SWR itself never aborts.
   * Resolves with undefined after an abort.
   */
  async fetch(key: QueryKey, send: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
    const hash = hashQueryKey(key)
    const controller = new AbortController()
    this.#requests.set(hash, controller)
    try {
      return await send(controller.signal)
    } catch (error) {
      if (controller.signal.aborted) return undefined
      throw error
    } finally {
      if (this.#requests.get(hash) === controller) this.#requests.delete(hash)
    }
  }

  /** Marks the key as used by one more hook, and returns a function that releases it. */
  retain(key: QueryKey): () => void {
    const hash = hashQueryKey(key)
    this.#hookCounts.set(hash, (this.#hookCounts.get(hash) ?? 0) + 1)
    const abortIfUnused = (): void => {
      if (this.#hookCounts.has(hash) || !this.#requests.has(hash)) return
      // Mutate before aborting, so that SWR discards the empty result and does not reuse this
      // request next time.
      this.#mutate(isPageKey(key) ? toInfiniteKey(key) : key)
      this.#requests.get(hash)?.abort()
    }
    return () => {
      const count = (this.#hookCounts.get(hash) ?? 1) - 1
      if (count > 0) this.#hookCounts.set(hash, count)
      else this.#hookCounts.delete(hash)
      // Wait before aborting, because Strict Mode retains the key again immediately.
      setTimeout(abortIfUnused)
    }
  }

  invalidateQueries({ queryKey }: { queryKey: QueryKey }): void {
    this.#revalidate(this.#listKeys().filter((key) => matchesPartialKey(key, queryKey)))
  }

  /** Updates the cache after a successful mutation. */
  applyOutcome(outcome: MutationOutcome): void {
    const { getEffect, newKey, data } = outcome
    const keys = this.#listKeys()
    const keysToWrite = keys.filter((key) => getEffect(key) === 'write')
    if (keysToWrite.length === 0 && newKey) keysToWrite.push(newKey)
    for (const key of keysToWrite) this.#setData(key, data)
    for (const key of keys) {
      // A query that is still in use keeps its data, or its component would fetch it again.
      if (getEffect(key) === 'remove' && !this.#hookCounts.has(hashQueryKey(key))) {
        this.#setData(key, undefined)
      }
    }
    this.#revalidate(keys.filter((key) => shouldInvalidate(outcome, key)))
  }

  /** A `mutate` filter is SWR's only public way to see the keys before they are serialized. */
  #listKeys(): QueryKey[] {
    const keys: QueryKey[] = []
    this.#mutate((key) => {
      if (Array.isArray(key)) keys.push(key)
      return false
    })
    return keys
  }

  #setData(key: QueryKey, data: unknown): void {
    this.#mutate(key, data, { revalidate: false })
  }

  #revalidate(keys: QueryKey[]): void {
    // An infinite query refetches only the pages that are missing from the cache.
    for (const key of keys.filter(isPageKey)) this.#setData(key, undefined)
    for (const key of keys) this.#mutate(isPageKey(key) ? toInfiniteKey(key) : key)
  }
}

const caches = /*#__PURE__*/ new WeakMap<object, SwrCache>()

/** Returns the cache of the nearest `SWRConfig`, and retains `key` while the hook is mounted. */
export function useSwrCache(key?: QueryKey): SwrCache {
  const { cache: provider, mutate } = getSwr().useSWRConfig()
  const cache = caches.get(provider) ?? new SwrCache(mutate)
  caches.set(provider, cache)
  const hash = key && hashQueryKey(key)
  React.useEffect(() => key && cache.retain(key), [cache, hash])
  return cache
}
