// Default import: named hook imports fail to build in Server Components, even if unused.
import React from 'react'
import { hashQueryKey, type QueryKey } from '../../http/query-key.js'
import type { Pager } from '../../pagination/pagers.js'
import { getNextParam, loadPages, type Pages } from '../../pagination/pages.js'
import { useLatest } from '../react/use-latest.js'
import {
  buildQueryKey,
  callOperation,
  type FetchOptions,
  getReadyInput,
  type MaybeInput,
  type QueryOperation,
  reuseUnchanged,
  useProvidedOptions,
} from '../shared/query.js'
import { entries, getOrCreateEntry, invalidator, retainEntry } from './cache.js'
import { type Fetcher, INITIAL_STATE } from './entry.js'
import type { QueryResult, QueryTimingOptions } from './types.js'

declare const HAS_CONVERT: boolean

type AnyQueryResult = QueryResult<unknown, unknown>
type AnyQueryHook = (
  input?: MaybeInput,
  options?: QueryTimingOptions & FetchOptions,
) => AnyQueryResult

/** Subscribes to a cache entry and keeps it fetched. `key` is undefined while the query waits. */
function useEntry(
  operation: QueryOperation,
  key: QueryKey | undefined,
  fetcher: Fetcher,
  options: QueryTimingOptions,
): AnyQueryResult {
  const { enabled = true, ttl = 0, refetchInterval } = options
  const hash = key && hashQueryKey(key)
  const latest = useLatest({ key, hash, fetcher, ttl })

  const store = React.useMemo(() => {
    // Use the latest render's fetcher for its `request` option, unless it is for another key.
    const fetchLatest: Fetcher = (...args) => {
      operation.onQuery?.(invalidator)
      const { current } = latest
      const latestFetcher = current && current.hash === hash ? current.fetcher : fetcher
      return HAS_CONVERT
        ? latestFetcher(...args).then((data) => reuseUnchanged(operation, args[1], data))
        : latestFetcher(...args)
    }
    return {
      fetchLatest,
      getEntry: () => key && getOrCreateEntry(key),
      getState: () => entries.get(hash ?? '')?.state ?? INITIAL_STATE,
      refetch: async () => key && getOrCreateEntry(key).fetch(fetchLatest),
      abort: () => entries.get(hash ?? '')?.abort(),
      subscribe(listener: () => void) {
        if (!key) return () => {}
        const entry = getOrCreateEntry(key)
        entry.listeners.add(listener)
        return () => {
          entry.listeners.delete(listener)
          retainEntry(entry, latest.current?.ttl ?? ttl)
          // Wait before releasing, because Strict Mode subscribes again immediately.
          setTimeout(() => entry.listeners.size === 0 && entry.release())
        }
      },
    }
  }, [operation, hash])
  const state = React.useSyncExternalStore(store.subscribe, store.getState, () => INITIAL_STATE)

  React.useEffect(() => {
    const entry = enabled ? store.getEntry() : undefined
    if (!entry) return undefined
    entry.fetchers.add(store.fetchLatest)
    const isFresh = entry.updatedAt > 0 && Date.now() - entry.updatedAt < (latest.current?.ttl ?? 0)
    if (!isFresh) entry.joinOrFetch(store.fetchLatest)
    return () => void entry.fetchers.delete(store.fetchLatest)
  }, [store, enabled, latest])

  React.useEffect(() => {
    if (!enabled || !refetchInterval) return undefined
    const poll = () => store.getEntry()?.joinOrFetch(store.fetchLatest)
    const timer = setInterval(poll, refetchInterval)
    return () => clearInterval(timer)
  }, [store, enabled, refetchInterval])

  const isFetching = state.isFetching || (!!key && enabled && state === INITIAL_STATE)
  const isLoading = isFetching && state.data === undefined
  return { ...state, isFetching, isLoading, refetch: store.refetch, abort: store.abort }
}

export const queryHook =
  (operation: QueryOperation): AnyQueryHook =>
  (maybeInput, ownOptions = {}) => {
    const options = useProvidedOptions(ownOptions)
    const input = getReadyInput(operation, maybeInput)
    const key = input && buildQueryKey(operation, input, options)
    const fetcher: Fetcher = (signal) => callOperation(operation, input, options, signal)
    return useEntry(operation, key, fetcher, options)
  }

export const infiniteHook =
  (operation: QueryOperation, pager: Pager): AnyQueryHook =>
  (maybeInput, ownOptions = {}) => {
    const options = useProvidedOptions(ownOptions)
    const input = getReadyInput(operation, maybeInput)
    const key = input && buildQueryKey(operation, input, { request: options.request }, 'infinite')
    const list = { operation, pager, input: input ?? {} }
    const fetchLoadedPages: Fetcher = (signal, previousData) => {
      const pageCount = (previousData as Pages | undefined)?.pages.length || 1
      return loadPages(list, pageCount, { ...options.request, signal })
    }
    const fetchOneMorePage: Fetcher = (signal, previousData) => {
      const loaded = previousData as Pages | undefined
      const pageCount = (loaded?.pages.length ?? 0) + 1
      return loadPages(list, pageCount, { ...options.request, signal }, loaded)
    }
    const result = useEntry(operation, key, fetchLoadedPages, options)
    const latest = useLatest(async () => key && getOrCreateEntry(key).joinOrFetch(fetchOneMorePage))
    const fetchNextPage = React.useCallback(async () => latest.current?.(), [latest])
    const hasNextPage = !!result.data && getNextParam(list, result.data as Pages) !== undefined
    return { ...result, hasNextPage, fetchNextPage }
  }
