import type {
  InferDataFromTag,
  InfiniteData,
  Query,
  QueryClient,
  QueryKey,
} from '@tanstack/react-query'
import type { SettleEdit } from '../../invalidation/effects.js'
import { toScopedKey } from '../../invalidation/mutation.js'
import { editedQueries, refetchQuery } from './cache.js'
import type { OptimisticEdit } from './edits.js'

type Update = (data: unknown) => unknown

/** One optimistic edit of one query. */
interface Layer {
  update(data: unknown): unknown
  /** Whether the edit's mutation has succeeded. */
  isKept: boolean
}

function applyLayer(data: unknown, { update }: Layer): unknown {
  try {
    return update(data)
  } catch {
    // The update's target may be gone, such as an item that a rolled-back edit had added.
    return data
  }
}

/**
 * Adds a newly fetched page to the server's pages. TanStack Query joins that page to the pages on
 * screen, which include the edits, so only the new page is taken from `joined`.
 */
function addNewPage(base: InfiniteData<unknown>, joined: InfiniteData<unknown>): unknown {
  const pages = joined.pageParams.map(
    (param, index) => base.pages[base.pageParams.indexOf(param)] ?? joined.pages[index],
  )
  return { ...joined, pages }
}

interface EditStack {
  /** The data without any edits. */
  base: unknown
  add(update: Update): SettleEdit
}

/** Layers the edits of pending mutations on top of one query's data from the server. */
function createEditStack(client: QueryClient, query: Query): EditStack {
  const cache = client.getQueryCache()
  let layers: Layer[] = []
  /** The data that the cache held after our last write. */
  let lastWritten: unknown
  /** True during our own write, so that the cache listener ignores it. */
  let isWriting = false
  /** True when the app wrote the base itself, and so may have copied an edit into it. */
  let mayIncludeEdits = false

  function writeToCache(): void {
    const { isInvalidated, dataUpdatedAt: updatedAt } = query.state
    // A query that was removed or reset in the meantime, such as at logout, must not come back.
    if (cache.get(query.queryHash) === query && stack.base !== undefined) {
      isWriting = true
      client.setQueryData(query.queryKey, layers.reduce(applyLayer, stack.base), { updatedAt })
      if (isInvalidated) query.invalidate()
      isWriting = false
    }
    lastWritten = query.state.data
  }

  /** Takes the query's new data as the base, and applies the pending edits to it again. */
  function rebase(isFetched: boolean): void {
    const { data, fetchMeta } = query.state
    if (isFetched && fetchMeta?.fetchMore && stack.base) {
      stack.base = addNewPage(stack.base as InfiniteData<unknown>, data as InfiniteData<unknown>)
    } else {
      // Newer data already includes the edits that succeeded, but not the pending ones.
      stack.base = data
      layers = layers.filter(({ isKept }) => !isKept)
      mayIncludeEdits = !isFetched
    }
    writeToCache()
  }

  function rollBack(layer: Layer): void {
    layers = layers.filter((other) => other !== layer)
    writeToCache()
    const { fetchMeta, fetchStatus } = query.state
    // A page that is in flight will be joined to the edited pages, and so bring the edit back.
    if (mayIncludeEdits || (fetchStatus !== 'idle' && fetchMeta?.fetchMore)) refetchQuery(query)
  }

  const unsubscribe = cache.subscribe((event) => {
    if (event.query !== query || event.type !== 'updated' || isWriting) return
    const { action } = event
    if (action.type === 'success') rebase(!action.manual)
    else if (query.state.data !== lastWritten) rebase(false)
  })
  const stack: EditStack = {
    base: query.state.data,
    add(update) {
      const layer = { update, isKept: false }
      layers.push(layer)
      writeToCache()
      return (isKept) => {
        layer.isKept = isKept
        if (!isKept) rollBack(layer)
        if (layers.some((other) => !other.isKept)) return
        unsubscribe()
        editedQueries.delete(query)
      }
    },
  }
  editedQueries.set(query, stack)
  return stack
}

/** Shows the result of `update` in a query until the edit is settled. */
export const editQuery = (
  { client, id: query }: { client: QueryClient; id: Query },
  update: Update,
): SettleEdit =>
  ((editedQueries.get(query) as EditStack) ?? createEditStack(client, query)).add(update)

/** The type of the data that a tagged query key points to. */
export type QueryKeyData<Key extends QueryKey> = InferDataFromTag<unknown, Key>

/**
 * Creates an edit for a mutation's `optimistic` option. The query shows the result of `update` at
 * once, and the edit is rolled back if the mutation fails. A query without data is left as it is.
 *
 * `update` may run several times, so it must not mutate its argument.
 *
 * @example
 * ```ts
 * useUpdatePet({
 *   optimistic: ({ path, body }) =>
 *     optimistic(getPetOptions({ path }), (pet) => ({ ...pet, ...body })),
 * })
 * ```
 */
export const optimistic =
  <Key extends QueryKey>(
    { queryKey }: { queryKey: Key },
    update: (data: QueryKeyData<Key>) => NoInfer<QueryKeyData<Key>>,
  ): OptimisticEdit =>
  (client, call, isRestored) => {
    const query = client.getQueryCache().find({ queryKey: toScopedKey(queryKey, call) }) as
      | Query
      | undefined
    if (query?.state.data === undefined) return () => {}
    // The data without the edit was not restored, so only the server can take the edit back.
    if (isRestored) return (isKept) => isKept || refetchQuery(query)
    // A trial run: if `update` throws, it does so before anything has changed.
    update(query.state.data as QueryKeyData<Key>)
    return editQuery({ client, id: query }, update as Update)
  }
