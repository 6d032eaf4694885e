import type { Query, QueryClient } from '@tanstack/react-query'
import type { CachedQuery, QueryCache } from '../../invalidation/cache.js'

export interface TanStackQuery extends CachedQuery<Query> {
  client: QueryClient
}

/** Holds the data from the server for each query that shows optimistic edits. */
export const editedQueries: WeakMap<Query, { base: unknown }> = /*#__PURE__*/ new WeakMap()

const getServerData = (query: Query): unknown => editedQueries.get(query)?.base ?? query.state.data

function waitForRequest(query: Query): Promise<unknown> | undefined {
  const getData = () => getServerData(query)
  return query.state.fetchStatus === 'fetching' ? query.promise?.then(getData, getData) : undefined
}

/**
 * Does what `invalidateQueries` does, for one query. That method reads the whole cache each time.
 * Resolves with the new data, or with undefined if there is none.
 */
export async function refetchQuery(query: Query): Promise<unknown> {
  const canRefetch = () => query.isActive() && !query.isStatic()
  // A first fetch or a prefetch is not restarted, though its response may be too old.
  const request = (query.state.data === undefined || !canRefetch()) && waitForRequest(query)
  if (request) await request
  query.invalidate()
  if (canRefetch()) await query.fetch(undefined, { cancelRefetch: true }).catch(() => {})
  return query.state.isInvalidated ? undefined : getServerData(query)
}

const wrapQuery = (client: QueryClient, query: Query): TanStackQuery => ({
  client,
  id: query,
  key: query.queryKey,
  data: getServerData(query),
  request: waitForRequest(query),
  write(data) {
    client.setQueryData(query.queryKey, data)
    // A response that is still in flight is older than this data.
    query.cancel({ revert: true })
  },
  remove() {
    // If a mounted component's query were removed, the component would fetch it again and get an
    // error for its last render.
    if (query.getObserversCount() > 0) query.invalidate()
    else client.getQueryCache().remove(query)
  },
  markStale: () => query.invalidate(),
  refetch: () => refetchQuery(query),
})

export const wrapQueryClient = (client: QueryClient): QueryCache => ({
  id: client,
  list: () =>
    client
      .getQueryCache()
      .getAll()
      .map((query) => wrapQuery(client, query)),
  add: (key, data) => client.setQueryData(key, data),
})
