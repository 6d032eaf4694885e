import {
  type InfiniteData,
  InfiniteQueryObserver,
  type InfiniteQueryObserverOptions,
  QueryClient,
  type QueryKey,
} from '@tanstack/react-query'

/** More pages than any list in these tests has. */
const MAX_PAGES = 100

/** Fetches every page of an infinite query, as a "load more" button would. */
export async function fetchAllPages<
  Page,
  Failure,
  Data extends InfiniteData<unknown>,
  Key extends QueryKey,
  Param,
>(options: InfiniteQueryObserverOptions<Page, Failure, Data, Key, Param>) {
  const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const observer = new InfiniteQueryObserver(queryClient, options)
  await observer.refetch({ throwOnError: true })
  let result = observer.getCurrentResult()
  for (let count = 1; result.hasNextPage; count++) {
    if (count === MAX_PAGES) throw new Error('The list does not end.')
    result = await observer.fetchNextPage({ throwOnError: true })
  }
  queryClient.clear()
  return (result.data as Data).pages as Data['pages']
}

/** `Array.fromAsync`, which Node 20 lacks. */
export async function collect<Item>(items: AsyncIterable<Item>) {
  const collected: Item[] = []
  for await (const item of items) collected.push(item)
  return collected
}
