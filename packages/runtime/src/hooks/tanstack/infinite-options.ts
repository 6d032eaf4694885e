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

export function infiniteOptions(operation: QueryOperation, pager: Pager): InfiniteFactory {
  const make: InfiniteFactory = (given = {}, { request, ...options } = {}) => {
    const input = given === skipToken ? {} : given
    const isWaiting = given === skipToken || !hasPathValues(operation.descriptor, input)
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
  // A dev server swaps `descriptor`, as it does an operation's.
  const factory = Object.assign(make, { descriptor: pager })
  return factory
}
