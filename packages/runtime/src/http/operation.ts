import type { Sendable } from '../utils/sendable.js'
import type { CallOptions, Client, InternalClient } from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import { ApiError, BRAND, type ErrorIdentity, type StatusRange } from './error.js'
import { normalizeKeyInput, type OperationKey, type PartialInput } from './query-key.js'
import { buildRequest } from './request.js'
import {
  type BoundDescriptor,
  type RawResult,
  runOrThrowValidationError,
  sendWithWrappers,
  unwrapData,
} from './send.js'
import { buildUrl } from './url.js'

declare const HAS_CONVERT: boolean

/**
 * The same type as `Value`. TypeScript prints this name with its arguments, so an error about the
 * value includes the hint.
 */
export type WithHint<_Hint extends string, Value> = { [Key in keyof Value]: Value[Key] }

/** `WithHint` for a union. The second member is empty, and only makes TypeScript keep this name. */
export type UnionWithHint<_Hint extends string, Union> = Union | Extract<Union, never>

export type PathHint = 'Path parameters go in { path: { ... } }'

/** The same type as `Input`. If it has path parameters, an error about it says where they go. */
export type HintedInput<Input, Objects = Extract<Input, object>> = [
  Extract<Input, { path: object }>,
] extends [never]
  ? Input
  :
      | Exclude<Input, object>
      | ([Objects] extends [{ path: object }]
          ? WithHint<PathHint, Objects>
          : UnionWithHint<PathHint, Objects>)

/** An operation's arguments. The input is optional when nothing in it is required. */
export type Arguments<Input, Options, AcceptedInput = Sendable<Input>> =
  Partial<Input> extends Input
    ? [input?: AcceptedInput, options?: Options]
    : [input: HintedInput<AcceptedInput>, options?: Options]

/** The input of an operation that takes none. It is not `{}`, which would accept anything. */
export type NoInput = { query?: never }

/** The result of an operation's `safe` method: either `data` or `error`. */
export type SafeResult<Data, Failure> =
  { data: Data; error: undefined } | { data: undefined; error: Failure }

/** `Headers` whose methods suggest the names that the spec declares. They take any other too. */
export interface DeclaredHeaders<Name extends string> extends Headers {
  /** Returns the value of a header, or null if it was not sent or the browser hides it. */
  get(name: Name | (string & {})): string | null
  /** Checks whether the response has a header. */
  has(name: Name | (string & {})): boolean
}

/** The result of `raw`, for an operation that declares response headers. */
export interface RawResultWithHeaders<Data, Name extends string> extends RawResult<Data> {
  /** The response headers. */
  headers: DeclaredHeaders<Name>
}

export interface StatusAndData<Status, Data> {
  /** The HTTP status code: 2xx or 304. Checking it narrows `data`. */
  status: Status
  /** The parsed response body. It is null for a 304. */
  data: Data
}

/**
 * A raw result whose `status` narrows its `data`. `Bodies` maps each success to its body type:
 * `{ 200: A; '2XX': B }`. The last member lets `status` be compared with any number.
 */
export type NarrowedByStatus<Result extends { data: unknown }, Bodies> = Omit<
  Result,
  'status' | 'data'
> &
  (
    | { [Status in keyof Bodies]: StatusAndData<Status, Bodies[Status]> }[keyof Bodies & number]
    | StatusAndData<
        Exclude<StatusRange<2>, keyof Bodies>,
        Bodies extends { '2XX': infer Body } ? Body : Result['data']
      >
    | StatusAndData<304, Result['data']>
    | StatusAndData<number, never>
  )

/**
 * A function that calls one operation of the API. Its input is one object with `path`, `query`,
 * `headers`, `cookies` and `body`, and its second argument holds per-request options.
 *
 * @example
 * ```ts
 * const pet = await getPet({ path: { id: 7 } })
 * const pets = await listPets({ query: { limit: 20 } }, { cache: 'no-store' })
 * ```
 */
export interface Operation<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Result = RawResult<Data>,
> {
  /** Sends the request. Resolves with the response data, or rejects with an `ApiError`. */
  // `& object` lets this be a `mutationFn`, whose second argument has none of these options.
  (...args: Arguments<Input, CallOptions<MediaType> & object>): Promise<Data>
  /**
   * Sends the request, and resolves with the data, status and headers. A 304 response is returned
   * with `data` set to null. Any other status outside 2xx rejects with an `ApiError`.
   *
   * @example
   * ```ts
   * const { data, headers } = await getPet.raw({ path: { id: 7 } })
   * console.log(data.name, headers.get('etag'))
   * ```
   */
  raw(...args: Arguments<Input, CallOptions<MediaType>>): Promise<Result>
  /**
   * Sends the request, and resolves with `{ data, error }` instead of rejecting with an `ApiError`.
   * It still rejects when the call is aborted, or when a middleware throws its own error.
   *
   * @example
   * ```ts
   * const { data, error } = await getPet.safe({ path: { id: 7 } })
   * if (!error) console.log(data.name)
   * else if (error.status === 404) console.log(error.body.message)
   * ```
   */
  safe(...args: Arguments<Input, CallOptions<MediaType>>): Promise<SafeResult<Data, Failure>>
  /** Builds the `Request`, including its credentials, without sending it or running middleware. */
  request(...args: Arguments<Input, CallOptions<MediaType>>): Promise<Request>
  /** Returns the URL that a call with this input would request. It contains no credentials. */
  url(...args: Arguments<UrlInput<Input>, Pick<CallOptions, 'apiClient'>>): string
  /**
   * Returns the query key for this input. With a partial input or none, the key works as a filter
   * that matches every query of this operation whose input includes it.
   *
   * @example
   * ```ts
   * await queryClient.invalidateQueries({ queryKey: listPets.key() })
   * ```
   */
  key(input?: PartialInput<Sendable<Input>>): OperationKey
  /**
   * Checks whether a value is an `ApiError` from this operation, and narrows its type. It also
   * accepts one that went through JSON, as in a persisted cache, which has lost its `headers`.
   */
  isError(error: unknown): error is Failure
}

/** The input of an operation's `url` method, which needs only `path` and `query`. */
export type UrlInput<Input> = Partial<Input> & Pick<Input, keyof Input & ('path' | 'query')>

/** The arguments of a call that sets the `mediaType` option. */
export type MediaTypeArguments<Input, MediaType extends string> = [
  input: Sendable<Input>,
  options: CallOptions<MediaType> & { mediaType: MediaType },
]

/** An operation's overloads for a media type that changes the type of its input or data. */
export interface Variant<MediaType extends string, Input, Data, Failure, Result = RawResult<Data>> {
  /** Sends the request. Resolves with the response data, or rejects with an `ApiError`. */
  (...args: MediaTypeArguments<Input, MediaType>): Promise<Data>
  /** Sends the request, and resolves with the data, status and headers. A 304 does not reject. */
  raw(...args: MediaTypeArguments<Input, MediaType>): Promise<Result>
  /** Sends the request, and resolves with `{ data, error }` instead of throwing an `ApiError`. */
  safe(...args: MediaTypeArguments<Input, MediaType>): Promise<SafeResult<Data, Failure>>
  /** Builds the `Request`, including its credentials, without sending it or running middleware. */
  request(...args: MediaTypeArguments<Input, MediaType>): Promise<Request>
}

/** An operation as the runtime sees it. */
export interface AnyOperation extends Operation<AnyInput, unknown, ApiError, string> {
  /** Each call reads this anew, because a dev server replaces it when the spec is saved. */
  descriptor: BoundDescriptor
  /** Returns the client that a call with these options is sent through. */
  getClient(options: CallOptions<string>): InternalClient
}

/**
 * Returns the function that turns an API's descriptors into operations. `getSharedClient` is a
 * function because the `setup` module may import the operations before the client exists.
 */
export const createOperationFactory =
  (api: string, getSharedClient: () => Client) =>
  (generated: Descriptor): AnyOperation => {
    const descriptor = { ...generated, api }
    type Options = CallOptions<string>
    const resolveClient = (options: Options) =>
      (options.apiClient ?? getSharedClient()) as InternalClient

    const raw = async (input: AnyInput = {}, options: Options = {}) =>
      sendWithWrappers(operation.descriptor, resolveClient(options), input, options)

    const call = async (input?: AnyInput, options?: Options) =>
      unwrapData(descriptor, await raw(input, options))

    const operation: AnyOperation = Object.assign(call, {
      descriptor,
      getClient: resolveClient,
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
        const client = resolveClient(options)
        const request = runOrThrowValidationError(descriptor, () =>
          buildRequest(operation.descriptor, input, options, client.state().config),
        )
        return client.defaults.sign?.(operation.descriptor, client, request) ?? request
      },
      url(input: AnyInput = {}, options: Options = {}) {
        const { config } = resolveClient(options).state()
        return runOrThrowValidationError(descriptor, () =>
          buildUrl(
            operation.descriptor,
            HAS_CONVERT ? (operation.descriptor.encode?.(input) ?? input) : input,
            config,
          ),
        )
      },
      key: (input: AnyInput = {}) =>
        [api, descriptor.name, (operation.descriptor.key ?? normalizeKeyInput)(input)] as const,
      isError: ((error?: ErrorIdentity) =>
        error?.operation === descriptor.name &&
        (error[BRAND] ?? error.api ?? api) === api &&
        (error instanceof ApiError || error.name === 'ApiError')) as AnyOperation['isError'],
    })
    return operation
  }
