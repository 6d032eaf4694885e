import { expect, test, vi } from 'vitest'
import { toJSONSchema } from 'zod'
import { sendJson } from '../support/server.ts'
import {
  arrayOf,
  catchError,
  INTEGER,
  jsonOf,
  objectOf,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'

const formatted = (format: string) => ({ ...STRING, format })
const DATE_TIME = formatted('date-time')
const LOCAL = '2030-01-02T03:04:05'
const BIG = 2 ** 60
const createVariant = (kind: string) => objectOf({ kind: { const: kind }, at: DATE_TIME }, ['kind'])

const Writer = objectOf({
  joined: DATE_TIME,
  left: { anyOf: [DATE_TIME, { type: 'null' }] },
  email: formatted('email'),
  site: formatted('uri'),
  slug: { ...STRING, pattern: '^[a-z]+$', minLength: 3 },
  login: { ...STRING, pattern: '^[\\w.@+-]+$' },
  name: { ...STRING, minLength: 1 },
  contact: { anyOf: [formatted('email'), formatted('uri'), INTEGER] },
  events: arrayOf({ oneOf: [createVariant('a'), createVariant('b')] }),
  tagged: {
    oneOf: [createVariant('a'), createVariant('b')],
    discriminator: { propertyName: 'kind' },
  },
  visits: { type: 'object', patternProperties: { '^v': DATE_TIME } },
  id: INTEGER,
  age: { ...INTEGER, maximum: 200 },
})
const WRITER = jsonOf({ $ref: '#/components/schemas/Writer' })
const { api, load, server } = await serve(
  {
    components: { schemas: { Writer } },
    paths: pathsOf('post', { save: { requestBody: WRITER, responses: { 200: WRITER } } }),
  },
  { zod: { validate: 'both' } },
)
const { WriterSchema } = await load('zod.js')
const { createClient } = await load('client.js')

function receive(body: object, options?: object) {
  server.handler = (_, response) => sendJson(response, body)
  return api.save({}, options)
}

test.each([
  { joined: LOCAL, email: '', site: '' },
  { joined: `${LOCAL}.123456` },
  { joined: '2030-01-02T03:04' },
  { joined: '2030-01-02 03:04:05' },
  { joined: `${LOCAL}.000+0000` },
  { joined: '' },
  { left: LOCAL },
  { slug: '' },
  { contact: '' },
  { email: 'a=b@localhost' },
  { login: 'josé' },
  { events: [{ kind: 'b', at: LOCAL }] },
  { tagged: { kind: 'b', at: LOCAL } },
  { visits: { v1: LOCAL } },
])('%j passes in a response, but not in a request or in the exported schema', async (body) => {
  expect(await receive(body)).toEqual(body)
  expect(WriterSchema.safeParse(body).success).toBe(false)
  expect((await catchError(api.save({ body }))).message).toContain('body.')
})

test.each([{ id: BIG }, { id: -BIG }, { contact: BIG }])('%j is an integer', async (body) => {
  expect(await receive(body)).toEqual(body)
  expect(WriterSchema.parse(body)).toEqual(body)
})

test('an integer is still one to Zod', () => {
  expect(toJSONSchema(WriterSchema.shape.id)).toMatchObject({ type: 'integer' })
  expect(WriterSchema.safeParse({ id: 1.5 }).error.issues).toMatchObject([{ expected: 'int' }])
  expect(WriterSchema.safeParse({ id: '1' }).error.issues).toHaveLength(1)
})

test.each([
  [{ joined: 'yesterday' }, 'joined'],
  [{ joined: '2030-02-30T03:04:05' }, 'joined'],
  [{ joined: '2030-01-02T25:04:05' }, 'joined'],
  [{ joined: '2030-01-02' }, 'joined'],
  [{ joined: null }, 'joined'],
  [{ joined: LOCAL, email: LOCAL }, 'email'],
  [{ slug: '', name: '' }, 'name'],
  [{ slug: 'a' }, 'slug'],
  [{ slug: 'josé' }, 'slug'],
  [{ login: 'a b' }, 'login'],
  [{ id: 1.5 }, 'id'],
  [{ age: BIG }, 'age'],
  [{ events: [{ kind: 'c', at: LOCAL }] }, 'events.0.kind'],
])('%j still fails at %s alone', async (body, path) => {
  const { message } = await catchError(receive(body))
  expect(message).toContain(`response.${path}: `)
  expect(message).not.toContain('more)')
})

test('`onInvalidResponse` is given the error, and the call returns its data', async () => {
  const onInvalidResponse = vi.fn()
  const apiClient = createClient()
  apiClient.configure({ onInvalidResponse })
  await receive({ joined: LOCAL }, { apiClient })
  await catchError(api.save({ body: { id: 'one' } }, { apiClient }))
  expect(onInvalidResponse).not.toHaveBeenCalled()

  const body = { joined: null }
  expect(await receive(body, { apiClient })).toEqual(body)
  expect(onInvalidResponse.mock.calls).toMatchObject([
    [
      {
        name: 'ApiError',
        kind: 'validation',
        operation: 'save',
        body,
        cause: { name: 'ZodError' },
      },
    ],
  ])
})

test('`onInvalidResponse` can still fail the call, by throwing', async () => {
  const apiClient = createClient({
    onInvalidResponse(error: unknown) {
      throw error
    },
  })
  expect(await catchError(receive({ id: 'one' }, { apiClient }))).toMatchObject({
    kind: 'validation',
  })
})
