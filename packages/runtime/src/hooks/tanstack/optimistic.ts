import type {
  InferDataFromTag,
  InfiniteData,
  Query,
  QueryClient,
  QueryKey,
} from '@tanstack/react-query'
import { invalidateAndRefetch } from './cache.js'
import type { OptimisticEdit } from './edits.js'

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

const stacks = /*#__PURE__*/ new WeakMap<Query, EditStack>()

/** One query's data from the server, with the edits of pending mutations layered on top. */
class EditStack {
  readonly #client: QueryClient
  readonly #query: Query
  readonly #unsubscribe: () => void
  #layers: Layer[] = []
  /** The data without any edits. */
  #base: unknown
  /** The data that the cache held after our last write. */
  #lastWritten: unknown
  /** True during our own write, so that the cache listener ignores it. */
  #isWriting = false
  /** True when the app wrote `#base` itself, and so may have copied an edit into it. */
  #mayIncludeEdits = false

  constructor(client: QueryClient, query: Query) {
    this.#client = client
    this.#query = query
    this.#base = query.state.data
    this.#unsubscribe = client.getQueryCache().subscribe((event) => {
      if (event.query !== query || event.type !== 'updated' || this.#isWriting) return
      const { action } = event
      if (action.type === 'success') this.#rebase(!action.manual)
      else if (query.state.data !== this.#lastWritten) this.#rebase(false)
    })
    stacks.set(query, this)
  }

  add(layer: Layer): void {
    this.#layers.push(layer)
    this.#writeToCache()
  }

  settle(layer: Layer, isKept: boolean): void {
    layer.isKept = isKept
    if (!isKept) this.#rollBack(layer)
    if (this.#layers.some((other) => !other.isKept)) return
    this.#unsubscribe()
    stacks.delete(this.#query)
  }

  #rollBack(layer: Layer): void {
    this.#layers = this.#layers.filter((other) => other !== layer)
    this.#writeToCache()
    const { fetchMeta, fetchStatus } = this.#query.state
    // A page that is in flight will be joined to the edited pages, and so bring the edit back.
    const isFetchingPage = fetchStatus !== 'idle' && fetchMeta?.fetchMore
    if (this.#mayIncludeEdits || isFetchingPage) invalidateAndRefetch(this.#client, [this.#query])
  }

  /** Takes the query's new data as the base, and applies the pending edits to it again. */
  #rebase(isFetched: boolean): void {
    const { data, fetchMeta } = this.#query.state
    if (isFetched && fetchMeta?.fetchMore && this.#base) {
      this.#base = addNewPage(this.#base as InfiniteData<unknown>, data as InfiniteData<unknown>)
    } else {
      // Newer data already includes the edits that succeeded, but not the pending ones.
      this.#base = data
      this.#layers = this.#layers.filter(({ isKept }) => !isKept)
      this.#mayIncludeEdits = !isFetched
    }
    this.#writeToCache()
  }

  #writeToCache(): void {
    const query = this.#query
    const { isInvalidated, dataUpdatedAt: updatedAt } = query.state
    // A query that was removed or reset in the meantime, such as at logout, must not come back.
    const isCached = this.#client.getQueryCache().get(query.queryHash) === query
    if (isCached && this.#base !== undefined) {
      this.#isWriting = true
      const data = this.#layers.reduce(applyLayer, this.#base)
      this.#client.setQueryData(query.queryKey, data, { updatedAt })
      if (isInvalidated) query.invalidate()
      this.#isWriting = false
    }
    this.#lastWritten = query.state.data
  }
}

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
  (client) => {
    const query = client.getQueryCache().find({ queryKey }) as Query | undefined
    if (query?.state.data === undefined) return () => {}
    // A trial run: if `update` throws, it does so before anything has changed.
    update(query.state.data as QueryKeyData<Key>)
    const stack = stacks.get(query) ?? new EditStack(client, query)
    const layer = { update, isKept: false } as Layer
    stack.add(layer)
    return (isKept) => stack.settle(layer, isKept)
  }
