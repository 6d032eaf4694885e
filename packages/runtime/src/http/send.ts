import { addTimeout } from '../utils/abort.js'
import type {
  CallOptions,
  ClientConfig,
  ClientDefaults,
  ClientState,
  InternalClient,
  InternalContext,
} from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import {
  ApiError,
  type ApiErrorDetails,
  type ApiErrorKind,
  BRAND,
  findFieldMessage,
  findServerMessage,
} from './error.js'
import { adaptToNext, callFetch, isNextServer } from './next-server.js'
import { buildRequest } from './request.js'
import { readBody } from './response.js'

/** The result of an operation's `raw` method. */
export interface RawResult<Data> {
  /** The parsed response body. It is null for a 304. */
  data: Data
  /** The HTTP status code: 2xx or 304. */
  status: number
  /** The HTTP status text, such as `OK`. It is empty over HTTP/2. */
  statusText: string
  /** The response headers. */
  headers: Headers
  /** The original `Response`. Its body has already been read into `data`. */
  response: Response
}

/** A descriptor with the name of its API, because two APIs may each have a `getUser`. */
export interface BoundDescriptor extends Descriptor {
  api: string
}

/** Creates an operation's `ApiError`. The reason defaults to the message of the cause. */
export const createApiError = (
  { api, name }: BoundDescriptor,
  kind: ApiErrorKind,
  details: ApiErrorDetails<number, unknown>,
  reason: string = (details.cause as Error | undefined)?.message ?? kind,
): ApiError => new ApiError(kind, name, reason, { ...details, [BRAND]: api } as typeof details)

/** Runs `build`. Any error while building a request means that the input is invalid. */
export function runOrThrowValidationError<T>(descriptor: BoundDescriptor, build: () => T): T {
  try {
    return build()
  } catch (cause) {
    throw createApiError(descriptor, 'validation', { cause })
  }
}

const createHttpError = (
  descriptor: BoundDescriptor,
  { data: body, status, statusText, headers }: RawResult<unknown>,
): ApiError =>
  createApiError(
    descriptor,
    'http',
    { status, body, headers },
    `${status} ${findServerMessage(body) || findFieldMessage(body) || statusText}`.trim(),
  )

/**
 * A call's `fetch` option. `over` receives the client's `fetch` and may return a replacement,
 * because `withProgress` sends differently when the client is mocked.
 */
export type Transport = NonNullable<ClientConfig['fetch']> & {
  over?(clientFetch: ClientConfig['fetch']): ClientConfig['fetch']
}

/** Sends one call through the middleware. Resolves for a 2xx or a 304, and rejects otherwise. */
export async function send(
  descriptor: BoundDescriptor,
  client: InternalClient,
  input: AnyInput,
  options: CallOptions<string> & { fetch?: Transport | undefined },
  { config, middleware }: ClientState = client.state(),
  signal: AbortSignal | null | undefined = options.signal,
): Promise<RawResult<unknown>> {
  // Node stops forwarding an abort once a request is garbage collected, so keep each one alive.
  const requests = [
    runOrThrowValidationError(descriptor, () =>
      buildRequest(descriptor, input, { ...options, signal }, config),
    ),
  ]

  const throwTransportError = (thrown: unknown): never => {
    // A signal has a reason only once it has aborted, and in React Native not even then.
    const cause = signal?.reason ?? thrown
    if (cause?.name === 'TimeoutError') throw createApiError(descriptor, 'timeout', { cause })
    if (signal?.aborted || cause?.name === 'AbortError') throw cause
    throw createApiError(descriptor, cause instanceof SyntaxError ? 'parse' : 'network', { cause })
  }

  const dispatch = async (index: number, request: Request): Promise<Response> => {
    const run = middleware[index]?.run
    // `new Request` drops the caching options of Next.js, so they are passed to fetch separately.
    const { next } = options as { next?: object }
    const init = next && ({ next } as RequestInit)
    const fetcher = options.fetch?.over?.(config.fetch) ?? options.fetch ?? config.fetch ?? fetch
    requests.unshift(request)
    try {
      return await (run
        ? run(request, (changed) => dispatch(index + 1, changed), {
            operation: descriptor,
            input,
            options,
            client,
          } as InternalContext)
        : (descriptor.callFetch?.(fetcher, request, init) ?? fetcher(request, init)))
    } catch (error) {
      // A middleware's own error is rethrown unchanged, unless the call was aborted or timed out.
      if (run && !signal?.aborted) throw error
      return throwTransportError(error)
    }
  }

  const response = await dispatch(0, requests[0] as Request)
  const { ok, status, statusText, headers } = response
  const read = (ok && status !== 204 && descriptor.read) || readBody
  const data = await read(response, requests[0] as Request).catch(throwTransportError)
  const result = { data, status, statusText, headers, response }
  if (ok || status === 304) return result
  throw createHttpError(descriptor, result)
}

/** Calls `send` with what only a configured client needs: its timeout, and help for middleware. */
export const sendWithSettings: typeof send = async (descriptor, client, input, options) => {
  const state = isNextServer() ? adaptToNext(client.state()) : client.state()
  // A middleware may turn a read into a write.
  const adapted = isNextServer() ? { ...descriptor, callFetch } : descriptor
  const [signal, release] = addTimeout(options.signal, state.config.timeout)
  return send(adapted, client, input, options, state, signal).finally(release)
}

/**
 * Enables `sendWithSettings` for all clients of an API, and returns its second argument. It wraps
 * the `client` and `createClient` exports, so the bundler of an app that imports neither drops it.
 */
export function withSettings<ClientOrFactory>(
  defaults: ClientDefaults,
  clientOrFactory: ClientOrFactory,
): ClientOrFactory {
  defaults.send = sendWithSettings
  return clientOrFactory
}

/** Calls `send` through the wrappers that the app uses, such as validation and credentials. */
export const sendWithWrappers: typeof send = (descriptor, client, input, options) =>
  (descriptor.send ?? client.defaults.send ?? send)(descriptor, client, input, options)

/** Returns a result's data. Throws for a 304, which has no data, so only `raw` can return one. */
export function unwrapData(descriptor: BoundDescriptor, result: RawResult<unknown>): unknown {
  if (result.status === 304) throw createHttpError(descriptor, result)
  return result.data
}
