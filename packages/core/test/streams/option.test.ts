import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { expectErrors, generateFrom } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { act, mount } from '../support/react.ts'
import { collectItems, NDJSON, SSE } from '../support/streams.ts'
import {
  arrayOf,
  contentOf,
  FILE,
  jsonOf,
  objectOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const CHUNK = { $ref: '#/components/schemas/Chunk' }
const A = { text: 'a' }
const JSON_A = JSON.stringify(A)
const returning = (response: object) => ({ responses: { 200: response } })
const [sse, jsonl] = [{ stream: 'sse' }, { stream: 'jsonl' }] as const

const { api, load, root, sent, server } = await serve(
  {
    components: { schemas: { Chunk: objectOf({ text: STRING }, ['text']) } },
    paths: {
      ...pathsOf('get', {
        ticks: returning({ description: '' }),
        typedTicks: returning(jsonOf(CHUNK)),
        words: returning(contentOf({ 'text/plain': STRING })),
        bare: {},
        rows: returning(jsonOf(arrayOf(CHUNK))),
        file: returning(contentOf({ 'application/octet-stream': FILE })),
        both: returning(contentOf({ [NDJSON]: CHUNK, [SSE]: CHUNK })),
        flagged: {
          parameters: [{ name: 'stream', in: 'query', schema: { type: 'boolean' } }],
          ...returning(jsonOf(CHUNK)),
        },
      }),
      ...pathsOf('post', { chat: { responses: { 200: jsonOf({}), 422: jsonOf(CHUNK) } } }),
    },
  },
  {
    operations: {
      ticks: sse,
      typedTicks: sse,
      words: sse,
      bare: sse,
      rows: jsonl,
      file: jsonl,
      both: sse,
      flagged: sse,
      chat: sse,
    },
    zod: { validate: 'response' },
    mocks: true,
  },
)

const toEvents = (...data: string[]) => data.map((text) => `data: ${text}\n\n`).join('')

test.each([
  [
    'chat',
    toEvents('a', '42', 'null', '"b"', '{', '', '[DONE]', 'c'),
    ['a', '42', 'null', '"b"', '{', ''],
  ],
  ['ticks', `\nid: 1\n${toEvents(JSON_A, '[1]')}`, [A, [1]]],
  ['typedTicks', toEvents(JSON_A), [A]],
  ['words', toEvents(JSON_A), [JSON_A]],
  ['bare', toEvents('a'), ['a']],
  ['both', toEvents(JSON_A), [A]],
])('%s streams server-sent events', async (name, body, items) => {
  server.handler = respondWith(200, SSE, body)
  expect(await collectItems(api[`${name}Stream`]())).toEqual(items)
  expect(await api[name]()).toEqual(items)
  for (const { headers } of server.requests.slice(-2))
    expect(headers.accept).toMatch(/^text\/event-stream/)
})

test.each(['rows', 'file'])('%s streams JSON Lines, whatever their label', async (name) => {
  server.handler = respondWith(200, 'application/json', `${JSON_A}\n${JSON_A}\n`)
  expect(await collectItems(api[`${name}Stream`]())).toEqual([A, A])
  expect(await api[name]()).toEqual([A, A])
  for (const { headers } of server.requests.slice(-2)) {
    expect(headers.accept).toBe('application/jsonl, application/x-ndjson, */*;q=0.5')
  }
})

test('an operation with a `stream` flag keeps its single response', async () => {
  server.handler = respondWith(200, 'application/json', JSON_A)
  expect(await api.flagged()).toEqual(A)
  server.handler = respondWith(200, SSE, toEvents('a'))
  expect((await sent(collectItems(api.flaggedStream()))).url).toBe('/flagged?stream=true')
})

test('the operation gets a hook and a mock', async () => {
  server.handler = respondWith(200, SSE, toEvents('a', 'b'))
  const { result } = mount(() => api.useChatStream())
  await act(() => result.current.start())
  expect(result.current).toMatchObject({ items: ['a', 'b'], status: 'done' })

  const { mockFetch } = await load('mocks.js')
  for (const name of ['chat', 'typedTicks', 'rows']) {
    expect(await api[name]({}, { fetch: mockFetch })).toHaveLength(5)
  }
})

test('items have the type that the spec declares for the response', async () => {
  const app = `
    import * as api from 'virtual:api'
    for await (const item of api.chatStream()) same<typeof item, unknown>(true)
    for await (const item of api.fileStream()) same<typeof item, unknown>(true)
    for await (const item of api.wordsStream()) same<typeof item, string>(true)
    for await (const item of api.rowsStream()) same<typeof item, api.Chunk>(true)
    const { items } = api.useTypedTicksStream({}, { reconnect: true })
    same<typeof items, api.Chunk[]>(true)
    same<[api.TypedTicksData, api.FlaggedData], [api.Chunk[], api.Chunk]>(true)`
  expect(await compile(root, { 'app.ts': app })).not.toMatch(/^(app|generated)/m)
})

test('a HEAD request cannot stream', async () => {
  const run = generateFrom(
    { paths: pathsOf('head', { check: {} }) },
    { operations: { check: sse } },
  )
  expect(await expectErrors(run)).toMatchObject([
    { code: 'bad-option', message: expect.stringContaining('operations.check.stream') },
  ])
})

test('a stream whose name is taken gives way, with a warning', async () => {
  const paths = pathsOf('post', { chat: {}, chatStream: {} })
  const { warnings } = await buildIr({ paths }, { operations: { chat: sse } })
  expect(warnings).toMatchObject([
    { code: 'name-clash', message: expect.stringContaining('chatStream_') },
  ])
})

test.each(['Hello world', `${JSON_A}\n${JSON_A}\n`])(
  'the text %j, which has no event, is an error and not an empty stream',
  async (text) => {
    server.handler = respondWith(200, SSE, text)
    const error = { kind: 'parse', message: expect.stringContaining('no `data:` line') }
    await expect(collectItems(api.chatStream())).rejects.toMatchObject(error)
    await expect(api.chat()).rejects.toMatchObject(error)
  },
)

test.each([': ping\n\n', 'retry: 5\n\nda', 'data: cut off'])(
  '%j is an empty stream',
  async (text) => {
    server.handler = respondWith(200, SSE, text)
    expect(await collectItems(api.chatStream())).toEqual([])
  },
)

test("a framework's event class describes the data, and a payload like it stays whole", async () => {
  const describeEvent = (fields: object) =>
    returning(
      jsonOf(objectOf({ id: STRING, data: objectOf({ text: STRING }, ['text']), ...fields })),
    )
  const { root } = await generateFrom(
    {
      paths: pathsOf('get', {
        nest: describeEvent({ type: STRING, retry: { type: 'number' } }),
        spring: describeEvent({ event: STRING, comment: STRING }),
        payload: describeEvent({ type: STRING }),
      }),
    },
    { operations: { nest: sse, spring: sse, payload: sse } },
  )
  const source = `import type * as api from 'virtual:api'
    same<api.NestData, { text: string }[]>(true)
    same<api.SpringData, api.NestData>(true)
    same<keyof api.PayloadData[number], 'id' | 'type' | 'data'>(true)`
  expect(await compile(root, { 'app.ts': source })).toBe('')
})
