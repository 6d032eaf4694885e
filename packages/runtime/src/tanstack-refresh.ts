import { matchQuery, type Query, type QueryClient, type QueryKey } from '@tanstack/react-query'
import type { AnyInput } from './descriptor.js'
import { type Effects, planOf } from './effects.js'

/** A key or its start, or an operation for all of its queries. */
export type Invalidated = QueryKey | { key(): QueryKey }

/** A list adds to what the mutation refreshes, `only` replaces that, and `false` turns it off. */
export type Invalidates = Invalidated[] | { only: Invalidated[] } | false

/** Queries refetch in the background: the mutation does not wait for them. */
export function refresh(client: QueryClient, queries: Query[]): void {
  const invalidate = (chosen: Set<Query>) =>
    client.invalidateQueries({ predicate: (query) => chosen.has(query) })
  const loads = queries.map((query) => query.state.fetchStatus === 'fetching' && query.promise)
  invalidate(new Set(queries))
  // A first load or a prefetch is not restarted, though it may be answered from before the change.
  for (const [index, query] of queries.entries()) {
    if (loads[index] !== query.promise) continue
    query.promise?.then(
      () => setTimeout(() => invalidate(new Set([query]))),
      () => {},
    )
  }
}

function write(client: QueryClient, query: Query, data: unknown): void {
  client.setQueryData(query.queryKey, data)
  // A reply that is under way is older than this one.
  query.cancel({ revert: true })
}

function remove(client: QueryClient, query: Query): void {
  // A component that still shows it would start it again, and get an error for its last render.
  if (query.getObserversCount() > 0) query.invalidate()
  else client.getQueryCache().remove(query)
}

export interface Success {
  api: string
  effects: Effects
  input: AnyInput | undefined
  data: unknown
  invalidates: Invalidates | undefined
}

/** Brings the cache in line with a mutation that has succeeded. */
export function applyEffects(
  client: QueryClient,
  { api, effects: inferred, input, data, invalidates = [] }: Success,
): void {
  if (invalidates === false) return
  const [effects, extra] = Array.isArray(invalidates)
    ? [inferred, invalidates]
    : [{}, invalidates.only]
  const extraKeys = extra.map((item) => ('key' in item ? item.key() : item))
  const { effectOn, newKey } = planOf(api, effects, input, data)

  const stale: Query[] = []
  let isWritten = false
  for (const query of client.getQueryCache().getAll()) {
    const effect = effectOn(query.queryKey)
    const isNamed = extraKeys.some((queryKey) => matchQuery({ queryKey }, query))
    if (effect === 'write') write(client, query, data)
    if (isNamed || effect === 'refresh') stale.push(query)
    else if (effect === 'remove') remove(client, query)
    isWritten ||= effect === 'write'
  }
  if (newKey && !isWritten) client.setQueryData(newKey, data)
  refresh(client, stale)
}
