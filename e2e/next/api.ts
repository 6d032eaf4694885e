import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

function sendJson(response: ServerResponse, value: unknown) {
  response.setHeader('content-type', 'application/json').end(JSON.stringify(value))
}

/**
 * Starts an API that lists one item. The start of a path can change how it responds:
 * - `/live` responds to the first chunk of a body, and does not wait for the rest.
 * - `/moved/307` redirects with that status.
 * - `/always/503` fails with that status.
 * - `/once/503` fails with that status, but only the first request since `reset`.
 */
export async function startApi() {
  const requests: { method?: string; length?: string; key?: unknown; body: string }[] = []

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const { method, url = '', headers } = request
    if (url.startsWith('/live')) return sendJson(response, String(await once(request, 'data')))
    const body = await text(request)
    const length = headers['content-length'] ?? headers['transfer-encoding']
    const key = headers['x-key'] ?? /key=(\w+)/.exec(url)?.[1]
    requests.push({ method, length, key, body })

    const [, kind, status, location] = /^\/(moved|once|always)\/(\d+)(.*)/.exec(url) ?? []
    if (kind === 'moved') return response.writeHead(Number(status), { location }).end()
    const isFailing = kind === 'always' || (kind === 'once' && requests.length === 1)
    if (isFailing) return response.writeHead(Number(status)).end()
    sendJson(response.setHeader('location', '/kites/1'), [{ id: 1, name: body || 'Delta' }])
  }

  const server = createServer((request, response) => {
    handle(request, response).catch(() => response.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    reset: () => void requests.splice(0),
    close: () => server.close().closeAllConnections(),
  }
}
