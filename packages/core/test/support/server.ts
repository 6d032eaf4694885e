import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { afterAll } from 'vitest'

export interface Received {
  method: string
  /** As it was on the wire. */
  url: string
  headers: IncomingHttpHeaders
  bytes: Buffer
  body: string
}

export type Handler = (request: Received, response: ServerResponse) => unknown

export function sendJson(response: ServerResponse, value: unknown, status = 200) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))
}

const closers: (() => void)[] = []

afterAll(() => {
  for (const close of closers.splice(0)) close()
})

/** A loopback server that records its requests. `handler` may be replaced at any time. */
export async function startServer(handler: Handler = (_, response) => sendJson(response, {})) {
  const server = createServer(async (request, response) => {
    const bytes = await buffer(request).catch(() => undefined)
    if (!bytes) return
    const { method = '', url = '', headers } = request
    const received = { method, url, headers, bytes, body: bytes.toString() }
    handle.requests.push(received)
    await handle.handler(received, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => server.close().closeAllConnections()
  closers.push(close)
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const handle = { url, requests: [] as Received[], handler, close }
  return handle
}
