import { once } from 'node:events'
import { createServer, request as httpRequest, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeEach, expect, test, vi } from 'vitest'
import { compile } from './support/compile.ts'
import { generateFrom } from './support/generate.ts'
import { sendJson, startServer } from './support/server.ts'

const paths = {
  '/mugs': { get: {}, post: {} },
  '/mugs/{id}': { get: {}, delete: {} },
  '/files/{name}.{type}': { get: {} },
  '/café': { get: {} },
  '/admin': { get: { tags: ['internal'] } },
}
const api = await generateFrom({ paths }, { proxy: true, exclude: { tags: 'internal' } })
const { createProxy } = await api.load('proxy.js')
const target = await startServer()
const log = vi.spyOn(console, 'error').mockImplementation(() => {})

let proxy = createProxy({})
const configure = (options = {}) => {
  proxy = createProxy({ target: `${target.url}/v1/`, prefix: '/bff', ...options })
}
const front = createServer((request, response) => proxy.handler(request, response))
await once(front.listen(0, '127.0.0.1'), 'listening')
const { port } = front.address() as AddressInfo
afterAll(() => void front.close().closeAllConnections())

beforeEach(() => {
  configure()
  target.requests.length = 0
  target.handler = (_, response) => sendJson(response, { ok: true })
})

/** Unlike fetch, this sends a path and headers exactly as given. */
const open = (path: string, method = 'GET', headers = {}) =>
  httpRequest({ host: '127.0.0.1', port, path, method, headers })

async function call(path: string, method = 'GET', headers = {}, body?: string) {
  const [response] = (await once(open(path, method, headers).end(body), 'response')) as [
    IncomingMessage,
  ]
  return { status: response.statusCode, headers: response.headers, body: await text(response) }
}

test('the types fit both routers', async () => {
  const route = `import { createProxy } from 'virtual:api/proxy'
    export const { GET, POST, handler } = createProxy({ target: undefined, prefix: '/a', cookie: 's', timeout: 1 })
    same<typeof GET, (request: Request) => Promise<Response>>(true)`
  expect(await compile(api.root, { 'route.ts': route })).toBe('')
})

test('the proxy forwards the path, query, headers and body', async () => {
  const request = new Request('http://app.test/bff/mugs?a=%2F&a=2', {
    method: 'POST',
    body: 'x',
    headers: { 'x-a': '1' },
  })
  expect(await (await proxy.POST(request)).json()).toEqual({ ok: true })
  for (const path of ['/mugs/a%20b', '/mugs/100%25', '/mugs/v1.2', '/files/a.b.txt', '/caf%C3%A9'])
    await call(`/bff${path}`)
  expect(target.requests[0]).toMatchObject({ method: 'POST', body: 'x', headers: { 'x-a': '1' } })
  expect(target.requests.map(({ url }) => url)).toEqual(
    [
      '/mugs?a=%2F&a=2',
      '/mugs/a%20b',
      '/mugs/100%25',
      '/mugs/v1.2',
      '/files/a.b.txt',
      '/caf%C3%A9',
    ].map((path) => `/v1${path}`),
  )
})

test.each([
  ...['/admin', '/mugs/1/x', '/mugs/', '//mugs', '/files/a', '/files/.txt', 'x/mugs'].map(
    (path) => `/bff${path}`,
  ),
  ...[
    '..',
    '%2e%2E',
    '.%2e/admin',
    '..%2fadmin',
    '1%2Fx',
    '1%5Cx',
    '..\\admin',
    '%252e%252e',
    '1%252fx',
    '..;',
    '..%20',
    '.%09.',
    '1%00',
  ].map((id) => `/bff/mugs/${id}`),
  '/mugs',
  '//elsewhere.test/bff/mugs',
])('the proxy rejects %s', async (path) => {
  expect((await call(path)).status).toBe(404)
  expect(target.requests).toEqual([])
})

test('the proxy rejects a method that the spec does not have', async () => {
  expect(await call('/bff/mugs/1', 'PUT')).toMatchObject({
    status: 405,
    headers: { allow: 'GET, DELETE' },
  })
  expect((await call('/bff/mugs', 'TRACE')).status).toBe(405)
  expect(target.requests).toEqual([])
})

test('the proxy drops hop-by-hop and rerouting headers, both ways', async () => {
  const private_ = {
    connection: 'x-hop',
    'x-hop': '1',
    'proxy-authorization': 'a',
    'x-middleware-rewrite': 'a',
  }
  target.handler = (_, response) =>
    response
      .writeHead(200, { ...private_, 'set-cookie': ['a=1', 'b=2'], 'content-encoding': 'gzip' })
      .end(gzipSync('hello'))
  const rerouting = {
    'x-http-method-override': 'DELETE',
    'x-original-url': '/admin',
    'x-forwarded-host': 'a',
    te: 'trailers',
  }
  const response = await call('/bff/mugs', 'GET', { ...private_, ...rerouting, host: 'app.test' })

  const [{ headers }] = target.requests
  expect(headers.host).toBe(new URL(target.url).host)
  expect(
    Object.keys({ ...headers, ...response.headers }).filter((name) =>
      /^(x-|proxy-|te$|content-encoding)/.test(name),
    ),
  ).toEqual([])
  expect(response).toMatchObject({ body: 'hello', headers: { 'set-cookie': ['a=1', 'b=2'] } })
})

test('the proxy follows no redirect, and points links back at itself', async () => {
  const link = `<${target.url}/v1/mugs?page=2>; rel="next"`
  target.handler = (_, response) =>
    response.writeHead(302, { location: `${target.url}/v1/mugs/2`, link }).end()
  expect(await call('/bff/mugs/1')).toMatchObject({
    status: 302,
    headers: { location: '/bff/mugs/2', link: '</bff/mugs?page=2>; rel="next"' },
  })
  expect(target.requests).toHaveLength(1)
})

test("the proxy knows Next's basePath, whether or not the URL still has it", async () => {
  vi.stubEnv('__NEXT_ROUTER_BASEPATH', '/shop')
  configure()
  vi.unstubAllEnvs()
  target.handler = (_, response) => response.writeHead(302, { location: '/v1/mugs/2' }).end()
  for (const path of ['/bff/mugs/1', '/shop/bff/mugs/1']) {
    expect((await call(path)).headers.location).toBe('/shop/bff/mugs/2')
  }
})

test('the proxy turns the cookie into a bearer token', async () => {
  configure({ cookie: 'session' })
  const response = await call('/bff/mugs', 'GET', {
    cookie: 'my-session=no; session=a%3Db; theme=dark',
    'sec-fetch-site': 'cross-site',
  })
  expect(target.requests[0].headers).toMatchObject({
    authorization: 'Bearer a=b',
    cookie: 'my-session=no; theme=dark',
  })
  expect(response.headers.vary).toBe('Cookie')
  await call('/bff/mugs', 'GET', { cookie: 'session=a%0D%0Ax' })
  expect(target.requests[1].headers).not.toHaveProperty('authorization')
})

test.each([
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ 'sec-fetch-site': 'same-site' }, 403],
  [{ origin: 'https://elsewhere.test' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'same-origin' }, 200],
  [{ origin: 'https://app.test' }, 200],
  [{}, 200],
])('with a cookie, a write with %j gets %i', async (headers, status) => {
  configure({ cookie: 'session' })
  expect(
    (await call('/bff/mugs/1', 'DELETE', { ...headers, host: 'app.test', cookie: 'session=a' }))
      .status,
  ).toBe(status)
  expect(target.requests).toHaveLength(status === 200 ? 1 : 0)
})

test('the proxy streams both ways, and a visitor who leaves ends the call', async () => {
  const echo = createServer((request, response) => request.pipe(response))
  await once(echo.listen(0, '127.0.0.1'), 'listening')
  configure({ target: `http://127.0.0.1:${(echo.address() as AddressInfo).port}` })
  const arrival = once(echo, 'request')
  const upload = open('/bff/mugs', 'POST').on('error', () => {})
  upload.write('first')
  const [response] = await once(upload, 'response')
  expect(String(await once(response, 'data'))).toBe('first')

  const [, targetResponse] = await arrival
  upload.destroy()
  await once(targetResponse, 'close')
  expect(targetResponse.writableEnded).toBe(false)
  echo.close()
})

test('the proxy responds with 502 or 504, and only logs the cause', async () => {
  configure({ timeout: 50 })
  target.handler = () => {}
  expect((await call('/bff/mugs')).status).toBe(504)

  configure()
  target.handler = (_, response) => response.destroy()
  expect(await call('/bff/mugs')).toMatchObject({
    status: 502,
    body: '{"message":"The API could not be reached."}',
  })
  configure({ target: undefined })
  expect((await call('/bff/mugs')).status).toBe(502)
  expect(log).toHaveBeenLastCalledWith(expect.stringContaining('set `target`'))
})
