import { setTimeout as sleep } from 'node:timers/promises'
import {
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
} from '@tanstack/react-query'
import type { GeneratedApi } from './generated-api.ts'
import type { Call, Query } from './scenario.ts'

/** What a query shows: its data, or the status with which it failed. */
export type Result = { data: unknown } | { status: number }

/** Invalidation may go on after a refetch, so an app has settled after this many idle checks. */
const IDLE_CHECKS = 4
const CHECK_INTERVAL_MS = 5
const SETTLE_TIMEOUT_MS = 60_000

async function toResult(query: Query, data: unknown, error: Error | null): Promise<Result> {
  if (error) {
    // A server that is down would otherwise pass for one whose data has changed.
    const { kind, status } = Object(error)
    if (kind !== 'http') throw error
    return { status }
  }
  // The headers of a raw query are left out, because `date` differs on each read.
  const body = query.kind === 'raw' ? Object(data).data : data
  return { data: body instanceof Blob ? await body.text() : body }
}

function observeQuery(client: QueryClient, api: GeneratedApi, query: Query, onFetch: () => void) {
  const generated = api.buildQueryOptions(query)
  const options: typeof generated = {
    ...generated,
    queryFn(context) {
      // One fetch of an infinite query calls this for each of its pages.
      if (context.pageParam === generated.initialPageParam) onFetch()
      return generated.queryFn(context)
    },
  }
  const observer =
    query.kind === 'infinite'
      ? new InfiniteQueryObserver(client, options)
      : new QueryObserver(client, options)
  return { observer, getState: () => client.getQueryState(options.queryKey) }
}

export type App = ReturnType<typeof openApp>

/** Holds the queries in a cache of its own, where only invalidation makes one stale. */
export function openApp(
  api: GeneratedApi,
  queries: Record<string, Query>,
  isOnScreen: (index: number) => boolean = () => true,
) {
  const client = new QueryClient({
    defaultOptions: { queries: { retry: false, staleTime: Infinity, gcTime: Infinity } },
  })
  let fetched: string[] = []

  const entries = Object.entries(queries).map(([label, query], index) => {
    const { observer, getState } = observeQuery(client, api, query, () => fetched.push(label))
    if (isOnScreen(index)) observer.subscribe(() => {})
    return {
      label,
      isOnScreen: isOnScreen(index),
      /** Whether the query would be fetched if a component mounted it now. */
      isMarkedStale: () => getState()?.isInvalidated ?? true,
      read: () => toResult(query, getState()?.data, getState()?.error ?? null),
      /** Fetches the query. An infinite query gets two pages, as after one "load more". */
      async load() {
        const { data } = await observer.refetch()
        if (observer instanceof InfiniteQueryObserver && Object(data).pages?.length === 1) {
          await observer.fetchNextPage()
        }
      },
    }
  })

  async function settle() {
    const deadline = Date.now() + SETTLE_TIMEOUT_MS
    for (let idleChecks = 0; idleChecks < IDLE_CHECKS; ) {
      if (Date.now() > deadline) throw new Error(`Refetching does not end: ${fetched.slice(-9)}`)
      const count = fetched.length
      await sleep(CHECK_INTERVAL_MS)
      idleChecks = client.isFetching() === 0 && fetched.length === count ? idleChecks + 1 : 0
    }
  }

  return {
    entries,
    async load(targets = entries) {
      await Promise.all(targets.map((entry) => entry.load()))
      await settle()
    },
    /** Runs a mutation that gets `response`, and returns a label for each fetch that follows. */
    async mutate(mutation: Call, response: Response) {
      fetched = []
      const options = api.buildReplayOptions(mutation, response)
      await new MutationObserver(client, options).mutate(mutation.input)
      await settle()
      return [...fetched]
    },
  }
}
