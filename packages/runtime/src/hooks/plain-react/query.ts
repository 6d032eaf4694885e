// Not by name, which a Server Component may not do even for hooks that it never calls.
import React from 'react'
import { hashQueryKey, type QueryKey } from '../../http/query-key.js'
import type { Pager } from '../../pagination/pagers.js'
import { loadPages, nextParamOf, type Pages } from '../../pagination/pages.js'
import { useLatest } from '../react/use-latest.js'
import {
  type Asking,
  ask,
  keyFor,
  type MaybeInput,
  type QueryOperation,
  readyInput,
} from '../shared/query.js'
import { entries, entryOf, keep, refresher } from './cache.js'
import { type Load, UNTOUCHED } from './entry.js'
import type { QueryResult, Timing } from './types.js'

type Result = QueryResult<unknown, unknown>
type Hook = (input?: MaybeInput, options?: Timing & Asking) => Result

/** `key` is undefined while the query waits. */
function useEntry(
  operation: QueryOperation,
  key: QueryKey | undefined,
  load: Load,
  options: Timing,
): Result {
  const { enabled = true, ttl = 0, refetchInterval } = options
  const text = key && hashQueryKey(key)
  const latest = useLatest({ key, text, load, ttl })

  const bound = React.useMemo(() => {
    // The newest `request` option, but never the input of another key.
    const loadNow: Load = (...args) => {
      operation.onQuery?.(refresher)
      return (latest.current && latest.current.text === text ? latest.current.load : load)(...args)
    }
    return {
      loadNow,
      entry: () => key && entryOf(key),
      get: () => entries.get(text ?? '')?.state ?? UNTOUCHED,
      refetch: async () => key && entryOf(key).fetch(loadNow),
      abort: () => entries.get(text ?? '')?.abort(),
      subscribe(listener: () => void) {
        if (!key) return () => {}
        const entry = entryOf(key)
        entry.listeners.add(listener)
        return () => {
          entry.listeners.delete(listener)
          keep(entry, latest.current?.ttl ?? ttl)
          // Strict Mode subscribes again at once.
          setTimeout(() => entry.listeners.size === 0 && entry.release())
        }
      },
    }
  }, [operation, text])
  const state = React.useSyncExternalStore(bound.subscribe, bound.get, () => UNTOUCHED)

  React.useEffect(() => {
    const entry = enabled ? bound.entry() : undefined
    if (!entry) return undefined
    entry.loads.add(bound.loadNow)
    const isFresh = entry.updatedAt > 0 && Date.now() - entry.updatedAt < (latest.current?.ttl ?? 0)
    if (!isFresh) entry.share(bound.loadNow)
    return () => void entry.loads.delete(bound.loadNow)
  }, [bound, enabled, latest])

  React.useEffect(() => {
    if (!enabled || !refetchInterval) return undefined
    const timer = setInterval(() => bound.entry()?.share(bound.loadNow), refetchInterval)
    return () => clearInterval(timer)
  }, [bound, enabled, refetchInterval])

  const isFetching = state.isFetching || (!!key && enabled && state === UNTOUCHED)
  const isLoading = isFetching && state.data === undefined
  return { ...state, isFetching, isLoading, refetch: bound.refetch, abort: bound.abort }
}

export const queryHook =
  (operation: QueryOperation): Hook =>
  (given, options = {}) => {
    const input = readyInput(operation, given)
    const key = input && keyFor(operation, input, options)
    return useEntry(operation, key, (signal) => ask(operation, input, options, signal), options)
  }

export const infiniteHook =
  (operation: QueryOperation, pager: Pager): Hook =>
  (given, options = {}) => {
    const input = readyInput(operation, given)
    const key = input && [...operation.key(input), 'infinite']
    const list = { operation, pager, input: input ?? {} }
    const reload: Load = (signal, known) =>
      loadPages(list, (known as Pages | undefined)?.pages.length || 1, {
        ...options.request,
        signal,
      })
    const loadNext: Load = (signal, known) => {
      const loaded = known as Pages | undefined
      return loadPages(
        list,
        (loaded?.pages.length ?? 0) + 1,
        { ...options.request, signal },
        loaded,
      )
    }
    const result = useEntry(operation, key, reload, options)
    const latest = useLatest(async () => key && entryOf(key).share(loadNext))
    const fetchNextPage = React.useCallback(async () => latest.current?.(), [latest])
    const hasNextPage = !!result.data && nextParamOf(list, result.data as Pages) !== undefined
    return { ...result, hasNextPage, fetchNextPage }
  }
