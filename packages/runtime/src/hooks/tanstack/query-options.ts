// This folder uses only what React Query and Vue Query have in common. The generator rewrites its
// imports to the package that the app uses.
import {
  type QueryClient,
  type QueryKey,
  type SkipToken,
  skipToken,
  useQuery,
} from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { hasPathValues } from '../../http/url.js'
import {
  buildQueryKey,
  type FetchOptions,
  type QueryOperation,
  toPlainResult,
} from '../shared/query.js'

// Re-exported so that a bundle with one query hook imports the library only once.
export { skipToken, useQuery }

/** A query hook or options factory, without the types of a specific operation. */
export type QueryCaller<Result> = (input?: AnyInput | SkipToken, options?: FetchOptions) => Result

export interface KeyAndQueryFn<Skipped = never> {
  queryKey: QueryKey
  queryFn: ((context: { signal: AbortSignal; client: QueryClient }) => Promise<unknown>) | Skipped
}

/**
 * Adds `queryKey` and `queryFn` to the options. `callOperation` is inlined here to keep the
 * bundle of a single hook small.
 */
export const buildQueryOptions = (
  operation: QueryOperation,
  input: AnyInput | undefined,
  { request, raw, ...options }: FetchOptions = {},
  ...suffix: string[]
): KeyAndQueryFn => ({
  ...options,
  queryKey: buildQueryKey(operation, input, { request, raw }, ...suffix),
  queryFn: ({ signal, client }) => {
    operation.onQuery?.(client)
    const callOptions = { ...request, signal }
    return raw
      ? operation.raw(input, callOptions).then(toPlainResult)
      : operation(input, callOptions)
  },
})

/** Creates a query's options factory, such as `getPetOptions`. */
export const queryOptions =
  (operation: AnyOperation): QueryCaller<KeyAndQueryFn<SkipToken>> =>
  (input, options) => {
    if (input !== skipToken && hasPathValues(operation.descriptor, input)) {
      return buildQueryOptions(operation, input, options)
    }
    // A skipped query needs its own key, or it would show the data of the call without input.
    const waiting = buildQueryOptions(
      operation,
      input === skipToken ? {} : input,
      options,
      'waiting',
    )
    return { ...waiting, queryFn: skipToken }
  }
