import {
  type QueryClient,
  type SkipToken,
  skipToken,
  type UseQueryOptions,
  type UseQueryResult,
  type UseSuspenseQueryResult,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query'
import type { CallOptions } from './client.js'
import type { AnyInput } from './descriptor.js'
import type { AnyOperation } from './operation.js'
import { plainResult } from './plain-result.js'
import { hasPathValues } from './url.js'

interface Options {
  request?: CallOptions<string>
  raw?: boolean
}

export interface QueryOperation extends AnyOperation {
  /** Set by a dev server, which refetches the operation's queries when its spec changes. */
  onQuery?: (queryClient: QueryClient) => void
}

type Query<Result> = (input?: AnyInput | SkipToken, options?: Options) => Result

const completeOptions = (
  operation: QueryOperation,
  input: AnyInput | undefined,
  { request, raw, ...options }: Options = {},
) => ({
  ...options,
  queryKey: [...operation.key(input), ...(raw ? ['raw'] : [])],
  queryFn: ({ signal, client }: { signal: AbortSignal; client: QueryClient }) => {
    operation.onQuery?.(client)
    const call = { ...request, signal }
    return raw ? operation.raw(input, call).then(plainResult) : operation(input, call)
  },
})

export const queryOptions =
  (operation: AnyOperation): Query<UseQueryOptions> =>
  (input, options) => {
    if (input !== skipToken && hasPathValues(operation.descriptor, input)) {
      return completeOptions(operation, input, options)
    }
    // A key of its own, or a skipped query would show the data of the call without input.
    const waiting = completeOptions(operation, input === skipToken ? {} : input, options)
    return { ...waiting, queryKey: [...waiting.queryKey, 'waiting'], queryFn: skipToken }
  }

export const queryHook =
  (operation: AnyOperation): Query<UseQueryResult> =>
  (input, options) =>
    useQuery(queryOptions(operation)(input, options))

export const suspenseHook =
  (operation: AnyOperation) =>
  (input?: AnyInput, options?: Options): UseSuspenseQueryResult =>
    useSuspenseQuery(completeOptions(operation, input, options))
