import type { CallOptions } from './client.js'
import type { AnyInput, Values } from './descriptor.js'
import { isJson } from './media.js'
import type { AnyOperation, Arguments } from './operation.js'
import { contentTypeOf } from './response.js'
import { failure, sendThrough } from './send.js'
import type { ItemReader } from './streams.js'

/** The request is sent when the first item is asked for, and is closed when the loop is left. */
export type Stream<Input, Item> = (
  ...args: Arguments<Input, CallOptions>
) => AsyncGenerator<Item, void, undefined>

export interface StreamPlan {
  accept: string
  items: ItemReader
  /** The part of the input whose `stream` flag asks for a stream in place of the whole. */
  flag?: 'body' | 'query'
}

export interface AnyStream extends Stream<AnyInput, unknown> {
  operation: AnyOperation
  /** A dev server swaps it, as it does an operation's. */
  descriptor: StreamPlan
}

/** The client's timeout covers the wait for the reply, not the life of the stream. */
async function open(
  { operation, descriptor: plan }: AnyStream,
  input: AnyInput,
  options: CallOptions,
): Promise<Response> {
  const client = operation.clientFor(options)
  const { timeout } = client.state().config
  const late = new AbortController()
  const timer =
    timeout &&
    setTimeout(() => late.abort(new DOMException('no reply in time', 'TimeoutError')), timeout)
  const signal = options.signal ? AbortSignal.any([options.signal, late.signal]) : late.signal
  const state = () => ({ ...client.state(), config: { ...client.state().config, timeout: 0 } })

  const { accept, flag } = plan
  const descriptor = { ...operation.descriptor, accept, read: async () => null }
  const asked = flag ? { ...input, [flag]: withFlag(input[flag]) } : input
  try {
    return (await sendThrough(descriptor, { ...client, state }, asked, { ...options, signal }))
      .response
  } finally {
    clearTimeout(timer)
  }
}

function withFlag(values: unknown): unknown {
  if (!(values instanceof FormData || values instanceof URLSearchParams))
    return { ...(values as Values), stream: true }
  values.set('stream', 'true')
  return values
}

async function* itemsOf(
  stream: AnyStream,
  input: AnyInput,
  options: CallOptions,
): AsyncGenerator<unknown, void, undefined> {
  const response = await open(stream, input, options)
  const { accept, items } = stream.descriptor
  const { signal } = options
  // Node may have collected the request by now, and then passes no abort on to its body.
  const body = signal
    ? response.body?.pipeThrough(new TransformStream(), { signal })
    : response.body
  try {
    const type = contentTypeOf(response)
    // Read as events, a page or a whole JSON reply would be a stream that is merely empty.
    if (/html/.test(type) || (isJson(type) && accept.startsWith('text/'))) {
      body?.cancel().catch(() => {})
      throw new SyntaxError(`the reply is ${type}, not a stream`)
    }
    for await (const item of items(new Response(body))) {
      signal?.throwIfAborted()
      yield item
    }
  } catch (thrown) {
    const cause = signal?.aborted ? signal.reason : thrown
    if (cause?.name === 'TimeoutError')
      throw failure(stream.operation.descriptor, 'timeout', { cause })
    if (signal?.aborted) throw cause
    throw failure(stream.operation.descriptor, cause instanceof SyntaxError ? 'parse' : 'network', {
      cause,
    })
  }
}

export function streamOf(operation: AnyOperation, descriptor: StreamPlan): AnyStream {
  const call = (input: AnyInput = {}, options: CallOptions = {}) => itemsOf(stream, input, options)
  const stream: AnyStream = Object.assign(call, { operation, descriptor })
  return stream
}
