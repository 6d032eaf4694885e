import { matchQuery, type Query, type QueryClient, type QueryKey } from '@tanstack/react-query'
import type { AnyInput } from './descriptor.js'
import { type Effects, touchesOf, writeOf } from './effects.js'

/** A key or its start, or an operation for all of its queries. */
export type Invalidated = QueryKey | { key(): QueryKey }

/** A list adds to what the mutation refreshes, `only` replaces that, and `false` turns it off. */
export type Invalidates = Invalidated[] | { only: Invalidated[] } | false

/** Queries refetch in the background: the mutation does not wait for them. */
function refresh(client: QueryClient, queries: Query[]): void {
  const invalidate = (chosen: Query[]) =>
    client.invalidateQueries({ predicate: (query) => chosen.includes(query) })
  // A first load is not restarted, though it may have been answered before the change.
  for (const query of queries.filter(
    ({ state }) => state.data === undefined && state.fetchStatus === 'fetching',
  )) {
    query.promise?.then(
      () => setTimeout(() => invalidate([query])),
      () => {},
    )
  }
  invalidate(queries)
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
  const touches = touchesOf(api, effects, input)
  const write = writeOf(api, effects, input, data)

  const stale: Query[] = []
  const written: QueryKey[] = []
  for (const query of client.getQueryCache().getAll()) {
    const isNamed = extraKeys.some((queryKey) => matchQuery({ queryKey }, query))
    const effect = isNamed
      ? 'refresh'
      : touches.find(({ matches }) => matches(query.queryKey))?.effect
    if (write?.matches(query.queryKey)) {
      // A reply that is under way is older than this one.
      if (query.state.data !== undefined) query.cancel({ revert: true })
      written.push(query.queryKey)
      if (isNamed) stale.push(query)
    } else if (effect === 'remove') remove(client, query)
    else if (effect === 'refresh') stale.push(query)
  }
  for (const key of write && written.length === 0 ? [write.key] : written)
    client.setQueryData(key, data)
  refresh(client, stale)
}
