import type { Query, QueryClient } from '@tanstack/react-query'
import { type MutationOutcome, shouldInvalidate } from '../../invalidation/outcome.js'

/** Invalidates the queries. They refetch in the background, so the mutation does not wait. */
export function invalidateAndRefetch(client: QueryClient, queries: Query[]): void {
  const invalidate = (targets: Set<Query>) =>
    client.invalidateQueries({ predicate: (query) => targets.has(query) })
  const activeFetches = queries.map(
    (query) => query.state.fetchStatus === 'fetching' && query.promise,
  )
  invalidate(new Set(queries))
  // TanStack Query does not restart a first fetch or a prefetch, though its response may be older
  // than the mutation. Invalidate such a query again once that fetch has finished.
  for (const [index, query] of queries.entries()) {
    if (activeFetches[index] !== query.promise) continue
    query.promise?.then(
      () => setTimeout(() => invalidate(new Set([query]))),
      () => {},
    )
  }
}

function writeQuery(client: QueryClient, query: Query, data: unknown): void {
  client.setQueryData(query.queryKey, data)
  // A response that is still in flight is older than this data.
  query.cancel({ revert: true })
}

function removeQuery(client: QueryClient, query: Query): void {
  // If a mounted component's query were removed, the component would fetch it again and get an
  // error for its last render.
  if (query.getObserversCount() > 0) query.invalidate()
  else client.getQueryCache().remove(query)
}

/** Updates the cache after a successful mutation. */
export function applyOutcome(client: QueryClient, outcome: MutationOutcome): void {
  const { getEffect, newKey, data } = outcome
  const staleQueries: Query[] = []
  let isWritten = false
  for (const query of client.getQueryCache().getAll()) {
    const effect = getEffect(query.queryKey)
    if (effect === 'write') writeQuery(client, query, data)
    if (shouldInvalidate(outcome, query.queryKey)) staleQueries.push(query)
    else if (effect === 'remove') removeQuery(client, query)
    isWritten ||= effect === 'write'
  }
  if (newKey && !isWritten) client.setQueryData(newKey, data)
  invalidateAndRefetch(client, staleQueries)
}
