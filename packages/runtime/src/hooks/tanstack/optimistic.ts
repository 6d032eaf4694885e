import type {
  InferDataFromTag,
  InfiniteData,
  Query,
  QueryClient,
  QueryKey,
} from '@tanstack/react-query'
import { refresh } from './cache.js'
import type { OptimisticEdit } from './edits.js'

interface Layer {
  update(data: unknown): unknown
  isKept: boolean
}

function withLayer(data: unknown, { update }: Layer): unknown {
  try {
    return update(data)
  } catch {
    // What it edits may be gone, such as an item that a failed edit had added.
    return data
  }
}

/** A further page comes joined to the pages as they were shown, edits and all. */
function withNewPage(base: InfiniteData<unknown>, joined: InfiniteData<unknown>): unknown {
  const pages = joined.pageParams.map(
    (param, index) => base.pages[base.pageParams.indexOf(param)] ?? joined.pages[index],
  )
  return { ...joined, pages }
}

const stacks = /*#__PURE__*/ new WeakMap<Query, Stack>()

/** One query's data as the server gave it, with the edits of unfinished mutations over it. */
class Stack {
  readonly #client: QueryClient
  readonly #query: Query
  readonly #unsubscribe: () => void
  #layers: Layer[] = []
  #base: unknown
  #shown: unknown
  #isShowing = false
  /** Set once the app has written data, which it may have made from what was shown. */
  #isInDoubt = false

  constructor(client: QueryClient, query: Query) {
    this.#client = client
    this.#query = query
    this.#base = query.state.data
    this.#unsubscribe = client.getQueryCache().subscribe((event) => {
      if (event.query !== query || event.type !== 'updated' || this.#isShowing) return
      const { action } = event
      if (action.type === 'success') this.#rebase(!action.manual)
      else if (query.state.data !== this.#shown) this.#rebase(false)
    })
    stacks.set(query, this)
  }

  add(layer: Layer): void {
    this.#layers.push(layer)
    this.#show()
  }

  settle(layer: Layer, isKept: boolean): void {
    layer.isKept = isKept
    if (!isKept) this.#takeBack(layer)
    if (this.#layers.some((other) => !other.isKept)) return
    this.#unsubscribe()
    stacks.delete(this.#query)
  }

  #takeBack(layer: Layer): void {
    this.#layers = this.#layers.filter((other) => other !== layer)
    this.#show()
    const { fetchMeta, fetchStatus } = this.#query.state
    // A page that is under way would bring the edit back with it.
    const isJoining = fetchStatus !== 'idle' && fetchMeta?.fetchMore
    if (this.#isInDoubt || isJoining) refresh(this.#client, [this.#query])
  }

  #rebase(isFetched: boolean): void {
    const { data, fetchMeta } = this.#query.state
    if (isFetched && fetchMeta?.fetchMore && this.#base) {
      this.#base = withNewPage(this.#base as InfiniteData<unknown>, data as InfiniteData<unknown>)
    } else {
      // Newer data has the finished edits in it, and lacks the others.
      this.#base = data
      this.#layers = this.#layers.filter(({ isKept }) => !isKept)
      this.#isInDoubt = !isFetched
    }
    this.#show()
  }

  #show(): void {
    const query = this.#query
    const { isInvalidated, dataUpdatedAt: updatedAt } = query.state
    // A query that was removed or reset meanwhile, as at logout, must not come back.
    const isCached = this.#client.getQueryCache().get(query.queryHash) === query
    if (isCached && this.#base !== undefined) {
      this.#isShowing = true
      const data = this.#layers.reduce(withLayer, this.#base)
      this.#client.setQueryData(query.queryKey, data, { updatedAt })
      if (isInvalidated) query.invalidate()
      this.#isShowing = false
    }
    this.#shown = query.state.data
  }
}

type DataOf<Key extends QueryKey> = InferDataFromTag<unknown, Key>

/**
 * An edit for a mutation's `optimistic` option: `update` is shown in the query at once, and is
 * taken back if the mutation fails. It may run several times, so it must not change its argument.
 */
export const optimistic =
  <Key extends QueryKey>(
    { queryKey }: { queryKey: Key },
    update: (data: DataOf<Key>) => NoInfer<DataOf<Key>>,
  ): OptimisticEdit =>
  (client) => {
    const query = client.getQueryCache().find({ queryKey }) as Query | undefined
    if (query?.state.data === undefined) return () => {}
    // If it throws, it does so before anything has changed.
    update(query.state.data as DataOf<Key>)
    const stack = stacks.get(query) ?? new Stack(client, query)
    const layer = { update, isKept: false } as Layer
    stack.add(layer)
    return (isKept) => stack.settle(layer, isKept)
  }
