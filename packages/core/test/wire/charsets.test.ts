import fc from 'fast-check'
import { expect, test } from 'vitest'
import { collectItems, NDJSON, SSE } from '../support/streams.ts'
import {
  catchError,
  contentOf,
  jsonOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const JSON_TYPE = 'application/json'
const LATIN = '; charset=ISO-8859-1'
const BOM = '\ufeff'

const utf8 = (text: string) => Buffer.from(text)
const latin1 = (text: string) => Buffer.from(text, 'latin1')
const utf16le = (text: string) => Buffer.from(text, 'utf16le')
const utf16be = (text: string) => utf16le(text).swap16()

const { api, server } = await serve({
  paths: pathsOf('get', {
    json: { responses: { 200: jsonOf({}) } },
    text: { responses: { 200: contentOf({ 'text/csv': STRING }) } },
    xml: { responses: { 200: contentOf({ 'application/xml': STRING }) } },
    lines: { responses: { 200: contentOf({ [NDJSON]: {} }) } },
    events: { responses: { 200: contentOf({ [SSE]: STRING }) } },
  }),
})

const BODIES: [name: string, type: string, bytes: Buffer, data: unknown][] = [
  ['json', JSON_TYPE + LATIN, utf8('"é"'), 'é'],
  ['json', JSON_TYPE + LATIN, latin1('"é"'), 'é'],
  ['json', JSON_TYPE + LATIN, utf8(`${BOM}"é"`), 'é'],
  ['json', `${JSON_TYPE}; charset=utf-16`, utf8('"é"'), 'é'],
  ['json', `${JSON_TYPE}; charset=utf-16`, utf16le('"a"'), 'a'],
  ['json', JSON_TYPE, utf16be(`${BOM}"é"`), 'é'],
  ['text', 'text/csv', utf16le(`${BOM}é`), 'é'],
  ['text', 'text/csv; charset=utf-16', utf16be(`${BOM}é`), 'é'],
  ['text', `text/csv${LATIN}`, utf8(`${BOM}é`), 'é'],
  ['text', `text/csv${LATIN}`, utf8('é'), 'Ã©'],
  ['text', 'text/csv; CHARSET="windows-1252"', latin1('\x80'), '€'],
  ['text', 'text/csv; x-charset=latin1; note="a; charset=latin1"; charset=utf-8', utf8('é'), 'é'],
]

test.each(BODIES)('%s decodes %s (%#)', async (name, type, bytes, data) => {
  server.handler = respondWith(200, type, bytes)
  expect(await api[name]()).toEqual(data)
  server.handler = respondWith(400, type, bytes)
  expect((await catchError(api[name]())).body).toEqual(data)
})

test('XML names its own encoding, unless the Content-Type does', async () => {
  const document = '<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>'
  server.handler = respondWith(200, 'application/xml', latin1(document))
  expect(await api.xml()).toBe(document)
  server.handler = respondWith(200, 'application/xml; charset=utf-8', utf8(document))
  expect(await api.xml()).toBe(document)
})

const ENCODINGS: [label: string, encode: (text: string) => Buffer][] = [
  ['', (text) => utf8(BOM + text)],
  [LATIN, utf8],
  [LATIN, latin1],
  [LATIN, (text) => utf16le(BOM + text)],
  ['; charset=utf-16', (text) => utf16be(BOM + text)],
  ['; charset=utf-16be', utf16be],
]

test.each([
  ['lines', NDJSON, '"a"\n"café"\r\n"é è"'],
  ['events', SSE, 'data: a\n\ndata: café\r\n\r\ndata: é è\n\n'],
])('a stream of %s is decoded wherever its chunks end', async (name, type, text) => {
  const items = ['a', 'café', 'é è']
  const property = fc.asyncProperty(
    fc.constantFrom(...ENCODINGS),
    fc.integer({ min: 1, max: 9 }),
    async ([label, encode], size) => {
      const bytes = encode(text)
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size),
      )
      const headers = { 'content-type': type + label }
      const fetch = () => new Response(ReadableStream.from(chunks), { headers })
      expect(await collectItems(api[`${name}Stream`]({}, { fetch }))).toEqual(items)
      expect(await api[name]({}, { fetch })).toEqual(items)
    },
  )
  await fc.assert(property, { seed: 14, numRuns: 150 })
})
