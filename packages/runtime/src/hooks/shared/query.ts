// Helpers that the hooks of every hook library share.
import type { CallOptions } from '../../http/client.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { QueryKey } from '../../http/query-key.js'
import type { RawResult } from '../../http/send.js'
import { hasPathValues } from '../../http/url.js'
import type { InvalidatesOption } from '../../invalidation/targets.js'
import type { PlainResult } from './plain-result.js'

/** The part of a query cache that the dev server needs to refetch queries. */
export interface QueryInvalidator {
  invalidateQueries(filter: { queryKey: QueryKey }): unknown
}

export interface QueryOperation extends AnyOperation {
  /** Set by the dev server, which refetches the operation's queries when the spec changes. */
  onQuery?: (cache: QueryInvalidator) => void
}

/** A hook's input. `null`, `false` and TanStack Query's `skipToken` skip the query. */
export type MaybeInput = AnyInput | null | false | symbol | undefined

/** The options that we add to those of the hook library. */
export interface FetchOptions {
  request?: CallOptions<string> | undefined
  raw?: boolean | undefined
}

export interface MutationFetchOptions extends FetchOptions, InvalidatesOption {}

/** Returns the input, or undefined when the query is skipped or a path parameter is missing. */
export function getReadyInput(
  { descriptor }: AnyOperation,
  input: MaybeInput = {},
): AnyInput | undefined {
  if (!input || typeof input !== 'object') return undefined
  return hasPathValues(descriptor, input) ? input : undefined
}

export const buildQueryKey = (
  operation: AnyOperation,
  input: AnyInput,
  { raw }: FetchOptions,
): QueryKey => [...operation.key(input), ...(raw ? ['raw'] : [])]

export const toPlainResult = ({
  response: _,
  ...result
}: RawResult<unknown>): PlainResult<unknown> => ({
  ...result,
  headers: Object.fromEntries(result.headers),
})

/** Sends the request. Resolves with the data, or with a `PlainResult` when `raw` is set. */
export function callOperation(
  operation: AnyOperation,
  input: AnyInput | undefined,
  { request, raw }: FetchOptions,
  signal?: AbortSignal,
): Promise<unknown> {
  const callOptions = signal ? { ...request, signal } : request
  return raw ? operation.raw(input, callOptions).then(toPlainResult) : operation(input, callOptions)
}
