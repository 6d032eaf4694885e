import { describe, expect, test } from 'vitest'
import { collectItems } from '../support/streams.ts'
import {
  arrayOf,
  catchError,
  contentOf,
  FILE,
  FORM,
  jsonOf,
  objectOf,
  parseParts,
  part,
  pathsOf,
  respondWith,
  STRING,
} from '../support/wire.ts'
import { DATE_TIME, INT64, refTo, respondWithJson, serveConverted } from './support.ts'

const TEXT = '2031-03-04T05:06:07.000Z'
const DATE = new Date(TEXT)
const BIG = 9007199254740993n
const LAMP = { lampId: BIG, litAt: DATE }
const WIRE_LAMP = `{"lamp_id":${BIG},"lit_at":"${TEXT}"}`
const lamp = refTo('Lamp')

const toResponse = (content: object) => ({ description: '', ...content })

const { api, server, getLastRequest, load } = await serveConverted({
  components: { schemas: { Lamp: objectOf({ lamp_id: INT64, lit_at: DATE_TIME }) } },
  paths: {
    '/lamps/{lamp_id}/{at_time}': {
      get: {
        operationId: 'getLamp',
        parameters: [
          { name: 'lamp_id', in: 'path', required: true, schema: INT64 },
          { name: 'at_time', in: 'path', required: true, style: 'matrix', schema: DATE_TIME },
          { name: 'room_ids', in: 'query', explode: false, schema: arrayOf(INT64) },
          { name: 'page[size]', in: 'query', schema: { type: 'integer' } },
          { name: 'like_lamp', in: 'query', style: 'deepObject', explode: true, schema: lamp },
          { name: 'near_lamp', in: 'query', ...jsonOf(lamp) },
          { name: 'X-Lit-At', in: 'header', schema: DATE_TIME },
          { name: 'room_id', in: 'cookie', schema: INT64 },
        ],
        responses: {
          200: toResponse(jsonOf(lamp)),
          202: toResponse(jsonOf(objectOf({ lit_at: STRING }))),
          404: toResponse(jsonOf(objectOf({ lamp_id: INT64, error_description: STRING }))),
          409: toResponse(jsonOf(objectOf({ at: STRING }))),
          default: toResponse(jsonOf(objectOf({ at: DATE_TIME }))),
        },
      },
    },
    ...pathsOf('post', {
      sendForm: {
        requestBody: contentOf({ [FORM]: objectOf({ room_id: INT64, the_lamp: lamp }) }),
      },
      upload: {
        requestBody: {
          content: {
            'multipart/form-data': {
              schema: objectOf({
                room_id: INT64,
                taken_at: DATE_TIME,
                the_lamp: lamp,
                photo_file: FILE,
              }),
              encoding: { photo_file: { contentType: 'image/png' } },
            },
          },
        },
      },
      saveLamp: { requestBody: jsonOf(lamp) },
      sendLines: { requestBody: { content: { 'application/jsonl': { itemSchema: lamp } } } },
    }),
    ...pathsOf('get', {
      watchLines: {
        responses: { 200: toResponse({ content: { 'application/jsonl': { itemSchema: lamp } } }) },
      },
      watchEvents: {
        responses: {
          200: toResponse(contentOf({ 'text/event-stream': lamp })),
          400: toResponse(jsonOf(lamp)),
        },
      },
      count: { responses: { 200: toResponse(jsonOf(objectOf({ total: { type: 'integer' } }))) } },
    }),
  },
})

const PATH = { path: { lampId: BIG, atTime: DATE } }

describe('a request', () => {
  const input = {
    ...PATH,
    query: { roomIds: [1n, BIG], pageSize: 5, likeLamp: LAMP, nearLamp: LAMP },
    headers: { 'X-Lit-At': DATE },
    cookies: { room_id: BIG },
  }
  const url =
    `/lamps/${BIG}/;at_time=${TEXT}?room_ids=1,${BIG}&page[size]=5` +
    `&like_lamp[lamp_id]=${BIG}&like_lamp[lit_at]=${TEXT}&near_lamp=${WIRE_LAMP}`

  test('has its parameters under their wire names, in their styles', async () => {
    server.handler = respondWith(204)
    await api.getLamp(input)
    const { url: sent, headers } = getLastRequest()
    expect([decodeURIComponent(sent), headers['x-lit-at'], headers.cookie]).toEqual([
      url,
      TEXT,
      `room_id=${BIG}`,
    ])
  })

  test('is the same from `url` and `request`', async () => {
    const urls = [api.getLamp.url(input), (await api.getLamp.request(input)).url]
    expect(urls.map(decodeURIComponent)).toEqual([server.url + url, server.url + url])
  })

  test("shows a middleware the app's input, and a query serializer the wire's", async () => {
    const seen: unknown[] = []
    const apiClient = (await load('client.js')).createClient({
      querySerializer: (query: object) => Object.keys(query).join('&'),
    })
    apiClient.use((request: Request, next: typeof fetch, context: { input: unknown }) => {
      seen.push(context.input)
      return next(request)
    })
    const given = { ...PATH, query: { roomIds: [1n] } }
    await api.getLamp(given, { apiClient })
    expect([seen, getLastRequest().url.split('?')[1]]).toEqual([[given], 'room_ids'])
  })

  test('converts a form, a multipart body and JSON Lines', async () => {
    await api.sendForm({ body: { roomId: BIG, theLamp: LAMP } })
    expect(decodeURIComponent(getLastRequest().body)).toBe(`room_id=${BIG}&the_lamp=${WIRE_LAMP}`)

    await api.upload({
      body: { roomId: BIG, takenAt: DATE, theLamp: LAMP, photoFile: new File(['x'], 'a.png') },
    })
    expect(parseParts(getLastRequest())).toEqual([
      part('room_id', `${BIG}`),
      part('taken_at', TEXT),
      part('the_lamp', WIRE_LAMP, 'application/json'),
      part('photo_file', 'x', 'image/png', 'a.png'),
    ])

    await api.sendLines({ body: [LAMP, LAMP] })
    expect(getLastRequest().body).toBe(`${WIRE_LAMP}\n${WIRE_LAMP}\n`)
  })

  test('sends FormData and URLSearchParams as they are', async () => {
    await api.sendForm({ body: new URLSearchParams({ room_id: '1' }) })
    expect(getLastRequest().body).toBe('room_id=1')
    const body = new FormData()
    body.set('room_id', '2')
    await api.upload({ body })
    expect(parseParts(getLastRequest())).toEqual([part('room_id', '2')])
  })

  test("converts an instance of the app's own class, and leaves the input unchanged", async () => {
    class Lamp {
      lampId = BIG
      litAt = DATE
    }
    for (const body of [Object.freeze(new Lamp()), { toJSON: () => LAMP }]) {
      await api.saveLamp({ body })
      expect(getLastRequest().body).toBe(WIRE_LAMP)
    }
  })

  test.for([
    [{ litAt: new Date(Number.NaN) }, 'a Date is invalid'],
    [{ lampId: 2 ** 53 + 2 }, 'the number 9007199254740994 may have lost digits'],
  ] as const)('is refused rather than sent wrong: %o', async ([body, message]) => {
    const count = server.requests.length
    const error = await catchError(api.saveLamp({ body }))
    expect([error.kind, server.requests.length]).toEqual(['validation', count])
    expect(error.message).toContain(message)
  })
})

test("a query key has the app's names, and values that JSON can hold", () => {
  const key = api.getLamp.key({ ...PATH, query: { roomIds: [1n], extra: 2n }, cookies: {} })
  expect(key).toStrictEqual([
    'api',
    'getLamp',
    { path: { lampId: `${BIG}`, atTime: TEXT }, query: { roomIds: [1], extra: 2 } },
  ])
})

describe('a response', () => {
  test.for([
    [200, LAMP],
    [201, LAMP],
    [202, { lamp_id: 2 ** 53, litAt: TEXT }],
  ] as const)('with the status %d is converted by its own schema', async ([status, data]) => {
    server.handler = respondWithJson(WIRE_LAMP, status)
    expect((await api.getLamp.raw(PATH)).data).toStrictEqual(data)
  })

  test.for([
    [404, `{"lamp_id":${BIG}}`, { lampId: BIG }],
    [409, `{"at":"${TEXT}"}`, { at: TEXT }],
    [503, `{"at":"${TEXT}"}`, { at: DATE }],
  ] as const)('with the status %d has its error body converted', async ([status, text, body]) => {
    server.handler = respondWithJson(text, status)
    expect((await api.getLamp.safe(PATH)).error.body).toStrictEqual(body)
  })

  test("keeps the server's message in the error", async () => {
    server.handler = respondWithJson('{"error_description":"No such lamp"}', 404)
    expect((await catchError(api.getLamp(PATH))).message).toBe('getLamp failed: 404 No such lamp')
  })

  test('has a plain number where the spec does not say int64', async () => {
    server.handler = respondWithJson(`{"total":${BIG},"other":[${BIG}]}`)
    expect(await api.count()).toStrictEqual({ total: 2 ** 53, other: [2 ** 53] })
  })

  test('that is broken is a parse error', async () => {
    server.handler = respondWithJson(`{"lamp_id":${BIG},`)
    expect((await catchError(api.getLamp(PATH))).kind).toBe('parse')
  })
})

describe('a stream', () => {
  test.for([
    ['watchLines', 'application/jsonl', `${WIRE_LAMP}\n`],
    ['watchEvents', 'text/event-stream', `data: ${WIRE_LAMP}\n\n`],
  ])('of %s has its items converted, one by one and all at once', async ([name, type, item]) => {
    server.handler = respondWith(200, type, item + item)
    expect(await collectItems(api[`${name}Stream`]())).toStrictEqual([LAMP, LAMP])
    expect(await api[name]()).toStrictEqual([LAMP, LAMP])
  })

  test('has its error body converted', async () => {
    server.handler = respondWithJson(WIRE_LAMP, 400)
    expect((await catchError(collectItems(api.watchEventsStream()))).body).toStrictEqual(LAMP)
  })
})
