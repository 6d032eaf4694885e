// The small interface through which invalidation sees the cache of any hook library.
import type { QueryKey } from '../http/query-key.js'

/** A snapshot of one cache entry, with the operations on it. */
export interface CachedQuery<Id = unknown> {
  /** Is the same in every snapshot of this entry. */
  id: Id
  key: QueryKey
  /** The data from the server, without optimistic edits. */
  data: unknown
  /** Resolves with the data of the request in flight, if there is one. */
  request?: Promise<unknown> | undefined
  write(data: unknown): void
  /** Removes the entry. One that is on screen keeps its data, so that it does not fetch a 404. */
  remove(): void
  markStale(): void
  /**
   * Marks the entry as stale, and fetches it if it is on screen. Resolves with the new data. If
   * there is none, it rejects or resolves with undefined.
   */
  refetch(): Promise<unknown>
}

export interface QueryCache {
  /** Is the same object for all mutations that share this cache. */
  id: object
  list(): CachedQuery[]
  /** Stores data under a key that has no entry yet. */
  add(key: QueryKey, data: unknown): void
}
