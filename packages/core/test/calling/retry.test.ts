import { afterEach, expect, test, vi } from 'vitest'
import { collectGarbage } from '../support/garbage.ts'
import { PETS_SPEC } from '../support/pets.ts'
import type { Handler } from '../support/server.ts'
import { catchError, respondWith, serve } from '../support/wire.ts'

const { api, load, server } = await serve(PETS_SPEC)
const { createClient, retry } = await load('client.js')

/** The server sends these responses in order, and then repeats the last one. */
function setUpRetry(responses: Handler[], settings: object = {}, config: object = {}) {
  server.requests.length = 0
  server.handler = (...exchange) =>
    (responses[server.requests.length - 1] ?? responses.at(-1))?.(...exchange)
  const apiClient = createClient(config)
  apiClient.use(retry({ delay: 1, ...settings }))
  return { apiClient }
}

const hangUp: Handler = (_, response) => response.destroy()
const respondBusy =
  (retryAfter: string): Handler =>
  (_, response) =>
    response.writeHead(429, { 'retry-after': retryAfter }).end()

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

test('a temporary server error and a lost connection are retried', async () => {
  expect(
    await api.listPets({}, setUpRetry([respondWith(503), hangUp, respondWith(204)])),
  ).toBeNull()
  expect(server.requests).toHaveLength(3)
})

test.each([
  [
    'the last failure is thrown',
    [respondWith(500), respondWith(502), respondWith(503)],
    {},
    503,
    3,
  ],
  ['`retries` limits the attempts', [respondWith(500)], { retries: 0 }, 500, 1],
  ['a client error is not retried', [respondWith(404)], {}, 404, 1],
  ['`statuses` chooses others', [respondWith(409), respondWith(503)], { statuses: [409] }, 503, 2],
  ['a Retry-After beyond `maxDelay` is final', [respondBusy('31')], {}, 429, 1],
])('%s', async (_, responses, settings, status, attempts) => {
  expect(await catchError(api.listPets({}, setUpRetry(responses, settings)))).toMatchObject({
    status,
  })
  expect(server.requests).toHaveLength(attempts)
})

test('a POST is retried only if asked for, and then with its body', async () => {
  const input = { body: { name: 'Rex' } }
  await catchError(api.createPet(input, setUpRetry([respondWith(503)])))
  expect(server.requests).toHaveLength(1)
  await catchError(api.createPet(input, setUpRetry([respondWith(503)], { methods: ['post'] })))
  expect(server.requests.map(({ body }) => body)).toEqual(Array(3).fill('{"name":"Rex"}'))
})

test.each([
  [undefined, [300, 600, 1200, 2000]],
  ['-1', [300, 600, 1200, 2000]],
  ['2', [2000, 2000, 2000, 2000]],
  ['Thu, 01 Jan 1970 00:00:01 GMT', [1000, 0, 0, 0]],
])('with Retry-After %s, the pauses are %j', async (retryAfter, expected) => {
  vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  vi.spyOn(Math, 'random').mockReturnValue(0)
  const times: number[] = []
  const fetch = () => {
    times.push(Date.now())
    const headers = new Headers(retryAfter ? { 'retry-after': retryAfter } : {})
    return new Response(null, { status: 503, headers })
  }
  const settings = { retries: 4, delay: undefined, maxDelay: 2000 }
  const call = catchError(api.listPets({}, setUpRetry([], settings, { fetch })))
  await vi.runAllTimersAsync()
  await call
  expect(times.slice(1).map((time, index) => time - (times[index] as number))).toEqual(expected)
})

test('a pause ends with the timeout, which is told apart from an abort', async () => {
  const timed = setUpRetry([respondBusy('30')], {}, { timeout: 100 })
  expect(await catchError(api.listPets({}, timed))).toMatchObject({ kind: 'timeout' })
  const controller = new AbortController()
  const fetch = () => {
    setTimeout(() => controller.abort())
    return new Response(null, { status: 503 })
  }
  const options = { ...setUpRetry([], { delay: 20_000 }, { fetch }), signal: controller.signal }
  expect(await catchError(api.listPets({}, options))).toMatchObject({ name: 'AbortError' })
})

test('an attempt can be aborted after a garbage collection, and is the last', async () => {
  const controller = new AbortController()
  const options = setUpRetry([() => collectGarbage().then(() => controller.abort())])
  const call = api.listPets({}, { ...options, signal: controller.signal })
  expect(await catchError(call)).toMatchObject({ name: 'AbortError' })
  expect(server.requests).toHaveLength(1)
})
