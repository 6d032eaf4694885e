import type { Query, QueryClient } from '@tanstack/react-query'
import { needsRefresh, type Outcome } from '../../invalidation/outcome.js'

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

/** Brings the cache in line with a mutation that has succeeded. */
export function apply(client: QueryClient, outcome: Outcome): void {
  const { effectOn, newKey, data } = outcome
  const stale: Query[] = []
  let isWritten = false
  for (const query of client.getQueryCache().getAll()) {
    const effect = effectOn(query.queryKey)
    if (effect === 'write') write(client, query, data)
    if (needsRefresh(outcome, query.queryKey)) stale.push(query)
    else if (effect === 'remove') remove(client, query)
    isWritten ||= effect === 'write'
  }
  if (newKey && !isWritten) client.setQueryData(newKey, data)
  refresh(client, stale)
}
