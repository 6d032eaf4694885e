import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import { vi } from 'vitest'
import type { Handler } from './server.ts'
import { arrayOf, contentOf, INTEGER, jsonOf, objectOf, pathsOf, STRING } from './wire.ts'

export const SSE = 'text/event-stream'
export const NDJSON = 'application/x-ndjson'

const CHUNK = { $ref: '#/components/schemas/Chunk' }
const FLAG = { type: 'boolean' }
const giving = (type: string, media: object) => ({
  responses: { 200: { content: { [type]: media } } },
})
const wholeOr = (type: string) => ({
  responses: { 200: contentOf({ 'application/json': objectOf({ all: STRING }), [type]: CHUNK }) },
})
const eventOf = (name: string, data: object) =>
  objectOf({ event: { const: name }, data, id: STRING }, ['event', 'data'])
const JSON_CHUNK = { ...STRING, contentMediaType: 'application/json', contentSchema: CHUNK }

/** An operation for each way of describing a stream. */
export const STREAMS_SPEC = {
  components: { schemas: { Chunk: objectOf({ text: STRING }, ['text']) } },
  paths: {
    ...pathsOf('get', {
      events: giving(SSE, {
        itemSchema: { oneOf: [eventOf('chunk', JSON_CHUNK), eventOf('note', STRING)] },
      }),
      eventData: giving(SSE, { schema: CHUNK }),
      eventList: giving(SSE, { schema: arrayOf(CHUNK) }),
      eventText: giving(SSE, { schema: STRING }),
      ndjson: giving(NDJSON, { itemSchema: CHUNK }),
      jsonLines: giving('application/jsonl', { schema: arrayOf(CHUNK) }),
      sequence: giving('application/json-seq', { itemSchema: CHUNK }),
      logs: { parameters: [{ name: 'stream', in: 'query', schema: FLAG }], ...wholeOr(NDJSON) },
    }),
    ...pathsOf('post', {
      createChat: {
        requestBody: {
          required: true,
          ...jsonOf(objectOf({ prompt: STRING, stream: FLAG }, ['prompt'])),
        },
        ...wholeOr(SSE),
      },
      transcribe: {
        requestBody: contentOf({ 'multipart/form-data': objectOf({ stream: FLAG }) }),
        ...wholeOr(SSE),
      },
    }),
    '/rooms/{id}': {
      get: {
        operationId: 'watchRoom',
        parameters: [{ name: 'id', in: 'path', required: true, schema: INTEGER }],
        ...giving(SSE, { schema: CHUNK }),
      },
    },
  },
}

export const toTextEvent = (text: string) => `data: ${JSON.stringify({ text })}\n\n`

export interface Connection {
  url: string
  response: ServerResponse
  send(text: string): void
  closed: Promise<unknown>
}

/** Makes the server answer with event streams that stay open, and gives each as it opens. */
export function keepOpen(server: { handler: Handler }) {
  const connections: Connection[] = []
  server.handler = ({ url }, response) => {
    response.writeHead(200, { 'content-type': SSE }).flushHeaders()
    const send = (text: string) => response.write(toTextEvent(text))
    connections.push({ url, response, send, closed: once(response, 'close') })
  }
  const next = () => vi.waitUntil(() => connections.shift(), { timeout: 20_000, interval: 5 })
  return { next, waiting: connections }
}

export async function collectItems(stream: AsyncIterable<unknown>) {
  const items = []
  for await (const item of stream) items.push(item)
  return items
}
