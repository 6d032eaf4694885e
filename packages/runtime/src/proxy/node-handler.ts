// Node's own types are not imported, so that the folder compiles in an app without them.

/** The parts of Node's `IncomingMessage` that the proxy uses. */
export interface NodeRequest extends AsyncIterable<Uint8Array> {
  method?: string | undefined
  url?: string | undefined
  headers: Record<string, string | string[] | undefined>
  readableEnded: boolean
}

/** The parts of Node's `ServerResponse` that the proxy uses. */
export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string | string[]>): unknown
  flushHeaders(): void
  write(chunk: Uint8Array): boolean
  /** Compression middleware adds this method, and buffers a stream's items until it is called. */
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
    // Skip HTTP/2's pseudo-headers, which start with a colon.
    if (name.startsWith(':')) continue
    for (const value of [values].flat()) headers.append(name, value)
  }
  const hasBody = method !== 'GET' && method !== 'HEAD' && declaresBody(headers)
  if (hasBody && incoming.readableEnded) {
    throw new Error(
      'The request body was already read. Export `config = { api: { bodyParser: false } }`.',
    )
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
  response: Response,
  outgoing: NodeResponse,
  signal: AbortSignal,
): Promise<void> {
  const headers: Record<string, string[]> = Object.create(null)
  response.headers.forEach((value, name) => {
    headers[name] = [...(headers[name] ?? []), value]
  })
  const entries = Object.entries(headers).map(([name, values]) => [
    name,
    values.length > 1 ? values : values[0],
  ])
  outgoing.writeHead(response.status, Object.fromEntries(entries))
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
  // Destroy the connection if the body fails, so a truncated response does not look complete.
  await response.body
    ?.pipeTo(new WritableStream({ write }), { signal })
    .catch(() => outgoing.destroy())
  outgoing.end()
}

/** Adapts a handler for `Request` and `Response` to Node's request and response objects. */
export const toNodeHandler =
  (handle: (request: Request) => Promise<Response>) =>
  async (incoming: NodeRequest, outgoing: NodeResponse): Promise<void> => {
    const disconnect = new AbortController()
    outgoing.on('close', () => disconnect.abort())
    // `new Request` throws for these methods, so no generated operation can have them.
    const isForbidden = /^(CONNECT|TRACE|TRACK)$/.test(incoming.method ?? '')
    const response = isForbidden
      ? new Response(null, { status: 405 })
      : await handle(toFetchRequest(incoming, disconnect.signal))
    await writeResponse(response, outgoing, disconnect.signal)
  }
