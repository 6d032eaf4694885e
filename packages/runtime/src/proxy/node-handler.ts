// Node's own types are not imported, so that the folder compiles in an app without them.

export interface NodeRequest extends AsyncIterable<Uint8Array> {
  method?: string | undefined
  url?: string | undefined
  headers: Record<string, string | string[] | undefined>
  readableEnded: boolean
}

export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string | string[]>): unknown
  flushHeaders(): void
  write(chunk: Uint8Array): boolean
  /** Added by compression middleware, which holds a stream's items back without it. */
  flush?(): void
  end(): unknown
  destroy(): unknown
  on(event: 'close' | 'drain', listener: () => void): unknown
}

function toBodyStream(incoming: NodeRequest): ReadableStream<Uint8Array> {
  const chunks = incoming[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
}

function toFetchRequest(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET', url = '/' } = incoming
  const headers = new Headers()
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    // HTTP/2's pseudo-headers start with a colon.
    if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value)
  }
  const hasBody = method !== 'GET' && method !== 'HEAD' && declaresBody(headers)
  if (hasBody && incoming.readableEnded) {
    throw new Error('The body was read already. Export `config = { api: { bodyParser: false } }`.')
  }
  const init = {
    method,
    headers,
    signal,
    body: hasBody ? toBodyStream(incoming) : null,
    duplex: 'half' as const,
  }
  return new Request(`http://localhost/${url.replace(/^\//, '')}`, init)
}

const declaresBody = (headers: Headers): boolean =>
  headers.has('transfer-encoding') || Number(headers.get('content-length')) > 0

async function writeResponse(
  reply: Response,
  outgoing: NodeResponse,
  signal: AbortSignal,
): Promise<void> {
  const headers: Record<string, string[]> = Object.create(null)
  reply.headers.forEach((value, name) => {
    headers[name] = [...(headers[name] ?? []), value]
  })
  const entries = Object.entries(headers).map(([name, values]) => [
    name,
    values.length > 1 ? values : values[0],
  ])
  outgoing.writeHead(reply.status, Object.fromEntries(entries))
  outgoing.flushHeaders()

  let resume = (): void => {}
  outgoing.on('drain', () => resume())
  signal.addEventListener('abort', () => resume())
  const write = (chunk: Uint8Array): Promise<void> | undefined => {
    const hasRoom = outgoing.write(chunk)
    outgoing.flush?.()
    if (hasRoom) return undefined
    return new Promise((resolve) => {
      resume = resolve
    })
  }
  // A reply that breaks off must not look complete.
  await reply.body
    ?.pipeTo(new WritableStream({ write }), { signal })
    .catch(() => outgoing.destroy())
  outgoing.end()
}

/** Makes a handler for Node's request and response of one for fetch's. */
export const forNode =
  (handle: (request: Request) => Promise<Response>) =>
  async (incoming: NodeRequest, outgoing: NodeResponse): Promise<void> => {
    const disconnect = new AbortController()
    outgoing.on('close', () => disconnect.abort())
    // fetch refuses these methods, and no spec's operation can have them.
    const isForbidden = /^(CONNECT|TRACE|TRACK)$/.test(incoming.method ?? '')
    const reply = isForbidden
      ? new Response(null, { status: 405 })
      : await handle(toFetchRequest(incoming, disconnect.signal))
    await writeResponse(reply, outgoing, disconnect.signal)
  }
