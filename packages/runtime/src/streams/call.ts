import type { CallOptions, InternalClient } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import { ApiError, type ApiErrorKind } from '../http/error.js'
import { isJson } from '../http/media-type.js'
import type { AnyOperation, Arguments } from '../http/operation.js'
import { getContentType } from '../http/response.js'
import { type Defined, failure, sendThrough, unwrapData } from '../http/send.js'
import type { Values } from '../utils/values.js'
import type { ItemReader } from './framing.js'

/** The request is sent when the first item is asked for, and is closed when the loop is left. */
export type Stream<Input, Item> = (
  ...args: Arguments<Input, CallOptions>
) => AsyncGenerator<Item, void, undefined>

export interface StreamDescriptor {
  accept: string
  items: ItemReader
  /** For GraphQL, gives the item in an event, or throws its errors. */
  unwrap?(event: unknown, descriptor: Defined, response: Response): unknown
  /** The part of the input whose `stream` flag asks for a stream in place of the whole. */
  flag?: 'body' | 'query'
}

export interface AnyStream extends Stream<AnyInput, unknown> {
  operation: AnyOperation
  /** A dev server swaps it, as it does an operation's. */
  descriptor: StreamDescriptor
}

/** The client, less the settings that are meant for whole replies. */
function toStreamClient(client: InternalClient): InternalClient {
  const state = () => {
    const { config, middleware } = client.state()
    const headers = new Headers(config.headers)
    headers.delete('accept')
    return { config: { ...config, headers, timeout: undefined }, middleware }
  }
  return { ...client, state }
}

/** Gives a copy, since the caller may send the same values again for a whole reply. */
function addStreamFlag(values: unknown): unknown {
  if (values instanceof URLSearchParams) {
    const copy = new URLSearchParams(values)
    copy.set('stream', 'true')
    return copy
  }
  if (values instanceof FormData) {
    const copy = new FormData()
    for (const [name, value] of values) copy.append(name, value)
    copy.set('stream', 'true')
    return copy
  }
  return { ...(values as Values), stream: true }
}

/** The client's timeout covers the wait for the reply, not the life of the stream. */
async function openStream(
  stream: AnyStream,
  input: AnyInput,
  options: CallOptions,
): Promise<Response> {
  const { accept, flag } = stream.descriptor
  // The body is left unread.
  const descriptor = { ...stream.operation.descriptor, accept, read: async () => null, isRaw: true }
  const streamInput = flag ? { ...input, [flag]: addStreamFlag(input[flag]) } : input

  const client = stream.operation.clientFor(options)
  const { timeout } = client.state().config
  const timeoutController = new AbortController()
  const expire = () => timeoutController.abort(new DOMException('no reply in time', 'TimeoutError'))
  const timer = timeout ? setTimeout(expire, timeout) : undefined
  const signal = AbortSignal.any([
    timeoutController.signal,
    ...(options.signal ? [options.signal] : []),
  ])
  try {
    const result = await sendThrough(descriptor, toStreamClient(client), streamInput, {
      ...options,
      signal,
    })
    unwrapData(descriptor, result)
    return result.response
  } finally {
    clearTimeout(timer)
  }
}

/** Read as events, a page or a whole JSON reply would pass for a stream that is merely empty. */
function assertIsStream(response: Response, accept: string): void {
  const type = getContentType(response)
  if (!/html/i.test(type) && !(isJson(type) && /event-stream/i.test(accept))) return
  response.body?.cancel().catch(() => {})
  throw new SyntaxError(`the reply is ${type}, not a stream`)
}

const getErrorKind = (cause: unknown): ApiErrorKind => {
  if ((cause as Error | undefined)?.name === 'TimeoutError') return 'timeout'
  return cause instanceof SyntaxError ? 'parse' : 'network'
}

async function* readStreamItems(
  stream: AnyStream,
  input: AnyInput,
  options: CallOptions,
): AsyncGenerator<unknown, void, undefined> {
  const response = await openStream(stream, input, options)
  const { accept, items, unwrap } = stream.descriptor
  const signal = options.signal ?? undefined
  try {
    assertIsStream(response, accept)
    // Node may have collected the request by now, and then passes no abort on to its body.
    const body = response.body?.pipeThrough(new TransformStream(), { signal })
    for await (const item of items(new Response(body))) {
      signal?.throwIfAborted()
      yield unwrap ? unwrap(item, stream.operation.descriptor, response) : item
    }
  } catch (thrown) {
    if (thrown instanceof ApiError) throw thrown
    const cause = signal?.aborted ? signal.reason : thrown
    const kind = getErrorKind(cause)
    if (signal?.aborted && kind !== 'timeout') throw cause
    throw failure(stream.operation.descriptor, kind, { cause })
  }
}

export function createStream(operation: AnyOperation, descriptor: StreamDescriptor): AnyStream {
  const call = (input: AnyInput = {}, options: CallOptions = {}) =>
    readStreamItems(stream, input, options)
  const stream: AnyStream = Object.assign(call, { operation, descriptor })
  return stream
}
