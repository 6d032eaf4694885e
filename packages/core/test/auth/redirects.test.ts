import axios from 'axios'
import { afterEach, expect, test, vi } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { type Handler, sendJson, startServer } from '../support/server.ts'

const { load } = await generateFrom(`
openapi: 3.1.0
info: { title: Notes, version: '1' }
security: [{ key: [], token: [] }]
paths:
  /notes:
    get: { operationId: getNotes }
    post:
      operationId: addNote
      requestBody: { content: { application/json: { schema: {} } } }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-API-Key }
    token: { type: http, scheme: bearer }
`)
const { getNotes, addNote } = await load()
const { createClient, fromAxios, withProgress } = await load('client.js')

afterEach(() => vi.unstubAllGlobals())

const redirectTo =
  (location: string, status = 302): Handler =>
  ({ url }, response) =>
    url === '/notes' ? response.writeHead(status, { location }).end('Moved') : sendJson(response, 1)

async function startApi(handler: Handler, config = {}) {
  const api = await startServer(handler)
  const auth = { key: 'made-up', token: 'also-made-up' }
  return { api, apiClient: createClient({ baseUrl: api.url, auth, ...config }) }
}

test.each([
  ['from `auth`', {}],
  ['from `headers`', { auth: {}, headers: { 'x-api-key': 'made-up', cookie: 'a=1' } }],
  ['through axios', { fetch: fromAxios(axios.create({ proxy: false })) }],
])('a key %s does not follow a redirect to another origin', async (_, config) => {
  const storage = await startServer((_, response) => sendJson(response, ['note']))
  const { api, apiClient } = await startApi(redirectTo(`${storage.url}/file`), config)
  const { data, response } = await getNotes.raw({}, { apiClient, headers: { range: 'bytes=0-' } })

  expect([data, response.redirected]).toEqual([['note'], true])
  expect(api.requests[0].headers['x-api-key']).toBe('made-up')
  const [{ headers }] = storage.requests
  expect(headers.range).toBe('bytes=0-')
  expect(JSON.stringify(headers)).not.toMatch(/made-up|a=1/)
})

test('credentials follow a redirect within the origin, but do not come back to it', async () => {
  const other = await startServer((_, response) =>
    response.writeHead(302, { location: `${api.url}/back` }).end(),
  )
  const locations = { '/notes': 'notes/', '/notes/': other.url }
  const { api, apiClient } = await startApi(({ url }, response) =>
    url in locations
      ? response.writeHead(307, { location: locations[url] }).end()
      : sendJson(response, 1),
  )
  await getNotes({}, { apiClient })
  expect(
    api.requests.map(({ url, headers }) => [url, headers['x-api-key'], headers.authorization]),
  ).toEqual([
    ['/notes', 'made-up', 'Bearer also-made-up'],
    ['/notes/', 'made-up', 'Bearer also-made-up'],
    ['/back', undefined, undefined],
  ])
})

test.each([301, 302, 303, 307, 308])('a write follows a %i as it does in fetch', async (status) => {
  const { api, apiClient } = await startApi(redirectTo('/moved', status))
  const headers = { 'content-type': 'application/json' }
  await fetch(`${api.url}/notes`, { method: 'POST', headers, body: '"é"' })
  await addNote({ body: 'é' }, { apiClient })
  await addNote({ body: 'é' }, { apiClient, ...withProgress(() => {}) })

  const sent = api.requests.map(({ method, url, body, headers }) => {
    return [method, url, body, headers['content-type'], headers['content-length']]
  })
  expect(sent.slice(2, 4)).toEqual(sent.slice(0, 2))
  expect(sent.slice(4)).toEqual(sent.slice(0, 2))
})

test.each([
  ['/notes', /too many redirects/],
  ['data:,1', /not HTTP/],
  ['http://[', /Invalid URL/],
])('a redirect to %s is a network error', async (location, message) => {
  const { apiClient } = await startApi(redirectTo(location))
  const { error } = await getNotes.safe({}, { apiClient })
  expect(error).toMatchObject({ kind: 'network', message: expect.stringMatching(message) })
})

test("the call's own `redirect` option is kept", async () => {
  const { api, apiClient } = await startApi(redirectTo('/moved'))
  expect((await getNotes.safe({}, { apiClient, redirect: 'manual' })).error.status).toBe(302)
  expect((await getNotes.safe({}, { apiClient, redirect: 'error' })).error.kind).toBe('network')
  expect(api.requests).toHaveLength(2)
})

test('an abort reaches the request after a redirect', async () => {
  const controller = new AbortController()
  const storage = await startServer(() => controller.abort())
  const { apiClient } = await startApi(redirectTo(storage.url))
  await expect(getNotes({}, { apiClient, signal: controller.signal })).rejects.toMatchObject({
    name: 'AbortError',
  })
})

test('a browser, which would hide the redirect, is left to follow it', async () => {
  vi.stubGlobal('location', new URL('http://127.0.0.1/'))
  const { apiClient } = await startApi(() => {}, {
    fetch: ({ redirect }: Request) => Response.json(redirect),
  })
  expect(await getNotes({}, { apiClient })).toBe('follow')
})
