import type { CallOptions, InternalClient, Middleware } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import { ApiError, type ApiErrorKind } from '../http/error.js'
import { isJson } from '../http/media-type.js'
import type { AnyOperation, Arguments } from '../http/operation.js'
import { getContentType } from '../http/response.js'
import { type BoundDescriptor, createApiError, sendWithWrappers, unwrapData } from '../http/send.js'
import { addTimeout, getAbortReason, throwIfAborted } from '../utils/abort.js'
import { listFormEntries, type Values } from '../utils/values.js'
import type { EventSourceState } from './events.js'
import type { ItemReader } from './framing.js'
import { type ReconnectOption, readWithReconnect, type StreamConnector } from './reconnect.js'

/**
 * Calls a streaming operation, and yields each item as it arrives. The request is sent when the
 * loop starts. Leaving the loop or aborting `signal` closes the connection. A failure throws an
 * `ApiError`, and a lost connection is reopened only with the `reconnect` option.
 *
 * @example
 * ```ts
 * for await (const chunk of createChatStream({ body: { prompt: 'Hello' } })) {
 *   console.log(chunk.text)
 * }
 * ```
 */
export type Stream<Input, Item, Reconnect extends boolean = false> = (
  ...args: Arguments<Input, CallOptions & ReconnectOption<Reconnect>>
) => AsyncGenerator<Item, void, undefined>

/** Describes how to request and read an operation's stream. */
export interface StreamDescriptor {
  accept: string
  items: ItemReader
  /** For GraphQL, returns the item in an event, or throws the event's errors. */
  unwrap?(event: unknown, descriptor: BoundDescriptor, response: Response): unknown
  /** Converts an item to the app's names and values, for the `convert` option. */
  decode?(item: unknown): unknown
  /** The part of the input where `stream: true` asks for a stream instead of a single response. */
  flag?: 'body' | 'query'
  /** Set if a call may use the `reconnect` option. */
  isResumable?: true
}

/** A stream function as the runtime sees it. */
export interface AnyStream extends Stream<AnyInput, unknown, boolean> {
  operation: AnyOperation
  /** A dev server replaces this when the spec is saved, as it does an operation's descriptor. */
  descriptor: StreamDescriptor
}

/** Returns the client without its Accept header and timeout, which are not meant for streams. */
function toStreamClient(client: InternalClient, first?: Middleware): InternalClient {
  const state = () => {
    const { config, middleware } = client.state()
    const headers = new Headers(config.headers)
    headers.delete('accept')
    return {
      config: { ...config, headers, timeout: undefined },
      middleware: first ? [{ run: first }, ...middleware] : middleware,
    }
  }
  return { ...client, state }
}

/**
 * Sets `stream` on a copy, because the caller may reuse the values for a call without streaming.
 */
function addStreamFlag(values: unknown): unknown {
  if (values instanceof URLSearchParams) {
    const copy = new URLSearchParams([...values])
    copy.set('stream', 'true')
    return copy
  }
  if (values instanceof FormData) {
    const copy = new FormData()
    for (const [name, value] of listFormEntries(values)) {
      if (name !== 'stream') copy.append(name, value as Blob)
    }
    copy.append('stream', 'true')
    return copy
  }
  return { ...(values as Values), stream: true }
}

/** Sends the request. The client's timeout covers the wait for the response, not the stream. */
async function openStream(
  stream: AnyStream,
  input: AnyInput,
  options: CallOptions,
  middleware?: Middleware,
): Promise<Response> {
  const { accept, flag } = stream.descriptor
  // This `read` leaves the body unread, so that it can be streamed.
  const descriptor = { ...stream.operation.descriptor, accept, read: async () => null, isRaw: true }
  const streamInput = flag ? { ...input, [flag]: addStreamFlag(input[flag]) } : input

  const client = stream.operation.getClient(options)
  const streamClient = toStreamClient(client, middleware)
  const [signal, release] = addTimeout(options.signal, client.state().config.timeout)
  try {
    const result = await sendWithWrappers(descriptor, streamClient, streamInput, {
      ...options,
      signal,
    })
    unwrapData(descriptor, result)
    return result.response
  } finally {
    release?.()
  }
}

/** Throws for an HTML page or a plain JSON response, which would look like an empty stream. */
function assertIsStream(response: Response, accept: string): void {
  const type = getContentType(response)
  if (!/html/i.test(type) && !(isJson(type) && /event-stream/i.test(accept))) return
  response.body?.cancel().catch(() => {})
  throw new SyntaxError(`the response is ${type}, not a stream`)
}

const getErrorKind = (cause: unknown): ApiErrorKind => {
  if ((cause as Error | undefined)?.name === 'TimeoutError') return 'timeout'
  return cause instanceof SyntaxError ? 'parse' : 'network'
}

/** Returns what a stream throws for a failure: an `ApiError`, or the reason for an abort. */
function toStreamError({ operation }: AnyStream, thrown: unknown, signal?: AbortSignal): unknown {
  if (thrown instanceof ApiError) return thrown
  const cause = signal?.aborted ? getAbortReason(signal) : thrown
  const kind = getErrorKind(cause)
  if (signal?.aborted && kind !== 'timeout') return cause
  return createApiError(operation.descriptor, kind, { cause })
}

async function* readConnection(
  stream: AnyStream,
  response: Response,
  signal: AbortSignal | undefined,
  source?: EventSourceState,
): AsyncGenerator<unknown, void, undefined> {
  const { accept, items, unwrap, decode } = stream.descriptor
  try {
    assertIsStream(response, accept)
    // Node may have garbage collected the request, and then an abort would not reach the body.
    const body = response.body?.pipeThrough(new TransformStream(), { signal }) ?? null
    const { headers } = response
    for await (const item of items({ body, headers, text: () => response.text() }, source)) {
      throwIfAborted(signal)
      const value = unwrap ? unwrap(item, stream.operation.descriptor, response) : item
      yield decode ? decode(value) : value
    }
  } catch (thrown) {
    throw toStreamError(stream, thrown, signal)
  }
}

async function* readStreamItems(
  stream: AnyStream,
  input: AnyInput,
  { reconnect, ...options }: CallOptions & ReconnectOption,
): AsyncGenerator<unknown, void, undefined> {
  const signal = options.signal ?? undefined
  if (!reconnect) {
    return yield* readConnection(stream, await openStream(stream, input, options), signal)
  }
  if (!stream.descriptor.isResumable) {
    const reason = 'only a GET request for server-sent events can reconnect'
    throw createApiError(stream.operation.descriptor, 'validation', {}, reason)
  }
  const connector: StreamConnector = {
    open: (middleware) => openStream(stream, input, options, middleware),
    read: (response, source) => readConnection(stream, response, signal, source),
  }
  try {
    yield* readWithReconnect(connector, signal)
  } catch (thrown) {
    // A middleware's own error is rethrown unchanged, as in any other call.
    throw signal?.aborted || thrown instanceof SyntaxError
      ? toStreamError(stream, thrown, signal)
      : thrown
  }
}

/** Creates the generated stream function of an operation, such as `createChatStream`. */
export function createStream(operation: AnyOperation, descriptor: StreamDescriptor): AnyStream {
  const call = (input: AnyInput = {}, options: CallOptions & ReconnectOption = {}) =>
    readStreamItems(stream, input, options)
  const stream: AnyStream = Object.assign(call, { operation, descriptor })
  return stream
}
