import {
  type InfiniteQueryObserverOptions,
  type QueryFunctionContext,
  type SkipToken,
  skipToken,
} from '@tanstack/react-query'
import type { CallOptions } from '../../http/client.js'
import type { AnyInput } from '../../http/descriptor.js'
import { hasPathValues } from '../../http/url.js'
import type { PageParam, Pager } from '../../pagination/pagers.js'
import type { QueryOperation } from '../shared/query.js'

type AnyInfiniteOptions = Omit<
  InfiniteQueryObserverOptions<unknown, Error, unknown, readonly unknown[], PageParam>,
  'suspense'
>

type OwnOptions = { request?: CallOptions<string> }

type FetchPage = (context: QueryFunctionContext<readonly unknown[], PageParam>) => Promise<unknown>

export interface InfiniteFactory {
  (input?: AnyInput | SkipToken, options?: OwnOptions): AnyInfiniteOptions
  /** Builds options that never wait, because a Suspense hook cannot be skipped. */
  complete(input?: AnyInput, options?: OwnOptions): AnyInfiniteOptions & { queryFn: FetchPage }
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
    queryKey: [...operation.key(input), 'infinite'],
    queryFn: ({ client, pageParam, signal }: Parameters<FetchPage>[0]) => {
      operation.onQuery?.(client)
      return factory.descriptor.fetch(operation, input, pageParam, { ...request, signal })
    },
  })
  function buildOptions(input?: AnyInput | SkipToken, options?: OwnOptions): AnyInfiniteOptions {
    const ready = complete(input === skipToken ? {} : input, options)
    if (input !== skipToken && hasPathValues(operation.descriptor, input)) return ready
    return { ...ready, queryKey: [...ready.queryKey, 'waiting'], queryFn: skipToken }
  }
  const factory: InfiniteFactory = Object.assign(buildOptions, { complete, descriptor: pager })
  return factory
}
