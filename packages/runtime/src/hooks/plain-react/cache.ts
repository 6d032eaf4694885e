// Only effects and event handlers write to this cache. A server runs neither, so it shares no data
// between visitors.

import type { Operation } from '../../http/operation.js'
import { hashQueryKey, type QueryKey } from '../../http/query-key.js'
import type { CachedQuery, QueryCache } from '../../invalidation/cache.js'
import type { EditQuery, MutationCall, SettleEdit } from '../../invalidation/effects.js'
import { toScopedKey } from '../../invalidation/mutation.js'
import { type InvalidationTarget, matchesAnyTarget } from '../../invalidation/targets.js'
import type { QueryInvalidator } from '../shared/query.js'
import { CacheEntry } from './entry.js'

/** How long an unused entry is kept, unless its `ttl` is longer. */
const MIN_RETENTION_MS = 5 * 60_000

/** The cache entries by the hash of their query key. */
export const entries: Map<string, CacheEntry> = /*#__PURE__*/ new Map()

const expiries = /*#__PURE__*/ new WeakMap<CacheEntry, number>()

/** Keeps an entry for at least `ttl` milliseconds from now, even if no hook uses it. */
export function retainEntry(entry: CacheEntry, ttl = 0): void {
  expiries.set(
    entry,
    Math.max(expiries.get(entry) ?? 0, Date.now() + Math.max(ttl, MIN_RETENTION_MS)),
  )
}

function evictExpiredEntries(): void {
  for (const [hash, entry] of entries) {
    const isExpired = (expiries.get(entry) ?? 0) < Date.now()
    if (isExpired && entry.listeners.size === 0) entries.delete(hash)
  }
}

/** Returns the entry for a key. Creating one also evicts expired entries, so no timer is needed. */
export function getOrCreateEntry(key: QueryKey): CacheEntry {
  const hash = hashQueryKey(key)
  const existing = entries.get(hash)
  if (existing) return existing
  evictExpiredEntries()
  const entry = new CacheEntry(key)
  retainEntry(entry)
  entries.set(hash, entry)
  return entry
}

/**
 * Marks queries as stale. Those in use refetch at once, and the others when they are next used.
 * Takes query keys, key prefixes, or operations, which stand for all of their queries.
 *
 * @example
 * ```ts
 * invalidate(listPets, getPet.key({ path: { id: 7 } }))
 * ```
 */
export function invalidate(...queries: InvalidationTarget[]): void {
  for (const entry of entries.values()) {
    if (matchesAnyTarget(entry.key, queries)) entry.invalidate()
  }
}

/**
 * Removes all cached data, such as at logout. Queries that are in use are fetched again.
 *
 * @example
 * ```ts
 * const onLogout = () => clearCache()
 * ```
 */
export function clearCache(): void {
  for (const [hash, entry] of entries) {
    entry.clear()
    if (entry.listeners.size === 0) entries.delete(hash)
  }
}

export const invalidator: QueryInvalidator = {
  invalidateQueries: ({ queryKey }) => invalidate(queryKey),
}

const wrapEntry = ([hash, entry]: [string, CacheEntry]): CachedQuery<CacheEntry> => ({
  id: entry,
  key: entry.key,
  data: entry.base,
  request: entry.request?.then(() => entry.base),
  write: (data) => entry.write(data),
  remove() {
    // An entry that is still in use keeps its data. It is marked stale, but not refetched.
    if (entry.listeners.size > 0) entry.updatedAt = 0
    else entries.delete(hash)
  },
  markStale() {
    entry.updatedAt = 0
  },
  refetch: async () => ((await entry.invalidate()) === undefined ? undefined : entry.base),
})

export const queryCache: QueryCache = {
  id: entries,
  list: () => [...entries].map(wrapEntry),
  add: (key, data) => getOrCreateEntry(key).write(data),
}

export const editQuery: EditQuery<CachedQuery<CacheEntry>> = ({ id }, update) => id.edit(update)

/**
 * A change to cached data, created by `optimistic()` for a mutation's `optimistic` option. Calling
 * it applies the change and returns a function that keeps it or rolls it back.
 */
export type OptimisticEdit = (call?: MutationCall) => SettleEdit

/**
 * Creates an edit for a mutation's `optimistic` option. The query shows the result of `update` at
 * once, and the edit is rolled back if the mutation fails. A query without data is left as it is.
 *
 * `update` may run several times, so it must not mutate its argument.
 *
 * @example
 * ```ts
 * useUpdatePet({
 *   optimistic: ({ path, body }) => optimistic(getPet, { path }, (pet) => ({ ...pet, ...body })),
 * })
 * ```
 */
export const optimistic =
  <Input, Data, Failure, MediaType extends string>(
    query: Operation<Input, Data, Failure, MediaType>,
    input: NoInfer<Input>,
    update: (data: Data) => NoInfer<Data>,
  ): OptimisticEdit =>
  (call) =>
    getOrCreateEntry(toScopedKey(query.key(input as object), call)).edit(
      update as (data: unknown) => unknown,
    )
