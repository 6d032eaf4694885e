import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { collectItems, SSE } from '../support/streams.ts'
import { FILE, INTEGER, objectOf, pathsOf, respondWith, STRING, serve } from '../support/wire.ts'

const COUNT = objectOf({ n: INTEGER }, ['n'])
const embed = (contentSchema: object) => ({
  ...STRING,
  contentMediaType: 'application/json',
  contentSchema,
})
const named = (name: string, data: object) =>
  objectOf({ event: { const: name }, data }, ['event', 'data'])

const ITEMS = {
  numbered: objectOf({ id: INTEGER, event: { enum: [1, 2] }, retry: STRING, data: INTEGER }, [
    'data',
  ]),
  complete: objectOf({ id: STRING, event: STRING, data: STRING }, ['id', 'event', 'data']),
  words: objectOf({ data: embed(STRING) }, ['data']),
  namedJson: { anyOf: [named('add', embed(COUNT)), objectOf({ event: STRING, data: STRING })] },
  sentinel: { oneOf: [objectOf({ data: embed(COUNT) }), objectOf({ data: { const: 'end' } })] },
  mixed: { oneOf: [COUNT, STRING] },
  colors: { type: 'string', enum: ['red'] },
  binary: objectOf({ data: FILE }, ['data']),
  int64: {
    ...objectOf({ event: STRING, data: STRING }, ['event', 'data']),
    oneOf: [
      { properties: { event: { const: 'word' } } },
      { properties: { event: { const: 'count' }, data: { format: 'int64' } } },
    ],
  },
}
const operations = Object.entries(ITEMS).map(([name, itemSchema]) => [
  name,
  { responses: { 200: { content: { [SSE]: { itemSchema } } } } },
])
const { api, load, root, server } = await serve(
  { paths: pathsOf('get', Object.fromEntries(operations)) },
  { zod: { validate: 'response' }, mocks: true },
)

test.each<[keyof typeof ITEMS, string, unknown[]]>([
  [
    'numbered',
    'id: 007\nevent: 2\nretry: 50\ndata: 3\n\nid\ndata: 4\n\n',
    [{ id: 7, event: 2, retry: '50', data: 3 }, { data: 4 }],
  ],
  [
    'complete',
    'data: a\n\nid: 1\n\nevent: e\ndata: b\n\nid: \0\ndata: 1\n\n',
    [
      { id: '', event: 'message', data: 'a' },
      { id: '1', event: 'e', data: 'b' },
      { id: '1', event: 'message', data: '1' },
    ],
  ],
  ['words', 'data: "a"\n\n', [{ data: 'a' }]],
  [
    'namedJson',
    'event: add\ndata: {"n":1}\n\nevent: log\ndata: 1\n\nevent: log\ndata: up\n\n',
    [
      { event: 'add', data: { n: 1 } },
      { event: 'log', data: '1' },
      { event: 'log', data: 'up' },
    ],
  ],
  ['sentinel', 'data: {"n":1}\n\ndata: end\n\n', [{ data: { n: 1 } }, { data: 'end' }]],
  ['mixed', 'data: {"n":1}\n\ndata: a\n\ndata: "b"\n\ndata: 1\n\n', [{ n: 1 }, 'a', 'b', '1']],
  ['binary', 'data: a\n\n', [{ data: 'a' }]],
  [
    'int64',
    'event: count\ndata: 9007199254740993\n\n',
    [{ event: 'count', data: '9007199254740993' }],
  ],
])('the events of %s have their declared types', async (name, body, items) => {
  server.handler = respondWith(200, SSE, body)
  expect(await collectItems(api[`${name}Stream`]())).toStrictEqual(items)
  // The plain call also validates them.
  expect(await api[name]()).toStrictEqual(items)
})

test.each(Object.keys(ITEMS))('the mocked events of %s are valid', async (name) => {
  const { mockFetch } = await load('mocks.js')
  expect(await api[name]({}, { fetch: mockFetch })).toHaveLength(5)
})

test('the types say what arrives', async () => {
  const app = `
    import type * as api from 'virtual:api'
    same<api.NumberedData[number]['id'], number | undefined>(true)
    same<api.BinaryData[number]['data'], string>(true)
    export const counts: api.Int64Data = [{ event: 'count', data: '9007199254740993' }]`
  expect(await compile(root, { 'app.ts': app })).not.toMatch(/^(app|generated)/m)
})
