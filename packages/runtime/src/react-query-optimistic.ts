import type { InferDataFromTag, Query, QueryClient, QueryKey } from '@tanstack/react-query'
import type { OptimisticEdit } from './react-query-mutation.js'

interface Layer {
  update(data: unknown): unknown
  isKept: boolean
}

/** One query's data as the server gave it, with the edits of unfinished mutations over it. */
interface Stack {
  layers: Layer[]
  show(): void
  close(): void
}

const stacks = /*#__PURE__*/ new WeakMap<Query, Stack>()

function openStack(client: QueryClient, query: Query): Stack {
  let base = query.state.data
  let isShowing = false
  const unsubscribe = client.getQueryCache().subscribe((event) => {
    if (
      event.query !== query ||
      isShowing ||
      event.type !== 'updated' ||
      event.action.type !== 'success'
    )
      return
    // Newer data has the finished edits in it, and lacks the others.
    base = query.state.data
    stack.layers = stack.layers.filter(({ isKept }) => !isKept)
    stack.show()
  })
  const stack: Stack = {
    layers: [],
    show() {
      const data = stack.layers.reduce((current, { update }) => update(current), base)
      const { isInvalidated, dataUpdatedAt } = query.state
      isShowing = true
      try {
        client.setQueryData(query.queryKey, data, { updatedAt: dataUpdatedAt })
        if (isInvalidated) query.invalidate()
      } finally {
        isShowing = false
      }
    },
    close() {
      unsubscribe()
      stacks.delete(query)
    },
  }
  stacks.set(query, stack)
  return stack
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
    const stack = stacks.get(query) ?? openStack(client, query)
    const layer = { update, isKept: false } as Layer
    stack.layers.push(layer)
    stack.show()

    return (isKept) => {
      layer.isKept = isKept
      if (!isKept) {
        stack.layers = stack.layers.filter((other) => other !== layer)
        // A query that was removed meanwhile, as at logout, must not come back.
        if (client.getQueryCache().get(query.queryHash) === query) stack.show()
      }
      if (stack.layers.every((other) => other.isKept)) stack.close()
    }
  }
