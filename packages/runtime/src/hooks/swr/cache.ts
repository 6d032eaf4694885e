import React from 'react'
import type { Cache, ScopedMutator } from 'swr'
import { unstable_serialize } from 'swr/infinite'
import {
  getKeyScope,
  hashQueryKey,
  matchesPartialKey,
  type QueryKey,
} from '../../http/query-key.js'
import type { QueryCache } from '../../invalidation/cache.js'
import { LayeredData, type LayeredQuery } from '../shared/layered-data.js'
import type { QueryInvalidator } from '../shared/query.js'
import { getSwr } from './library.js'

const isPageKey = (key: QueryKey): boolean => key[3] === 'infinite'

const isSameList = (page: QueryKey, other: QueryKey): boolean =>
  page[1] === other[1] &&
  getKeyScope(page) === getKeyScope(other) &&
  hashQueryKey(page.slice(0, 4)) === hashQueryKey(other.slice(0, 4))

/**
 * Serializes a key with SWR's own function, which remembers the keys that it has seen. An infinite
 * query's own entry is named after its first page.
 */
const toEntryId = (key: QueryKey): string =>
  isPageKey(key) ? unstable_serialize(() => key) : getSwr().unstable_serialize(key)

interface PendingRequest {
  key: QueryKey
  controller: AbortController
  done: Promise<unknown>
}

/** Wraps one SWR cache. Every change goes through SWR's own `mutate`. */
export class SwrCache implements QueryCache, QueryInvalidator {
  readonly id: object = this
  readonly #provider: Cache
  readonly #mutate: ScopedMutator
  /** How many mounted hooks use each query, by the id of its entry. */
  readonly #hookCounts = new Map<string, number>()
  readonly #requests = new Map<string, PendingRequest>()
  #layers = new Map<string, LayeredData>()

  constructor(provider: Cache, mutate: ScopedMutator) {
    this.#provider = provider
    // `mutate` rejects after its `SWRConfig` is unmounted, when there is nothing left to update.
    this.#mutate = ((...args: Parameters<ScopedMutator>) =>
      mutate(...args).catch(() => {})) as ScopedMutator
  }

  /**
   * Sends a request that is aborted once no hook uses its key, because SWR itself never aborts.
   * Resolves with undefined after an abort.
   */
  async fetch(key: QueryKey, send: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
    const id = toEntryId(key)
    const controller = new AbortController()
    const request = { key, controller, done: send(controller.signal) }
    this.#requests.set(id, request)
    try {
      return await request.done
    } catch (error) {
      if (controller.signal.aborted) return undefined
      throw error
    } finally {
      if (this.#requests.get(id) === request) this.#requests.delete(id)
    }
  }

  /** Marks the key as used by one more hook, and returns a function that releases it. */
  retain(key: QueryKey): () => void {
    const id = toEntryId(key)
    this.#hookCounts.set(id, (this.#hookCounts.get(id) ?? 0) + 1)
    const abortIfUnused = (): void => {
      if (this.#hookCounts.has(id) || !this.#requests.has(id)) return
      // Mutate before aborting, so that SWR discards the empty result and does not reuse this
      // request next time.
      this.#mutate(id)
      this.#requests.get(id)?.controller.abort()
    }
    return () => {
      const count = (this.#hookCounts.get(id) ?? 1) - 1
      if (count > 0) this.#hookCounts.set(id, count)
      else this.#hookCounts.delete(id)
      // Wait before aborting, because Strict Mode retains the key again immediately.
      setTimeout(abortIfUnused)
    }
  }

  invalidateQueries({ queryKey }: { queryKey: QueryKey }): void {
    for (const query of this.list()) if (matchesPartialKey(query.key, queryKey)) query.refetch()
  }

  /** Lists an infinite query once, under the key of its first page. */
  list(): LayeredQuery[] {
    const keys = this.#listKeys()
    const queries = [...keys]
      .filter(([id, key]) => !isPageKey(key) || this.#provider.get(id))
      .map(([id, key]) => this.#wrapEntry(id, key, keys))
    // This drops the layers of the entries that are gone.
    this.#layers = new Map(queries.map(({ id, layers }) => [id as string, layers]))
    return queries
  }

  add(key: QueryKey, data: unknown): void {
    this.#mutate(key, data, { revalidate: false })
  }

  /** A `mutate` filter is SWR's only public way to see the keys before they are serialized. */
  #listKeys(): Map<string, QueryKey> {
    // The first page of an infinite query has no entry until it has loaded.
    const keys = new Map([...this.#requests].map(([id, { key }]) => [id, key]))
    this.#mutate((key) => {
      if (Array.isArray(key)) keys.set(toEntryId(key), key)
      return false
    })
    return keys
  }

  #wrapEntry(id: string, key: QueryKey, allKeys: Map<string, QueryKey>): LayeredQuery {
    const show = (data: unknown) => this.#mutate(id, data, { revalidate: false })
    const layers = this.#layers.get(id) ?? new LayeredData(() => this.#provider.get(id)?.data, show)
    const refetch = async () => {
      // An infinite query refetches only the pages that are missing from the cache.
      if (isPageKey(key)) {
        for (const other of allKeys.values()) if (isSameList(key, other)) this.add(other, undefined)
      }
      await this.#mutate(id)
      return this.#hookCounts.has(id) && !this.#provider.get(id)?.error ? layers.base : undefined
    }
    return {
      id,
      key,
      layers,
      data: layers.base,
      request: this.#requests.get(id)?.done.catch(() => {}),
      write: (data) => layers.write(data),
      // A query that is still in use keeps its data, or its component would fetch it again.
      remove: () => this.#hookCounts.has(id) || show(undefined),
      // SWR has no such state. It revalidates whenever a hook mounts.
      markStale() {},
      refetch,
    }
  }
}

const caches = /*#__PURE__*/ new WeakMap<object, SwrCache>()

/** Returns the cache of the nearest `SWRConfig`, and retains `key` while the hook is mounted. */
export function useSwrCache(key?: QueryKey): SwrCache {
  const { cache: provider, mutate } = getSwr().useSWRConfig()
  const cache = caches.get(provider) ?? new SwrCache(provider, mutate)
  caches.set(provider, cache)
  const id = key && toEntryId(key)
  React.useEffect(() => key && cache.retain(key), [cache, id])
  return cache
}
