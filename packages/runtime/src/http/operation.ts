import type { CallOptions, Client, InternalClient } from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import { ApiError, BRAND } from './error.js'
import { keyInput, type OperationKey, type PartialInput } from './query-key.js'
import { buildRequest } from './request.js'
import {
  type Defined,
  type RawResult,
  runOrThrowValidationError,
  sendThrough,
  unwrapData,
} from './send.js'
import { buildUrl } from './url.js'

/** The input comes first, and may be left out when nothing in it is required. */
export type Arguments<Input, Options, AcceptedInput = Input> =
  Partial<Input> extends Input
    ? [input?: AcceptedInput, options?: Options]
    : [input: AcceptedInput, options?: Options]

/** The input of an operation that takes none. An empty type would accept anything. */
export type NoInput = { query?: never }

export type SafeResult<Data, Failure> =
  { data: Data; error: undefined } | { data: undefined; error: Failure }

export interface Operation<Input, Data, Failure, MediaType extends string = never> {
  /** Gives the reply's data, or throws an `ApiError`. */
  // `& object` lets it be a `mutationFn`, whose second argument has none of these options.
  (...args: Arguments<Input, CallOptions<MediaType> & object>): Promise<Data>
  /** Gives the data with the status and headers. A 304 is returned, not thrown. */
  raw(...args: Arguments<Input, CallOptions<MediaType>>): Promise<RawResult<Data>>
  /** Gives `{ data, error }` instead of throwing an `ApiError`. */
  safe(...args: Arguments<Input, CallOptions<MediaType>>): Promise<SafeResult<Data, Failure>>
  /** Builds the request, with its credentials, but neither sends it nor runs middleware. */
  request(...args: Arguments<Input, CallOptions<MediaType>>): Promise<Request>
  url(...args: Arguments<UrlInput<Input>, Pick<CallOptions, 'apiClient'>>): string
  /** The cache key. With part of the input, or none, it matches as a prefix. */
  key(input?: PartialInput<Input>): OperationKey
  /** Narrows a caught value to this operation's errors. */
  isError(error: unknown): error is Failure
}

type UrlInput<Input> = Partial<Input> & Pick<Input, keyof Input & ('path' | 'query')>

type MediaTypeArguments<Input, MediaType extends string> = [
  input: Input,
  options: CallOptions<MediaType> & { mediaType: MediaType },
]

/** The calls for a media type that changes what the operation takes or gives. */
export interface Variant<MediaType extends string, Input, Data, Failure> {
  (...args: MediaTypeArguments<Input, MediaType>): Promise<Data>
  raw(...args: MediaTypeArguments<Input, MediaType>): Promise<RawResult<Data>>
  safe(...args: MediaTypeArguments<Input, MediaType>): Promise<SafeResult<Data, Failure>>
  request(...args: MediaTypeArguments<Input, MediaType>): Promise<Request>
}

export interface AnyOperation extends Operation<AnyInput, unknown, ApiError, string> {
  /** Read on every call, since a dev server swaps it when the spec is saved. */
  descriptor: Defined
  clientFor(options: CallOptions<string>): InternalClient
}

/** `sharedClient` is a function because `setup` may import this module before the client exists. */
export const createOperationFactory =
  (api: string, getSharedClient: () => Client) =>
  (generated: Descriptor): AnyOperation => {
    const descriptor = { ...generated, api }
    type Options = CallOptions<string>
    const clientFor = (options: Options) =>
      (options.apiClient ?? getSharedClient()) as InternalClient

    const raw = async (input: AnyInput = {}, options: Options = {}) =>
      sendThrough(operation.descriptor, clientFor(options), input, options)

    const call = async (input?: AnyInput, options?: Options) =>
      unwrapData(descriptor, await raw(input, options))

    const operation: AnyOperation = Object.assign(call, {
      descriptor,
      clientFor,
      raw,
      safe: (input?: AnyInput, options?: Options) =>
        call(input, options).then(
          (data) => ({ data, error: undefined }),
          (error: unknown) => {
            if (error instanceof ApiError) return { data: undefined, error }
            throw error
          },
        ),
      async request(input: AnyInput = {}, options: Options = {}) {
        const client = clientFor(options)
        const request = runOrThrowValidationError(descriptor, () =>
          buildRequest(operation.descriptor, input, options, client.state().config),
        )
        return client.defaults.sign?.(operation.descriptor, client, request) ?? request
      },
      url(input: AnyInput = {}, options: Options = {}) {
        const { config } = clientFor(options).state()
        return runOrThrowValidationError(descriptor, () =>
          buildUrl(operation.descriptor, input, config.baseUrl),
        )
      },
      key: (input: AnyInput = {}) =>
        [api, descriptor.name, (operation.descriptor.key ?? keyInput)(input)] as const,
      isError: (error: unknown): error is ApiError =>
        error instanceof ApiError &&
        error.operation === descriptor.name &&
        ((error as { [BRAND]?: string })[BRAND] ?? api) === api,
    })
    return operation
  }
