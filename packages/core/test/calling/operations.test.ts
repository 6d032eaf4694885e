import { beforeEach, describe, expect, test } from 'vitest'
import { PETS_SPEC, REX, SEVEN } from '../support/pets.ts'
import { sendJson, startServer } from '../support/server.ts'
import { catchError, respondWith, serve } from '../support/wire.ts'

const { api, load, server, sent } = await serve(PETS_SPEC)
const { ApiError, createClient } = await load('client.js')
const { getPet, listPets, createPet } = api

beforeEach(() => {
  server.handler = (_, response) => sendJson(response, REX)
})

describe('an operation', () => {
  test('.raw returns the response with the data, and does not throw for a 304', async () => {
    const result = await getPet.raw(SEVEN)
    expect(result).toMatchObject({ data: REX, status: 200, statusText: 'OK' })
    expect(result.headers.get('content-type')).toBe('application/json')
    expect(result.response).toBeInstanceOf(Response)
    server.handler = respondWith(304)
    expect(await getPet.raw(SEVEN)).toMatchObject({ data: null, status: 304 })
    server.handler = respondWith(404)
    expect((await catchError(getPet.raw(SEVEN))).status).toBe(404)
  })

  test('.safe returns the data or the error', async () => {
    expect(await getPet.safe(SEVEN)).toStrictEqual({ data: REX, error: undefined })
    server.handler = respondWith(404)
    expect(await getPet.safe(SEVEN)).toMatchObject({ data: undefined, error: { status: 404 } })
    expect((await getPet.safe({})).error.kind).toBe('validation')
  })

  test('.request and .url send nothing', async () => {
    const before = server.requests.length
    const request = await createPet.request({ body: REX }, { redirect: 'manual' })
    expect(request).toMatchObject({ method: 'POST', url: `${server.url}/pets`, redirect: 'manual' })
    expect(await request.json()).toEqual(REX)
    expect(listPets.url({ query: { limit: 0 } })).toBe(`${server.url}/pets?limit=0`)
    expect(getPet.url(SEVEN, { apiClient: createClient({ baseUrl: '/v2' }) })).toBe('/v2/pets/7')
    expect(() => getPet.url()).toThrow(ApiError)
    expect(server.requests).toHaveLength(before)
  })

  test.each([
    [undefined, {}],
    [{ query: {}, headers: undefined, body: undefined }, {}],
    [{ query: { limit: undefined }, headers: { 'X-Lang': null } }, {}],
    [{ query: { limit: 0, other: null } }, { query: { limit: 0 } }],
    [{ body: {} }, { body: {} }],
    [{ body: { a: null } }, { body: { a: null } }],
  ])('.key of %j holds %j', (input, keyInput) => {
    expect(listPets.key(input)).toStrictEqual(['api', 'listPets', keyInput])
  })

  test("can be handed to React Query, whose second argument is not the call's", async () => {
    const context = { client: {}, meta: undefined, mutationKey: ['a'] }
    expect((await sent(createPet({ body: REX }, context))).body).toBe(JSON.stringify(REX))
  })
})

describe('ApiError', () => {
  test('holds the response of an HTTP failure', async () => {
    server.handler = (_, response) => sendJson(response, { message: 'No such pet' }, 404)
    const error = await catchError(getPet(SEVEN))
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject({
      name: 'ApiError',
      kind: 'http',
      operation: 'getPet',
      status: 404,
      body: { message: 'No such pet' },
      message: 'getPet failed: 404 No such pet',
    })
    expect(error.headers.get('content-type')).toBe('application/json')
  })

  test.each([
    [{ title: 'Invalid', detail: 'Too old' }, 'Too old'],
    [{ detail: [{ loc: ['body'], msg: 'Field required' }] }, 'Field required'],
    [{ message: ['name is empty'], error: 'Bad Request' }, 'name is empty'],
    [{ error: { message: 'No credit' } }, 'No credit'],
    [{ error: 'invalid_grant', error_description: 'Expired' }, 'Expired'],
    [{ errors: [{ title: 'Taken' }] }, 'Taken'],
    [{ name: ['This field may not be blank.'] }, 'name: This field may not be blank.'],
    [{ ids: [1] }, 'Bad Request'],
    ['x'.repeat(400), 'x'.repeat(300)],
    ['<html>', 'Bad Request'],
    [{ error: true, message: 5 }, 'Bad Request'],
    [null, 'Bad Request'],
  ])('quotes the server in %j', async (body, message) => {
    server.handler = (_, response) => sendJson(response, body, 400)
    expect((await catchError(getPet(SEVEN))).message).toBe(`getPet failed: 400 ${message}`)
  })

  test('is of kind network when the connection fails, before or during the response', async () => {
    server.handler = (_, response) => response.destroy()
    const early = await catchError(getPet(SEVEN))
    server.handler = (_, response) => response.write('{', () => response.destroy())
    for (const error of [early, await catchError(getPet(SEVEN))]) {
      expect(error).toMatchObject({ kind: 'network', status: 0, cause: expect.any(TypeError) })
    }
  })

  test('is known to instanceof across APIs, and to isError only for its own operation', async () => {
    const other = await serve(PETS_SPEC, { name: 'other' })
    const OtherError = (await other.load('client.js')).ApiError
    const error = await catchError(getPet({}))
    expect(OtherError).not.toBe(ApiError)
    expect([error, new Error(), null, 'a'].map((value) => value instanceof OtherError)).toEqual([
      true,
      false,
      false,
      false,
    ])
    expect([getPet, listPets, other.api.getPet].map(({ isError }) => isError(error))).toEqual([
      true,
      false,
      false,
    ])
    expect(getPet.isError(new ApiError('http', 'getPet', 'made by a test'))).toBe(true)
    expect(getPet.isError(undefined)).toBe(false)
    expect(error instanceof class extends ApiError {}).toBe(false)
  })
})

describe('stopping a call', async () => {
  const slow = await startServer()
  const createSlowClient = (timeout?: number) => createClient({ baseUrl: slow.url, timeout })

  test.each([
    ['the headers', () => {}],
    ['the body', (_, response) => response.write('{')],
  ] satisfies [string, typeof slow.handler][])('a timeout covers %s', async (_, handler) => {
    slow.handler = handler
    const { signal } = new AbortController()
    const error = await catchError(getPet(SEVEN, { apiClient: createSlowClient(200), signal }))
    expect(error).toMatchObject({ name: 'ApiError', kind: 'timeout', status: 0 })
  })

  test.each([undefined, 50_000])(
    'an abort stays an AbortError with timeout %s',
    async (timeout) => {
      const controller = new AbortController()
      slow.handler = () => controller.abort()
      const options = { apiClient: createSlowClient(timeout), signal: controller.signal }
      for (const call of [getPet, getPet.safe]) {
        const error = await catchError(call(SEVEN, options))
        expect([error.name, error instanceof ApiError]).toEqual(['AbortError', false])
      }
    },
  )

  test("the caller's own timeout signal is a timeout", async () => {
    slow.handler = () => {}
    const options = { apiClient: createSlowClient(), signal: AbortSignal.timeout(20) }
    expect((await catchError(getPet(SEVEN, options))).kind).toBe('timeout')
  })

  test('a timeout under a waiting middleware is a timeout', async () => {
    const apiClient = createSlowClient(20)
    apiClient.use(
      ({ signal }: Request) =>
        new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))),
    )
    expect((await catchError(getPet(SEVEN, { apiClient }))).kind).toBe('timeout')
  })
})
