import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import type { Handler } from '../support/server.ts'
import { collectItems, keepOpen, SSE, STREAMS_SPEC, toTextEvent } from '../support/streams.ts'
import { catchError, respondWith, serve } from '../support/wire.ts'

const { api, load, root, server } = await serve(STREAMS_SPEC)
const { createClient } = await load('client.js')
const reconnect = true

const sendEvents = (text: string) => respondWith(200, SSE, `retry: 0\n${text}`)
const hangUp: Handler = (_, response) => response.destroy()

/** Answers each request with the next handler, and then with 204. Returns the ids that were sent. */
function answerInTurn(...handlers: Handler[]) {
  const ids: unknown[] = []
  server.handler = (request, response) => {
    const id = request.headers['last-event-id']
    ids.push(id && Buffer.from(`${id}`, 'latin1').toString())
    return (handlers.shift() ?? respondWith(204))(request, response)
  }
  return ids
}

test('a stream resumes from the last complete event, until a 204', async () => {
  const ids = answerInTurn(
    sendEvents('id: 1\ndata: a\n\nid: 2\ndata: half\n'),
    hangUp,
    sendEvents('data: b\n\n'),
    sendEvents('id: 日本\n\nretry: 99999999'),
    sendEvents('id\ndata: c\n\n'),
  )
  const options = { reconnect, headers: { 'Last-Event-ID': '0' } }
  expect(await collectItems(api.eventTextStream({}, options))).toEqual(['a', 'b', 'c'])
  expect(ids).toEqual(['0', '1', '1', '1', '日本', undefined])
})

test('a connection that breaks is opened again, through the middleware', async () => {
  const connections = keepOpen(server)
  const apiClient = createClient()
  const seen: unknown[] = []
  apiClient.use((request: Request, next: (request: Request) => unknown) => {
    seen.push(request.headers.get('last-event-id'))
    return next(request)
  })
  const stream = api.eventDataStream({}, { reconnect, apiClient })
  const first = stream.next()
  const { response } = await connections.next()
  response.write(`retry: 0\nid: 7\n${toTextEvent('a')}`)
  await first
  response.destroy()

  const second = stream.next()
  const { send, closed } = await connections.next()
  send('b')
  expect((await second).value).toEqual({ text: 'b' })
  await stream.return()
  await closed
  expect(seen).toEqual([null, '7'])
})

test.each([
  [respondWith(503), { kind: 'http', status: 503 }],
  [respondWith(200, 'text/html', '<p>'), { kind: 'parse' }],
  [respondWith(200, 'text/plain', 'OK'), { kind: 'parse' }],
  [sendEvents('data: {\n\n'), { kind: 'parse' }],
])('an error ends it (%#)', async (handler, expected) => {
  const ids = answerInTurn(sendEvents(toTextEvent('a')), handler)
  expect(await catchError(collectItems(api.eventDataStream({}, { reconnect })))).toMatchObject(
    expected,
  )
  expect(ids).toHaveLength(2)
})

test.each([
  ['`[DONE]`', { reconnect }, 'data: [DONE]\n\n'],
  ['the end of the response, by default', {}, ''],
])('%s ends it', async (_, options, end) => {
  const ids = answerInTurn(sendEvents(toTextEvent('a') + end))
  expect(await collectItems(api.eventDataStream({}, options))).toHaveLength(1)
  expect(ids).toHaveLength(1)
})

test.each(['createChatStream', 'ndjsonStream'])('%s refuses to reconnect', async (name) => {
  const ids = answerInTurn()
  const error = await catchError(collectItems(api[name]({ body: undefined }, { reconnect })))
  expect([error.kind, ids]).toEqual(['validation', []])
})

test('the types allow it only for a GET of server-sent events', async () => {
  const app = `
    import * as api from 'virtual:api'
    api.watchRoomStream({ path: { id: 1 } }, { reconnect: true })
    // @ts-expect-error a POST is not safe to repeat
    api.createChatStream({ body: { prompt: '' } }, { reconnect: true })
    // @ts-expect-error lines have no ids
    api.ndjsonStream({}, { reconnect: true })
    // @ts-expect-error lines have no ids
    api.useNdjsonStream({}, { reconnect: true })
    // @ts-expect-error the plain call would never end
    api.eventData({}, { reconnect: true })`
  expect(await compile(root, { 'app.ts': app })).toBe('')
})
