import {
  type InfiniteData,
  type InfiniteQueryObserverOptions,
  type QueryFunctionContext,
  type SkipToken,
  skipToken,
} from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import { hasPathValues } from '../../http/url.js'
import type { PageParam, Pager } from '../../pagination/pagers.js'
import {
  buildQueryKey,
  type QueryOperation,
  type RequestOption,
  reuseUnchanged,
} from '../shared/query.js'

declare const HAS_CONVERT: boolean

type AnyInfiniteOptions = Omit<
  InfiniteQueryObserverOptions<unknown, Error, unknown, readonly unknown[], PageParam>,
  'suspense'
>

type PageContext = QueryFunctionContext<readonly unknown[], PageParam>
type FetchPage = (context: PageContext) => Promise<unknown>

export interface InfiniteFactory {
  (input?: AnyInput | SkipToken, options?: RequestOption): AnyInfiniteOptions
  /** Builds options that never wait, because a Suspense hook cannot be skipped. */
  complete(input?: AnyInput, options?: RequestOption): AnyInfiniteOptions & { queryFn: FetchPage }
  /** The dev server replaces this when the spec changes, as it does on an operation. */
  descriptor: Pager
}

/** How many pages each refetch has loaded. Its pages share one signal, and its cursors may be new. */
const pageCounts = /*#__PURE__*/ new WeakMap<AbortSignal, number>()

/** Reuses the unchanged Dates and format values of the cached page that `page` replaces. */
function reusePage(operation: QueryOperation, context: PageContext, page: unknown): unknown {
  const { client, queryKey, signal } = context
  const state = client?.getQueryState<InfiniteData<unknown>>(queryKey)
  if (!state?.data || state.fetchMeta?.fetchMore) return page
  const index = pageCounts.get(signal) ?? 0
  pageCounts.set(signal, index + 1)
  return reuseUnchanged(operation, state.data.pages[index], page, true)
}

/** Creates an operation's infinite options factory, such as `listPetsInfiniteOptions`. */
export function infiniteOptions(operation: QueryOperation, pager: Pager): InfiniteFactory {
  const complete: InfiniteFactory['complete'] = (input = {}, { request, ...options } = {}) => ({
    initialPageParam: factory.descriptor.first(input),
    getNextPageParam: (_page, pages, _param, params) =>
      factory.descriptor.next(pages, params, input),
    ...options,
    queryKey: buildQueryKey(operation, input, { request }, 'infinite'),
    queryFn: ({ client, pageParam, signal }: PageContext) => {
      operation.onQuery?.(client)
      return factory.descriptor.fetch(operation, input, pageParam, { ...request, signal })
    },
    ...(HAS_CONVERT && {
      async queryFn(context: PageContext) {
        const { client, pageParam, signal } = context
        operation.onQuery?.(client)
        const callOptions = { ...request, signal }
        const page = await factory.descriptor.fetch(operation, input, pageParam, callOptions)
        return reusePage(operation, context, page)
      },
    }),
  })
  function buildOptions(input?: AnyInput | SkipToken, options?: RequestOption): AnyInfiniteOptions {
    const knownInput = input === skipToken ? {} : input
    const ready = complete(knownInput, options)
    if (input !== skipToken && hasPathValues(operation.descriptor, input)) return ready
    const { request } = options ?? {}
    const queryKey = buildQueryKey(operation, knownInput, { request }, 'infinite', 'waiting')
    return { ...ready, queryKey, queryFn: skipToken }
  }
  const factory: InfiniteFactory = Object.assign(buildOptions, { complete, descriptor: pager })
  return factory
}
