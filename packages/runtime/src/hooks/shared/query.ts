// Helpers that the hooks of every hook library share.
import type { CallOptions, Client } from '../../http/client.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { appendScope, getClientScope, type QueryKey } from '../../http/query-key.js'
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

/** The part of a hook's options that selects the client. */
export interface RequestOption {
  request?: CallOptions<string> | undefined
}

/** The options that we add to those of the hook library. */
export interface FetchOptions extends RequestOption {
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

/** Builds a query's key. `suffix` marks its kind, such as `'infinite'`. */
export const buildQueryKey = (
  operation: AnyOperation,
  input: AnyInput | undefined,
  options: FetchOptions,
  ...suffix: unknown[]
): QueryKey =>
  appendScope(
    [...operation.key(input), ...(options.raw ? ['raw'] : []), ...suffix],
    getClientScope(options),
  )

/** Makes `client` the client of a hook, unless the hook's options name their own. */
export const addClient = <Options extends RequestOption | undefined>(
  options: Options,
  client: Client | undefined,
): Options =>
  ({
    ...options,
    request: { ...options?.request, apiClient: options?.request?.apiClient ?? client },
  }) as Options

/** A React hook that returns another hook's options, with the client that it should use. */
export type OptionsHook = <Options extends RequestOption | undefined>(options: Options) => Options

/**
 * Adds the client of the nearest `ApiProvider` to a React hook's options. The provider's module
 * replaces this function, so that an app without a provider bundles no context.
 */
export let useProvidedOptions: OptionsHook = (options) => options

export function setOptionsHook(hook: OptionsHook): void {
  useProvidedOptions = hook
}

export const toPlainResult = ({
  response: _,
  ...result
}: RawResult<unknown>): PlainResult<unknown> => ({
  ...result,
  headers: Object.fromEntries(result.headers),
})

/** Replaces each unchanged part of fetched data with that of `previous`, if `convert` is on. */
export const reuseUnchanged = (
  { descriptor: { share } }: AnyOperation,
  previous: unknown,
  data: unknown,
  isLeavesOnly?: boolean,
): unknown => (share ? share(previous, data, isLeavesOnly) : data)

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
