import {
  type InfiniteQueryObserverOptions,
  type QueryFunctionContext,
  type SkipToken,
  skipToken,
} from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import { hasPathValues } from '../../http/url.js'
import type { PageParam, Pager } from '../../pagination/pagers.js'
import { buildQueryKey, type QueryOperation, type RequestOption } from '../shared/query.js'

type AnyInfiniteOptions = Omit<
  InfiniteQueryObserverOptions<unknown, Error, unknown, readonly unknown[], PageParam>,
  'suspense'
>

type FetchPage = (context: QueryFunctionContext<readonly unknown[], PageParam>) => Promise<unknown>

export interface InfiniteFactory {
  (input?: AnyInput | SkipToken, options?: RequestOption): AnyInfiniteOptions
  /** Builds options that never wait, because a Suspense hook cannot be skipped. */
  complete(input?: AnyInput, options?: RequestOption): AnyInfiniteOptions & { queryFn: FetchPage }
  /** The dev server replaces this when the spec changes, as it does on an operation. */
  descriptor: Pager
}

/** Creates an operation's infinite options factory, such as `listPetsInfiniteOptions`. */
export function infiniteOptions(operation: QueryOperation, pager: Pager): InfiniteFactory {
  const complete: InfiniteFactory['complete'] = (input = {}, { request, ...options } = {}) => ({
    initialPageParam: factory.descriptor.first(input),
    getNextPageParam: (_page, pages, _param, params) =>
      factory.descriptor.next(pages, params, input),
    ...options,
    queryKey: buildQueryKey(operation, input, { request }, 'infinite'),
    queryFn: ({ client, pageParam, signal }: Parameters<FetchPage>[0]) => {
      operation.onQuery?.(client)
      return factory.descriptor.fetch(operation, input, pageParam, { ...request, signal })
    },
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
