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

export type InfiniteFactory = (
  input?: AnyInput | SkipToken,
  options?: { request?: CallOptions<string> },
) => Omit<
  InfiniteQueryObserverOptions<unknown, Error, unknown, readonly unknown[], PageParam>,
  'suspense'
>

/** Creates an operation's infinite options factory, such as `listPetsInfiniteOptions`. */
export function infiniteOptions(operation: QueryOperation, pager: Pager): InfiniteFactory {
  const buildOptions: InfiniteFactory = (inputOrSkip = {}, { request, ...options } = {}) => {
    const input = inputOrSkip === skipToken ? {} : inputOrSkip
    const isWaiting = inputOrSkip === skipToken || !hasPathValues(operation.descriptor, input)
    const queryFn = ({
      client,
      pageParam,
      signal,
    }: QueryFunctionContext<readonly unknown[], PageParam>) => {
      operation.onQuery?.(client)
      return factory.descriptor.fetch(operation, input, pageParam, { ...request, signal })
    }
    return {
      initialPageParam: factory.descriptor.first(input),
      getNextPageParam: (_page, pages, _param, params) =>
        factory.descriptor.next(pages, params, input),
      ...options,
      queryKey: [...operation.key(input), 'infinite', ...(isWaiting ? ['waiting'] : [])],
      queryFn: isWaiting ? skipToken : queryFn,
    }
  }
  // The dev server replaces `descriptor` when the spec changes, as it does on an operation.
  const factory = Object.assign(buildOptions, { descriptor: pager })
  return factory
}
