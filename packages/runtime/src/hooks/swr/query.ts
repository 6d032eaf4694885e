import type { SWRConfiguration } from 'swr'
import type { SWRInfiniteConfiguration } from 'swr/infinite'
import type { QueryKey } from '../../http/query-key.js'
import type { PageParam, Pager } from '../../pagination/pagers.js'
import { getNextParam, type Pages, type PaginatedQuery } from '../../pagination/pages.js'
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
import { useSwrCache } from './cache.js'
import { getSwr, getSwrInfinite } from './library.js'

declare const HAS_CONVERT: boolean

type AnyQueryHook<Options> = (input?: MaybeInput, options?: Options & FetchOptions) => object

/**
 * Adds a `compare` that knows converted values, unless the app has its own. To SWR's, all objects of
 * a class with only private fields are equal, so it would drop a change.
 */
function useComparison<Options extends object>(
  operation: QueryOperation,
  options: Options,
): Options {
  const { useSWRConfig, SWRConfig } = getSwr()
  const inherited = useSWRConfig().compare
  const compare = (a: unknown, b: unknown) => Object.is(reuseUnchanged(operation, a, b), a)
  return inherited === SWRConfig.defaultValue.compare ? { compare, ...options } : options
}

export const queryHook =
  (operation: QueryOperation): AnyQueryHook<SWRConfiguration<unknown, unknown>> =>
  (maybeInput, ownOptions = {}) => {
    const { request, raw, ...options } = useProvidedOptions(ownOptions)
    const input = getReadyInput(operation, maybeInput)
    const key = input && buildQueryKey(operation, input, { request, raw })
    const cache = useSwrCache(key)
    const fetcher = (queryKey: QueryKey) => {
      operation.onQuery?.(cache)
      return cache.fetch(queryKey, (signal) =>
        callOperation(operation, input, { request, raw }, signal),
      )
    }
    return getSwr().default<unknown, unknown, QueryKey | undefined>(
      key,
      fetcher,
      (HAS_CONVERT ? useComparison(operation, options) : options) as object,
    )
  }

export const suspenseHook =
  (operation: QueryOperation): AnyQueryHook<object> =>
  (input, options) =>
    queryHook(operation)(input, { ...options, suspense: true })

/**
 * Creates a function that returns the parameter of the page at an index. SWR passes only the
 * previous page to a key function, so this remembers the earlier pages for the pager.
 */
function createPageParamGetter(
  list: PaginatedQuery,
): (index: number, previous: unknown) => PageParam | undefined {
  const seen: Pages = { pages: [], pageParams: [] }
  return (index, previous) => {
    if (index > 0 && previous === undefined) return undefined
    if (index > 0) seen.pages[index - 1] = previous
    const param = getNextParam(list, {
      pages: seen.pages.slice(0, index),
      pageParams: seen.pageParams.slice(0, index),
    })
    if (param !== undefined) seen.pageParams[index] = param
    return param
  }
}

function hasPageAfter(pages: unknown[], list: PaginatedQuery): boolean {
  const getPageParam = createPageParamGetter(list)
  return [undefined, ...pages].every(
    (previous, index) => getPageParam(index, previous) !== undefined,
  )
}

export const infiniteHook =
  (
    operation: QueryOperation,
    pager: Pager,
  ): AnyQueryHook<SWRInfiniteConfiguration<unknown, unknown>> =>
  (maybeInput, ownOptions = {}) => {
    const { request, raw: _, ...options } = useProvidedOptions(ownOptions)
    const input = getReadyInput(operation, maybeInput)
    const list = input && { operation, pager, input }
    const getPageParam = list && createPageParamGetter(list)
    const getPageKey = (index: number, previous?: unknown): QueryKey | undefined => {
      const param = getPageParam?.(index, previous)
      if (param === undefined) return undefined
      return buildQueryKey(operation, input, { request }, 'infinite', param)
    }
    const firstKey = getPageKey(0)
    const cache = useSwrCache(firstKey)
    const fetcher = (key: QueryKey) => {
      operation.onQuery?.(cache)
      return cache.fetch(firstKey ?? key, (signal) =>
        pager.fetch(operation, input ?? {}, key[4] as PageParam, { ...request, signal }),
      )
    }
    const result = getSwrInfinite().default<unknown, unknown>(
      getPageKey,
      fetcher,
      HAS_CONVERT ? useComparison(operation, options) : options,
    )
    // Use a getter, as SWR does, because SWR tracks which properties a component reads.
    const get = () => !!list && !!result.data && hasPageAfter(result.data, list)
    return Object.defineProperty(result, 'hasNextPage', { get, enumerable: true })
  }

export const suspenseInfiniteHook =
  (operation: QueryOperation, pager: Pager): AnyQueryHook<object> =>
  (input, options) =>
    infiniteHook(operation, pager)(input, { ...options, suspense: true })
