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
  callOperation,
  type FetchOptions,
  type QueryOperation,
  reuseUnchanged,
  toPlainResult,
} from '../shared/query.js'

declare const HAS_CONVERT: boolean

// Re-exported so that a bundle with one query hook imports the library only once.
export { skipToken, useQuery }

/** A query hook or options factory, without the types of a specific operation. */
export type QueryCaller<Result> = (input?: AnyInput | SkipToken, options?: FetchOptions) => Result

export interface KeyAndQueryFn<Skipped = never> {
  queryKey: QueryKey
  queryFn: QueryFn | Skipped
}

type QueryFn = (context: {
  signal: AbortSignal
  client: QueryClient
  queryKey: QueryKey
}) => Promise<unknown>

/**
 * Creates a `queryFn` that reuses the cached Dates and format values that are unchanged, so that the
 * library can share the rest. Setting `structuralSharing` would override the query client's own.
 */
const createReusingQueryFn =
  (operation: QueryOperation, input: AnyInput | undefined, options: FetchOptions): QueryFn =>
  async ({ signal, client, queryKey }) => {
    operation.onQuery?.(client)
    const data = await callOperation(operation, input, options, signal)
    // An app that calls `queryFn` directly may pass no client.
    return reuseUnchanged(operation, client?.getQueryData(queryKey), data, true)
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
  ...(HAS_CONVERT && { queryFn: createReusingQueryFn(operation, input, { request, raw }) }),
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
