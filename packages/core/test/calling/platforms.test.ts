import { getEventListeners } from 'node:events'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { sendJson, startServer } from '../support/server.ts'

const OPERATIONS = `
openapi: 3.1.0
info: { title: Notes, version: '1' }
paths:
  /notes:
    get: { operationId: listNotes, responses: { '200': { description: OK } } }
    post:
      operationId: createNote
      requestBody: { content: { application/json: { schema: { type: object } } } }
      responses: { '200': { description: OK } }
`
const SECURITY = `
security: [{ key: [] }]
components: { securitySchemes: { key: { type: apiKey, in: query, name: key } } }
`

const server = await startServer()

async function generateApi(spec: string) {
  const { load } = await generateFrom(spec, { proxy: true })
  return { ...(await load('index.js')), ...(await load('client.js')), ...(await load('proxy.js')) }
}

const plain = await generateApi(OPERATIONS)
const secured = await generateApi(OPERATIONS + SECURITY)

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

function forbid(object: object, ...names: string[]) {
  for (const name of names) {
    vi.spyOn(object as Record<string, () => never>, name).mockImplementation(() => {
      throw new Error(`${name} was called`)
    })
  }
}

describe('without `AbortSignal.any` and `AbortSignal.timeout`', () => {
  test.each([plain, secured])('a call times out, or aborts with its signal', async (api) => {
    forbid(AbortSignal, 'any', 'timeout')
    const controller = new AbortController()
    const call = (timeout: number) => {
      const apiClient = api.createClient({ baseUrl: server.url, timeout })
      return api.listNotes({}, { apiClient, signal: controller.signal })
    }
    server.handler = () => {}
    await expect(call(20)).rejects.toMatchObject({ kind: 'timeout' })
    server.handler = () => controller.abort('left')
    await expect(call(60_000)).rejects.toBe('left')
  })

  test('the proxy times out', async () => {
    forbid(AbortSignal, 'any', 'timeout')
    server.handler = () => {}
    const { GET } = plain.createProxy({ target: server.url, timeout: 20 })
    expect((await GET(new Request('http://app.test/notes'))).status).toBe(504)
  })
})

test.each([200, 500])('a call that ends with %i leaves no timer or listener', async (status) => {
  vi.useFakeTimers()
  const { signal } = new AbortController()
  const fetch = () => Response.json({}, { status })
  const apiClient = plain.createClient({ baseUrl: server.url, timeout: 60_000, fetch })
  await plain.listNotes.safe({}, { apiClient, signal })
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []])
})

test('a write with a key in its query follows a 307', async () => {
  server.handler = ({ url, body, headers }, response) =>
    url.startsWith('/old')
      ? response.writeHead(307, { location: '/notes' }).end()
      : sendJson(response, [body, headers['content-length']])
  const apiClient = secured.createClient({ baseUrl: `${server.url}/old`, auth: { key: 'k' } })
  expect(await secured.createNote({ body: {} }, { apiClient })).toEqual(['{}', '2'])
})

// e2e/next.test.ts runs the real server.
describe('where Next.js has marked the globals', () => {
  test('a stubbed global `fetch` gets a readable Request', async () => {
    vi.stubGlobal(Symbol.for('next-patch'), true)
    vi.stubGlobal('fetch', async (request: Request) => Response.json(await request.json()))
    const apiClient = plain.createClient({ baseUrl: server.url })
    expect(await plain.createNote({ body: { a: 1 } }, { apiClient })).toEqual({ a: 1 })
  })

  test('`retry` uses neither `Math.random` nor `Date.now`', async () => {
    vi.stubGlobal(Symbol.for('next-patch'), true)
    const responses = [
      new Response(null, { status: 503 }),
      new Response(null, { status: 429, headers: { 'retry-after': new Date(0).toUTCString() } }),
      Response.json('fine'),
    ]
    const apiClient = plain.createClient({ baseUrl: server.url, fetch: () => responses.shift() })
    apiClient.use(plain.retry({ delay: 1 }))
    // Node's own fetch reads the clock too, when an earlier test's connection ends.
    const stacks: string[] = []
    const recordStack = () => stacks.push(`${new Error().stack}`)
    vi.spyOn(Math, 'random').mockImplementation(recordStack)
    vi.spyOn(Date, 'now').mockImplementation(recordStack)
    expect(await plain.listNotes({}, { apiClient })).toBe('fine')
    expect(stacks.filter((stack) => stack.includes('/runtime/'))).toEqual([])
  })
})
