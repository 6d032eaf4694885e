import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import {
  arrayOf,
  catchError,
  comparable,
  contentOf,
  INTEGER,
  jsonOf,
  objectOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const JSON_TYPE = 'application/json'
const HTML = 'text/html; charset=utf-8'
const PAGE = '<!-- built -->\n<!DOCTYPE html><html></html>'
const BYTES = { type: 'string', format: 'byte' }
const PNG = Buffer.from('\x89PNG\0\xff', 'latin1')
const PNG_BLOB = { blob: PNG.toString('latin1') }

const RESPONSES = {
  nest: { 200: jsonOf(STRING) },
  level: { 200: jsonOf({ $ref: '#/components/schemas/Level' }) },
  nullable: { 200: jsonOf({ type: ['string', 'null'] }) },
  spring: { 200: contentOf({ '*/*': STRING }) },
  aspNet: { 200: contentOf({ 'text/plain': STRING, [JSON_TYPE]: STRING, 'text/json': STRING }) },
  jsonOrPage: { 200: contentOf({ [JSON_TYPE]: STRING, 'text/html': STRING }) },
  byStatus: { 200: jsonOf(objectOf({ n: INTEGER })), 202: jsonOf(STRING) },
  bytes: { 200: contentOf({ '*/*': BYTES }) },
  byteArray: { 200: contentOf({ '*/*': arrayOf(BYTES) }) },
  bytesOrJson: { 200: contentOf({ '*/*': BYTES, [JSON_TYPE]: BYTES }) },
  base64: { 200: jsonOf(BYTES) },
}
type Name = keyof typeof RESPONSES
const operations = Object.entries(RESPONSES).map(([name, responses]) => [name, { responses }])
const { api, load, root, server } = await serve(
  {
    paths: pathsOf('get', Object.fromEntries(operations)),
    components: { schemas: { Level: { type: 'string', enum: ['1', 'true'] } } },
  },
  { zod: { validate: 'response' }, mocks: true },
)

test.each<[Name, string | undefined, string | Uint8Array, unknown]>([
  ['nest', HTML, 'Hello World!', 'Hello World!'],
  ['nest', HTML, '123456', '123456'],
  ['nest', HTML, '"quoted"', '"quoted"'],
  ['nest', HTML, '<b>bold</b>', '<b>bold</b>'],
  ['nest', 'text/plain', '{"n":1}', '{"n":1}'],
  ['nest', JSON_TYPE, '"all lit"', 'all lit'],
  ['nest', JSON_TYPE, 'all lit', 'all lit'],
  ['nest', JSON_TYPE, '9007199254740993', '9007199254740993'],
  ['nest', JSON_TYPE, '{"n": 1}', '{"n": 1}'],
  ['nest', JSON_TYPE, 'null', 'null'],
  ['nest', JSON_TYPE, JSON.stringify(PAGE), PAGE],
  ['nest', 'application/octet-stream', 'é', 'é'],
  ['nest', undefined, 'true', 'true'],
  ['nest', undefined, '', ''],
  ['level', HTML, '1', '1'],
  ['level', JSON_TYPE, 'true', 'true'],
  ['nullable', JSON_TYPE, 'null', null],
  ['nullable', JSON_TYPE, '""', ''],
  ['nullable', HTML, 'null', 'null'],
  ['nullable', undefined, '', null],
  ['spring', 'text/plain;charset=ISO-8859-1', Uint8Array.of(0xe9), 'é'],
  ['spring', JSON_TYPE, '{"n":1}', '{"n":1}'],
  ['spring', HTML, PAGE, PAGE],
  ['spring', undefined, '', ''],
  ['aspNet', JSON_TYPE, '"12"', '12'],
  ['aspNet', 'text/json', '"12"', '12'],
  ['aspNet', 'text/plain', '12', '12'],
  ['aspNet', HTML, '12', '12'],
  ['jsonOrPage', HTML, PAGE, PAGE],
  ['bytes', 'image/png', PNG, PNG_BLOB],
  ['bytes', JSON_TYPE, PNG, PNG_BLOB],
  ['bytes', 'text/plain', PNG, PNG_BLOB],
  ['bytes', undefined, PNG, PNG_BLOB],
  ['bytes', JSON_TYPE, '{"n":1}', { blob: '{"n":1}' }],
  ['bytes', JSON_TYPE, '"aGk="', 'aGk='],
  ['bytes', 'text/csv', 'a,b', 'a,b'],
  ['bytes', 'application/pdf', '', { blob: '' }],
  ['bytesOrJson', 'image/png', PNG, PNG_BLOB],
  ['byteArray', 'image/png', PNG, PNG_BLOB],
  ['byteArray', 'text/csv', 'a,b', { blob: 'a,b' }],
  ['byteArray', JSON_TYPE, '["aGk="]', ['aGk=']],
  ['base64', JSON_TYPE, '"aGk="', 'aGk='],
])('%s reads %s holding %j', async (name, type, body, data) => {
  server.handler = respondWith(200, type, body)
  expect(await comparable(await api[name]())).toEqual(data)
})

test('only the status that is declared as a string is read as one', async () => {
  server.handler = respondWith(202, JSON_TYPE, '{"n":1}')
  expect(await api.byStatus()).toBe('{"n":1}')
  server.handler = respondWith(200, JSON_TYPE, '{"n":1}')
  expect(await api.byStatus()).toEqual({ n: 1 })
})

test.each<[Name, string, string]>([
  ['nest', HTML, PAGE],
  ['nest', JSON_TYPE, PAGE],
  ['nullable', HTML, '<html lang="en"></html>'],
  ['aspNet', HTML, PAGE],
])('%s takes no HTML document labeled %s', async (name, type, body) => {
  server.handler = respondWith(200, type, body)
  expect(await catchError(api[name]())).toMatchObject({ kind: 'parse' })
})

test.each(['image/png', JSON_TYPE])('a file labeled %s is never decoded as text', async (type) => {
  server.handler = respondWith(200, type, PNG)
  const error = await catchError(api.base64())
  expect(error.kind).toBe('validation')
  expect(await comparable(error.body)).toEqual(PNG_BLOB)
})

test('any string arrives unchanged, whether it is sent as text or as JSON', async () => {
  const texts = fc
    .oneof(fc.json(), fc.string({ unit: 'grapheme' }))
    .filter((text) => !text.startsWith('\ufeff'))
  const read = (body: string, type: string) =>
    api.nest({}, { fetch: () => new Response(body, { headers: { 'content-type': type } }) })
  const property = fc.asyncProperty(texts, async (text) => {
    expect([await read(text, HTML), await read(JSON.stringify(text), JSON_TYPE)]).toEqual([
      text,
      text,
    ])
  })
  await fc.assert(property, { seed: 14, numRuns: 100 })
})

test.each(Object.keys(RESPONSES))('the mock of %s is valid', async (name) => {
  const { mockFetch } = await load('mocks.js')
  expect((await api[name].safe({}, { fetch: mockFetch })).error).toBeUndefined()
})

test('bytes in any media type admit a Blob', async () => {
  const app = `
    import type * as api from 'virtual:api'
    same<[api.BytesData, api.BytesOrJsonData], [string | Blob, string | Blob]>(true)
    same<api.ByteArrayData, string[] | Blob>(true)
    same<[api.Base64Data, api.SpringData, api.AspNetData], [string, string, string]>(true)`
  expect(await compile(root, { 'app.ts': app })).not.toMatch(/^(app|generated)/m)
})
