import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import {
  catchError,
  INTEGER,
  jsonOf,
  objectOf,
  pathsOf,
  respondWith,
  serve,
} from '../support/wire.ts'

const JSON_TYPE = 'application/json'
const OK = { description: 'OK' }
const LAMP = jsonOf(objectOf({ id: INTEGER }, ['id']))

const { api, load, root, sent, server } = await serve(
  {
    paths: {
      ...pathsOf('get', {
        listLamps: { responses: { 200: OK, 404: OK } },
        emptyContent: { responses: { 200: { content: {} } } },
        onlyDefault: { responses: { default: OK } },
        maybeLamps: { responses: { 200: OK, 204: OK } },
      }),
      ...pathsOf('post', {
        createLamp: { responses: { 201: OK } },
        clearLamps: { responses: { 204: OK, 205: OK } },
        orderLamp: { responses: { 200: LAMP, 202: OK } },
        fixLamp: { responses: { 200: LAMP, '2XX': OK } },
      }),
      ...pathsOf('head', { checkLamps: { responses: { 200: OK } } }),
    },
  },
  { zod: { validate: 'response' }, mocks: true },
)

test('a success with no described content is unknown, unless it is known to be empty', async () => {
  const app = `
    import type * as api from 'virtual:api'
    import { override } from 'virtual:api/msw'
    same<api.ListLampsData, unknown>(true)
    same<api.EmptyContentData, unknown>(true)
    same<api.OnlyDefaultData, unknown>(true)
    same<api.MaybeLampsData, unknown>(true)
    same<api.CreateLampData, unknown>(true)
    same<api.ClearLampsData, null>(true)
    same<api.CheckLampsData, null>(true)
    same<api.OrderLampData, { id: number } | null>(true)
    override.listLamps({ data: [{ id: 1 }] })`
  expect(await compile(root, { 'app.ts': app })).not.toMatch(/^(app|generated)/m)
})

test.each([
  ['listLamps', 200, JSON_TYPE, '[{"id":1}]', [{ id: 1 }]],
  ['listLamps', 200, 'text/html', 'Hello', 'Hello'],
  ['listLamps', 200, undefined, '', null],
  ['createLamp', 201, JSON_TYPE, '{"id":1}', { id: 1 }],
  ['orderLamp', 202, 'text/plain', 'Accepted', 'Accepted'],
  ['fixLamp', 203, 'text/plain', 'Fixed', 'Fixed'],
])('%s returns a %i of %s unchecked', async (name, status, type, body, data) => {
  server.handler = respondWith(status, type, body)
  expect(await api[name]()).toEqual(data)
})

test.each(['orderLamp', 'fixLamp'])(
  'the described success of %s is still checked',
  async (name) => {
    server.handler = respondWith(200, JSON_TYPE, '{"id":"1"}')
    expect(await catchError(api[name]())).toMatchObject({ kind: 'validation' })
  },
)

test('any media type is accepted, and a mock invents no body', async () => {
  server.handler = respondWith(200)
  expect((await sent(api.listLamps())).headers.accept).toBe('*/*')
  const { mockFetch } = await load('mocks.js')
  expect(await api.createLamp.raw({}, { fetch: mockFetch })).toMatchObject({
    status: 201,
    data: null,
  })
})
