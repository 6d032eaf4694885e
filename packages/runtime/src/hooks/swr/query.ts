import type { SWRConfiguration } from 'swr'
import type { SWRInfiniteConfiguration } from 'swr/infinite'
import type { QueryKey } from '../../http/query-key.js'
import type { PageParam, Pager } from '../../pagination/pagers.js'
import { type List, nextParamOf, type Pages } from '../../pagination/pages.js'
import {
  type Asking,
  ask,
  keyFor,
  type MaybeInput,
  type QueryOperation,
  readyInput,
} from '../shared/query.js'
import { useCache } from './cache.js'
import { infiniteLibrary, library } from './library.js'

type Hook<Options> = (input?: MaybeInput, options?: Options & Asking) => object

export const queryHook =
  (operation: QueryOperation): Hook<SWRConfiguration<unknown, unknown>> =>
  (given, { request, raw, ...options } = {}) => {
    const input = readyInput(operation, given)
    const key = input && keyFor(operation, input, { raw })
    const cache = useCache(key)
    const fetcher = (own: QueryKey) => {
      operation.onQuery?.(cache)
      return cache.fetch(own, (signal) => ask(operation, input, { request, raw }, signal))
    }
    return library().default<unknown, unknown, QueryKey | undefined>(
      key,
      fetcher,
      options as object,
    )
  }

export const suspenseHook =
  (operation: QueryOperation): Hook<object> =>
  (input, options) =>
    queryHook(operation)(input, { ...options, suspense: true })

/** SWR shows each page only to the key after it, so this keeps the earlier ones for the pager. */
function paramsOf(list: List): (index: number, previous: unknown) => PageParam | undefined {
  const seen: Pages = { pages: [], pageParams: [] }
  return (index, previous) => {
    if (index > 0 && previous === undefined) return undefined
    if (index > 0) seen.pages[index - 1] = previous
    const param = nextParamOf(list, {
      pages: seen.pages.slice(0, index),
      pageParams: seen.pageParams.slice(0, index),
    })
    if (param !== undefined) seen.pageParams[index] = param
    return param
  }
}

function hasPageAfter(pages: unknown[], list: List): boolean {
  const paramAt = paramsOf(list)
  return [undefined, ...pages].every((previous, index) => paramAt(index, previous) !== undefined)
}

export const infiniteHook =
  (operation: QueryOperation, pager: Pager): Hook<SWRInfiniteConfiguration<unknown, unknown>> =>
  (given, { request, raw: _, ...options } = {}) => {
    const input = readyInput(operation, given)
    const list = input && { operation, pager, input }
    const paramAt = list && paramsOf(list)
    const keyAt = (index: number, previous?: unknown): QueryKey | undefined => {
      const param = paramAt?.(index, previous)
      return param === undefined ? undefined : [...operation.key(input), 'infinite', param]
    }
    const firstKey = keyAt(0)
    const cache = useCache(firstKey)
    const fetcher = (key: QueryKey) => {
      operation.onQuery?.(cache)
      return cache.fetch(firstKey ?? key, (signal) =>
        pager.fetch(operation, input ?? {}, key[4] as PageParam, { ...request, signal }),
      )
    }
    const result = infiniteLibrary().default<unknown, unknown>(keyAt, fetcher, options)
    // A getter, as SWR's own members are, by which it knows what a component shows.
    const get = () => !!list && !!result.data && hasPageAfter(result.data, list)
    return Object.defineProperty(result, 'hasNextPage', { get, enumerable: true })
  }
