import type { CallOptions, InternalClient } from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import { ApiError, type ApiErrorKind, serverMessage } from './error.js'
import { requestOf } from './request.js'
import { readBody } from './response.js'

export interface RawResult<Data> {
  data: Data
  status: number
  statusText: string
  headers: Headers
  /** Its body has been read into `data`. */
  response: Response
}

const failure = (kind: ApiErrorKind, { name }: Descriptor, cause: unknown): ApiError =>
  new ApiError(kind, name, (cause as Error | undefined)?.message ?? kind, { cause })

/** Whatever stops a request from being built is a fault in its input. */
export function validated<T>(descriptor: Descriptor, build: () => T): T {
  try {
    return build()
  } catch (error) {
    throw failure('validation', descriptor, error)
  }
}

export const httpError = (
  { name }: Descriptor,
  { data: body, status, statusText, headers }: RawResult<unknown>,
): ApiError =>
  new ApiError('http', name, `${status} ${serverMessage(body) || statusText}`.trim(), {
    status,
    body,
    headers,
  })

/** Makes one call. Returns any 2xx reply and a 304, and throws for the rest. */
export async function send(
  descriptor: Descriptor,
  client: InternalClient,
  input: AnyInput,
  options: CallOptions<string>,
): Promise<RawResult<unknown>> {
  const { config, middleware } = client.state()
  const deadline = config.timeout ? AbortSignal.timeout(config.timeout) : undefined
  const signal =
    deadline && options.signal
      ? AbortSignal.any([deadline, options.signal])
      : (deadline ?? options.signal)
  const request = validated(descriptor, () =>
    requestOf(descriptor, input, { ...options, signal }, config),
  )

  const fail = (cause: unknown): never => {
    const { aborted, reason } = request.signal
    const error = (aborted ? reason : cause) as Error | undefined
    if (deadline?.aborted || error?.name === 'TimeoutError') {
      throw failure('timeout', descriptor, error)
    }
    if (aborted || error?.name === 'AbortError') throw error
    throw failure(cause instanceof SyntaxError ? 'parse' : 'network', descriptor, cause)
  }

  const dispatch = async (index: number, outgoing: Request): Promise<Response> => {
    const run = middleware[index]
    if (run) {
      const context = { operation: descriptor, input, options }
      return run(outgoing, (changed) => dispatch(index + 1, changed), context)
    }
    // `new Request` drops Next's caching options, so they travel beside it.
    const { next } = options as { next?: unknown }
    const init = next ? ({ next } as RequestInit) : undefined
    return (config.fetch ?? fetch)(outgoing, init).catch(fail)
  }

  const response = await dispatch(0, request)
  const { ok, status, statusText, headers } = response
  const data = await readBody(response, descriptor).catch(fail)
  const result = { data, status, statusText, headers, response }
  if (ok || status === 304) return result
  throw httpError(descriptor, result)
}
