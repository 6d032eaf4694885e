import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { collectGarbage } from '../support/garbage.ts'
import { sendJson } from '../support/server.ts'
import {
  collectItems,
  keepOpen,
  NDJSON,
  SSE,
  STREAMS_SPEC,
  toTextEvent,
} from '../support/streams.ts'
import { catchError, pathsOf, respondWith, serve } from '../support/wire.ts'

const { api, load, root, server, sent } = await serve(STREAMS_SPEC)
const { createClient } = await load('client.js')
const [A, B] = [{ text: 'a' }, { text: 'b' }]
const TWO_EVENTS = toTextEvent('a') + toTextEvent('b')

test.each([
  [
    'events',
    SSE,
    ': hello\n\nevent: chunk\nid: 1\ndata: {"text":\ndata: "a"}\n\nevent:note\ndata:  1\n\n',
    [
      { event: 'chunk', id: '1', data: A },
      { event: 'note', data: ' 1' },
    ],
  ],
  ['eventData', SSE, `\ufeff${TWO_EVENTS}data: [DONE]\n\n${TWO_EVENTS}`, [A, B]],
  ['eventList', SSE, `${TWO_EVENTS}data: {"text":"never ended`, [A, B]],
  ['eventText', SSE, 'data: a\ndata\ndata: b\n\nevent: ping\n\ndata: 1\r\r', ['a\n\nb', '1']],
  ['ndjson', NDJSON, '{"text":"a"}\r\n\n{"text":"b"}', [A, B]],
  ['jsonLines', 'application/jsonl', '{"text":"a"}\n{"text":"b"}\n', [A, B]],
  ['sequence', 'application/json-seq', '\x1e{"text":\n"a"}\n\x1e{"text":"b"}\n', [A, B]],
])('%s yields its items, which the plain call collects', async (name, type, body, items) => {
  server.handler = respondWith(200, type, body)
  expect(await collectItems(api[`${name}Stream`]())).toEqual(items)
  expect(server.requests.at(-1)?.headers.accept).toBe(type)
  expect(await api[name]()).toEqual(items)
})

test("Swagger 2's `produces` declares a stream", async () => {
  const responses = { 200: { description: '', schema: { type: 'object' } } }
  const paths = pathsOf('get', { watch: { produces: [NDJSON], responses } })
  const swagger = await serve({ swagger: '2.0', paths })
  swagger.server.handler = respondWith(200, NDJSON, '{"text":"a"}\n')
  expect(await collectItems(swagger.api.watchStream())).toEqual([A])
})

test.each([
  ['eventDataStream', (json: string, end: string) => `: note${end}data: ${json}${end}${end}`],
  ['ndjsonStream', (json: string, end: string) => json + end],
  ['sequenceStream', (json: string) => `\x1e${json}\n`],
])('%s yields the same items wherever the chunks end', async (name, frame) => {
  const property = fc.asyncProperty(
    fc.array(fc.record({ text: fc.string({ unit: 'grapheme' }) })),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
    async (items, end, sizes) => {
      // Whitespace splits an event's data into lines, which exposes a CRLF that is read as two breaks.
      const toMultilineJson = (item: object) =>
        JSON.stringify(item).replace('{', name === 'eventDataStream' ? `{${end}data: ` : '{')
      let rest = Buffer.from(items.map((item) => frame(toMultilineJson(item), end)).join(''))
      const chunks: Uint8Array[] = []
      while (rest.length > 0) {
        const size = sizes[chunks.length % sizes.length]
        chunks.push(rest.subarray(0, size))
        rest = rest.subarray(size)
      }
      // A socket would join the chunks again.
      const fetch = () => new Response(ReadableStream.from(chunks))
      expect(await collectItems(api[name]({}, { fetch }))).toEqual(items)
    },
  )
  await fc.assert(property, { seed: 6, numRuns: 100 })
})

describe('an operation that offers both JSON and a stream', () => {
  test('asks for each in its own way, over POST', async () => {
    server.handler = ({ headers }, response) =>
      headers.accept === SSE
        ? response.writeHead(200, { 'content-type': SSE }).end(TWO_EVENTS)
        : sendJson(response, { all: 'ab' })
    const input = { body: { prompt: 'hi' } }
    const apiClient = createClient({ headers: { accept: 'application/json' } })
    expect(await collectItems(api.createChatStream(input, { apiClient }))).toEqual([A, B])
    expect(await api.createChat(input)).toEqual({ all: 'ab' })
    expect(server.requests.slice(-2)).toMatchObject([
      { method: 'POST', body: '{"prompt":"hi","stream":true}' },
      { method: 'POST', body: '{"prompt":"hi"}' },
    ])
  })

  test("sets the flag in a query, or in a copy of the caller's form", async () => {
    server.handler = respondWith(204)
    expect(await sent(collectItems(api.logsStream()))).toMatchObject({ url: '/logs?stream=true' })
    const body = new FormData()
    expect((await sent(collectItems(api.transcribeStream({ body })))).body).toMatch(
      /"stream"\s+true/,
    )
    expect(body.has('stream')).toBe(false)
  })
})

test.each([
  [respondWith(429, 'application/json', '{"message":"slow"}'), { kind: 'http', status: 429 }],
  [respondWith(304), { kind: 'http', status: 304 }],
  [respondWith(200, SSE, 'data: {\n\n'), { kind: 'parse' }],
  [respondWith(200, 'application/json', '{}'), { kind: 'parse' }],
  [respondWith(200, 'text/html', '<p>'), { kind: 'parse' }],
])('a bad response is an ApiError (%#)', async (handler, expected) => {
  server.handler = handler
  const error = await catchError(collectItems(api.eventDataStream()))
  expect(error).toMatchObject(expected)
  expect(api.eventData.isError(error)).toBe(true)
})

describe('a live stream', () => {
  async function afterFirstItem(options: object = {}) {
    const connections = keepOpen(server)
    const stream = api.eventDataStream({}, options)
    const first = stream.next()
    const connection = await connections.next()
    connection.send('a')
    expect((await first).value).toEqual(A)
    await collectGarbage()
    return { stream, ...connection }
  }

  test('is closed by leaving the loop', async () => {
    const { stream, send, closed } = await afterFirstItem()
    send('b')
    for await (const _ of stream) break
    await closed
    expect((await stream.next()).done).toBe(true)
  })

  test('is closed by an abort, even while nobody reads', async () => {
    const controller = new AbortController()
    const { stream, closed } = await afterFirstItem({ signal: controller.signal })
    controller.abort()
    await closed
    expect(await catchError(stream.next())).toMatchObject({ name: 'AbortError' })
  })

  test('fails when its connection does', async () => {
    const { stream, response } = await afterFirstItem()
    response.destroy()
    expect(await catchError(stream.next())).toMatchObject({ kind: 'network' })
  })

  test("outlives the client's timeout, which covers only the wait for the response", async () => {
    const apiClient = createClient({ timeout: 1500 })
    const { stream, send } = await afterFirstItem({ apiClient })
    server.handler = () => {}
    const unanswered = api.eventDataStream({}, { apiClient }).next()
    expect(await catchError(unanswered)).toMatchObject({ kind: 'timeout' })
    send('b')
    expect((await stream.next()).value).toEqual(B)
    await stream.return()
  })
})

const TYPES = `
import { skipToken } from '@tanstack/react-query'
import * as api from 'virtual:api'
import type { Chunk } from 'virtual:api'

for await (const item of api.ndjsonStream()) same<typeof item, Chunk>(true)
for await (const item of api.jsonLinesStream()) same<typeof item, Chunk>(true)
for await (const item of api.eventTextStream()) same<typeof item, string>(true)
for await (const item of api.createChatStream({ body: { prompt: '' } })) same<typeof item, Chunk>(true)
for await (const item of api.eventsStream()) {
  if (item.event === 'chunk') same<typeof item.data, Chunk>(true)
  else same<typeof item.data, string>(true)
}
same<[api.EventDataData, api.CreateChatData], [Chunk[], { all?: string }]>(true)

const room = api.useWatchRoomStream({ path: { id: null } }, { onItem: ({ text }) => text.length })
same<[typeof room.items, typeof room.error], [Chunk[], api.WatchRoomError | null]>(true)
api.useWatchRoomStream(skipToken).start()
const chat = api.useCreateChatStream({ maxItems: 1 })
chat.start({ body: { prompt: '' } })
// @ts-expect-error the body is required
chat.start()
// @ts-expect-error the path is required
api.watchRoomStream()
`

test.each([5, 7] as const)('streams are typed on TypeScript %i', async (version) => {
  expect(await compile(root, { 'streams.ts': TYPES }, version)).toBe('')
})
