import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

export const SPEC = fileURLToPath(new URL('openapi.yaml', import.meta.url))
export const SECRET_COOKIE = 'renewed=top-secret'

/** Serves the spec's API. A visitor's name is their `session` cookie, and there are no pets. */
export async function startBackend() {
  const browserRequests: string[] = []
  const server = createServer(({ url = '', headers }, response) => {
    if (headers['user-agent']?.includes('Chrome')) browserRequests.push(url)
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('content-type', 'application/json')
    if (url === '/me') {
      const name = /session=([\w-]+)/.exec(headers.cookie ?? '')?.[1] ?? 'nobody'
      response.end(JSON.stringify({ name }))
    } else {
      response.writeHead(404, { 'set-cookie': SECRET_COOKIE }).end('{ "message": "No such pet" }')
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  afterAll(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, browserRequests }
}
