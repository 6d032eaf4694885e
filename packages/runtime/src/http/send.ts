import type { CallOptions, ClientConfig, InternalClient, InternalContext } from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import {
  ApiError,
  type ApiErrorDetails,
  type ApiErrorKind,
  BRAND,
  findServerMessage,
} from './error.js'
import { buildRequest } from './request.js'
import { readBody } from './response.js'

export interface RawResult<Data> {
  data: Data
  status: number
  statusText: string
  headers: Headers
  /** Its body has been read into `data`. */
  response: Response
}

/** A descriptor with the name of its API, since two APIs may each have a `getUser`. */
export interface Defined extends Descriptor {
  api: string
}

export const failure = (
  { api, name }: Defined,
  kind: ApiErrorKind,
  details: ApiErrorDetails<number, unknown>,
  reason: string = (details.cause as Error | undefined)?.message ?? kind,
): ApiError => new ApiError(kind, name, reason, { ...details, [BRAND]: api } as typeof details)

/** Whatever stops a request from being built is a fault in its input. */
export function runOrThrowValidationError<T>(descriptor: Defined, build: () => T): T {
  try {
    return build()
  } catch (cause) {
    throw failure(descriptor, 'validation', { cause })
  }
}

const createHttpError = (
  descriptor: Defined,
  { data: body, status, statusText, headers }: RawResult<unknown>,
): ApiError =>
  failure(
    descriptor,
    'http',
    { status, body, headers },
    `${status} ${findServerMessage(body) || statusText}`.trim(),
  )

/** `withProgress` chooses how to send only once it has seen the client's own `fetch`. */
export type Transport = NonNullable<ClientConfig['fetch']> & {
  over?(clientFetch: ClientConfig['fetch']): ClientConfig['fetch']
}

/** Makes one call. Returns any 2xx reply and a 304, and throws for the rest. */
export async function send(
  descriptor: Defined,
  client: InternalClient,
  input: AnyInput,
  options: CallOptions<string> & { fetch?: Transport | undefined },
): Promise<RawResult<unknown>> {
  const { config, middleware } = client.state()
  const timeoutSignal = config.timeout ? AbortSignal.timeout(config.timeout) : undefined
  const signal =
    timeoutSignal && options.signal
      ? AbortSignal.any([options.signal, timeoutSignal])
      : (timeoutSignal ?? options.signal)
  // Node stops passing on an abort once a request is collected, so each one is held to the end.
  const requests = [
    runOrThrowValidationError(descriptor, () =>
      buildRequest(descriptor, input, { ...options, signal }, config),
    ),
  ]

  const throwTransportError = (thrown: unknown): never => {
    const cause = signal?.aborted ? signal.reason : thrown
    // Naming `deadline` here also keeps it from being collected before it fires.
    if (timeoutSignal?.aborted ? cause === timeoutSignal.reason : cause?.name === 'TimeoutError') {
      throw failure(descriptor, 'timeout', { cause })
    }
    if (signal?.aborted || cause?.name === 'AbortError') throw cause
    throw failure(descriptor, cause instanceof SyntaxError ? 'parse' : 'network', { cause })
  }

  const dispatch = async (index: number, request: Request): Promise<Response> => {
    const run = middleware[index]?.run
    // `new Request` drops Next's caching options, so they travel beside it.
    const { next } = options as { next?: object }
    requests.unshift(request)
    try {
      return await (run
        ? run(request, (changed) => dispatch(index + 1, changed), {
            operation: descriptor,
            input,
            options,
            client,
          } as InternalContext)
        : (options.fetch?.over?.(config.fetch) ?? options.fetch ?? config.fetch ?? fetch)(
            request,
            next && ({ next } as RequestInit),
          ))
    } catch (error) {
      // A middleware's own error passes as it is, unless the call was stopped under it.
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

/** `send`, with validation and credentials where the app has those. */
export const sendThrough: typeof send = (descriptor, client, input, options) =>
  (descriptor.send ?? client.defaults.send ?? send)(descriptor, client, input, options)

/** A 304 has no data, so only a raw call can return one. */
export function unwrapData(descriptor: Defined, result: RawResult<unknown>): unknown {
  if (result.status === 304) throw createHttpError(descriptor, result)
  return result.data
}
