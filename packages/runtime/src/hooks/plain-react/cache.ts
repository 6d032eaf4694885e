// Only effects and events write here, so a server, which runs neither, shares nothing between visitors.

import type { Operation } from '../../http/operation.js'
import { hashQueryKey, type QueryKey } from '../../http/query-key.js'
import {
  type Invalidated,
  isAmong,
  needsRefresh,
  type Outcome,
} from '../../invalidation/outcome.js'
import type { Refresher } from '../shared/query.js'
import { Entry } from './entry.js'

/** How long an entry that nothing shows is kept, unless its time to live is longer. */
const KEEP_MS = 5 * 60_000

/** By `keyText`. */
export const entries: Map<string, Entry> = /*#__PURE__*/ new Map()

const expiries = /*#__PURE__*/ new WeakMap<Entry, number>()

export function keep(entry: Entry, ttl = 0): void {
  expiries.set(entry, Math.max(expiries.get(entry) ?? 0, Date.now() + Math.max(ttl, KEEP_MS)))
}

/** Old entries go as new ones come, which needs no timer. */
export function entryOf(key: QueryKey): Entry {
  const text = hashQueryKey(key)
  const known = entries.get(text)
  if (known) return known
  for (const [name, old] of entries)
    if (old.listeners.size === 0 && (expiries.get(old) ?? 0) < Date.now()) entries.delete(name)
  const entry = new Entry(key)
  keep(entry)
  entries.set(text, entry)
  return entry
}

/** Refetches the queries that are shown, and has the others refetched when they next are. */
export function invalidate(...queries: Invalidated[]): void {
  for (const entry of entries.values()) if (isAmong(entry.key, queries)) entry.invalidate()
}

/** Forgets all data, as at a logout. What is shown is fetched again. */
export function clearCache(): void {
  for (const [text, entry] of entries) {
    entry.clear()
    if (entry.listeners.size === 0) entries.delete(text)
  }
}

export const refresher: Refresher = { invalidateQueries: ({ queryKey }) => invalidate(queryKey) }

export function apply(outcome: Outcome): void {
  const { effectOn, newKey, data } = outcome
  if (newKey) entryOf(newKey)
  for (const [text, entry] of entries) {
    const effect = effectOn(entry.key)
    if (effect === 'write') entry.write(data)
    if (needsRefresh(outcome, entry.key)) entry.invalidate()
    // What is still shown keeps its data, and is not asked for again.
    else if (effect === 'remove' && entry.listeners.size > 0) entry.updatedAt = 0
    else if (effect === 'remove') entries.delete(text)
  }
}

/** Shows a change, and gives a function that keeps it or takes it back. */
export type OptimisticEdit = () => (isKept: boolean) => void

/**
 * An edit for a mutation's `optimistic` option: `update` is shown in the query at once, and is
 * taken back if the mutation fails. It may run several times, so it must not change its argument.
 */
export const optimistic =
  <Input, Data, Failure, MediaType extends string>(
    query: Operation<Input, Data, Failure, MediaType>,
    input: NoInfer<Input>,
    update: (data: Data) => NoInfer<Data>,
  ): OptimisticEdit =>
  () =>
    entryOf(query.key(input as object)).edit(update as (data: unknown) => unknown)
