import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import {
  arrayOf,
  catchError,
  comparable,
  contentOf,
  FILE,
  INTEGER,
  jsonOf,
  objectOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const JSON_TYPE = 'application/json'
const SSE = 'text/event-stream'
const ITEM = objectOf({ n: INTEGER }, ['n'])
const items = (type: string, itemSchema: object) => ({ content: { [type]: { itemSchema } } })
const createEventSchema = (name: string, data: object) =>
  objectOf({ event: { const: name }, data }, ['event', 'data'])
const EMBEDDED = { ...STRING, contentMediaType: JSON_TYPE, contentSchema: ITEM }

const RESPONSES = {
  json: { 200: jsonOf(ITEM) },
  vendor: { 200: contentOf({ 'application/vnd.api+json': ITEM }) },
  text: { 200: contentOf({ 'text/plain': STRING }) },
  token: { 200: contentOf({ 'application/jwt': STRING }) },
  download: { 200: contentOf({ 'text/csv': FILE }), 404: contentOf({ [JSON_TYPE]: ITEM }) },
  choice: { 200: contentOf({ 'application/xml': ITEM, [JSON_TYPE]: ITEM, 'text/csv': FILE }) },
  byStatus: { '2XX': contentOf({ 'application/pdf': FILE }), 202: jsonOf(ITEM), 204: {} },
  onlyDefault: { default: contentOf({ 'text/plain': STRING }) },
  redirect: { 302: {}, default: jsonOf(ITEM) },
  silent: { 200: {} },
  lines: {
    200: { content: { 'application/x-ndjson': { $ref: '#/components/mediaTypes/Items' } } },
  },
  framings: {
    200: contentOf({ 'application/jsonl': arrayOf(ITEM), 'application/json-seq': arrayOf(ITEM) }),
  },
  eventData: { 200: items(SSE, ITEM) },
  eventText: { 200: contentOf({ [SSE]: STRING }) },
  events: {
    200: items(SSE, {
      oneOf: [createEventSchema('add', EMBEDDED), createEventSchema('note', STRING)],
    }),
  },
  either: { 200: contentOf({ [SSE]: STRING, [JSON_TYPE]: ITEM }) },
}
type Name = keyof typeof RESPONSES
const operations = Object.entries(RESPONSES).map(([name, responses]) => [name, { responses }])
const { api, sent, server, root } = await serve({
  paths: pathsOf('get', Object.fromEntries(operations)),
  components: { mediaTypes: { Items: { itemSchema: ITEM } } },
})

const ONE = '{"n":1}'

test.each<[Name, number, string | undefined, string | Uint8Array, unknown]>([
  ['json', 200, 'Application/JSON; charset=utf-8', ONE, { n: 1 }],
  ['json', 200, JSON_TYPE, `\ufeff${ONE}`, { n: 1 }],
  ['json', 200, JSON_TYPE, '0', 0],
  ['json', 200, JSON_TYPE, '""', ''],
  ['json', 200, JSON_TYPE, '', null],
  ['json', 204, JSON_TYPE, '', null],
  ['json', 200, undefined, ONE, { n: 1 }],
  ['json', 200, 'text/html', ONE, { n: 1 }],
  ['json', 201, 'text/plain', 'Created', 'Created'],
  ['json', 200, 'image/png', 'PNG', { blob: 'PNG' }],
  ['vendor', 200, 'application/vnd.api+json', ONE, { n: 1 }],
  ['text', 200, 'text/plain', '12', '12'],
  ['text', 200, 'text/plain', '', ''],
  ['text', 200, 'text/plain; charset=ISO-8859-1', new Uint8Array([0xe9]), 'é'],
  ['text', 200, 'text/plain; charset=nonsense', 'é', 'é'],
  ['token', 200, 'application/jwt', 'a.b.c', 'a.b.c'],
  ['download', 200, 'text/csv', 'a,b', { blob: 'a,b' }],
  ['download', 200, JSON_TYPE, ONE, { blob: ONE }],
  ['download', 206, 'text/csv', 'a', { blob: 'a' }],
  ['download', 200, 'text/csv', '', { blob: '' }],
  ['download', 204, undefined, '', null],
  ['choice', 200, JSON_TYPE, ONE, { n: 1 }],
  ['choice', 200, 'application/xml', '<a/>', '<a/>'],
  ['choice', 200, 'text/csv; header=absent', 'a', { blob: 'a' }],
  ['byStatus', 200, 'application/pdf', 'PDF', { blob: 'PDF' }],
  ['byStatus', 202, JSON_TYPE, ONE, { n: 1 }],
  ['onlyDefault', 200, 'text/plain', '1', '1'],
  ['silent', 200, 'text/html', 'OK', 'OK'],
  ['lines', 200, 'application/x-ndjson', '', []],
  ['lines', 200, JSON_TYPE, `${ONE}\r\n\n${ONE}`, [{ n: 1 }, { n: 1 }]],
  ['framings', 200, 'application/jsonl', `${ONE}\n`, [{ n: 1 }]],
  ['framings', 200, 'application/json-seq', '\x1e{\n"n":1}\n\x1e2\n', [{ n: 1 }, 2]],
  ['eventData', 200, SSE, `: hi\n\ndata:${ONE}\n\ndata: [DONE]\n\ndata: 2\n\n`, [{ n: 1 }]],
  ['eventText', 200, SSE, 'data: a\rdata:  b\r\rdata: unfinished', ['a\n b']],
  [
    'events',
    200,
    SSE,
    `event: add\nid: 7\nretry: 5\ndata: ${ONE}\n\nevent: note\nodd: x\ndata: 1\n\ndata: [DONE]\n\n`,
    [
      { event: 'add', id: '7', retry: 5, data: { n: 1 } },
      { event: 'note', data: '1' },
    ],
  ],
])('%s reads a %i of %s holding %j', async (name, status, type, body, data) => {
  server.handler = respondWith(status, type, body)
  expect(await comparable(await api[name]())).toEqual(data)
})

test.each<[Name, number, string | undefined, string, unknown]>([
  ['json', 400, 'application/problem+json', ONE, { n: 1 }],
  ['json', 500, JSON_TYPE, 'not JSON', 'not JSON'],
  ['json', 502, 'text/html', '<h1>Down</h1>', '<h1>Down</h1>'],
  ['json', 403, undefined, '', null],
  ['json', 304, JSON_TYPE, '', null],
  ['download', 404, JSON_TYPE, ONE, { n: 1 }],
  ['lines', 429, JSON_TYPE, ONE, { n: 1 }],
])('%s fails on a %i of %s holding %j', async (name, status, type, text, body) => {
  server.handler = respondWith(status, type, text)
  expect(await catchError(api[name]())).toMatchObject({ kind: 'http', status, body })
})

test.each<[Name, string, string]>([
  ['json', JSON_TYPE, '{"n":'],
  ['json', 'text/html', '<!doctype html>'],
  ['vendor', 'text/html', '<!doctype html>'],
  ['choice', 'text/html', '<!doctype html>'],
  ['lines', 'application/x-ndjson', `${ONE}\n{`],
  ['eventData', 'text/html', '<!doctype html>'],
])('%s cannot parse a success of %s holding %j', async (name, type, body) => {
  server.handler = respondWith(200, type, body)
  expect(await catchError(api[name]())).toMatchObject({ kind: 'parse', status: 0 })
})

test.each<[Name, string | undefined, string]>([
  ['json', undefined, JSON_TYPE],
  ['vendor', undefined, 'application/vnd.api+json'],
  ['download', undefined, 'text/csv, application/json;q=0.5'],
  ['choice', undefined, JSON_TYPE],
  ['choice', 'text/csv', 'text/csv'],
  ['silent', undefined, '*/*'],
  ['eventData', undefined, SSE],
  ['either', undefined, JSON_TYPE],
])('%s with the media type %s accepts %s', async (name, mediaType, accept) => {
  server.handler = respondWith(204)
  expect((await sent(api[name](undefined, { mediaType }))).headers.accept).toBe(accept)
})

test('a stream may be cut anywhere, also inside a character or a CRLF', async () => {
  server.handler = async (_, response) => {
    response.writeHead(200, { 'content-type': SSE })
    for (const byte of Buffer.from('data: é\r\ndata: 日\r\n\r\n')) {
      response.write(Buffer.of(byte))
      await setImmediate()
    }
    response.end()
  }
  expect(await api.eventText()).toEqual(['é\n日'])
})

test('each response has the type of what is read', async () => {
  const app = `
    import type * as types from 'virtual:api'
    import { choice } from 'virtual:api'
    type Item = { n: number }
    same<types.TokenData, string>(true)
    same<types.DownloadData, Blob>(true)
    same<types.ByStatusData, Blob | Item | null>(true)
    same<types.OnlyDefaultData, string>(true)
    same<types.RedirectData, unknown>(true)
    same<types.LinesData, Item[]>(true)
    same<types.EventTextData, string[]>(true)
    same<types.EitherData, Item>(true)
    declare const event: types.EventsData[number]
    if (event.event === 'add') same<typeof event.data, Item>(true)
    const usual = await choice()
    const xml = await choice({}, { mediaType: 'application/xml' })
    const { data } = await choice.raw({}, { mediaType: 'text/csv' })
    same<[typeof usual, typeof xml, typeof data], [Item, string, Blob]>(true)`
  expect(await compile(root, { 'app.ts': app })).toBe('')
})
