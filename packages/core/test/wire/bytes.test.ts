import { Readable } from 'node:stream'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { generateIn } from '../support/generate.ts'
import {
  arrayOf,
  catchError,
  contentOf,
  FILE,
  FORM,
  objectOf,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'

const taking = (mediaType: string, schema: object = objectOf({})) => ({
  requestBody: contentOf({ [mediaType]: schema }),
})
const parameters = ['path', 'query', 'header', 'cookie'].map((location) => ({
  name: 'a',
  in: location,
  schema: FILE,
}))

const { api, server, sent } = await serve({
  paths: {
    '/find/{a}': { get: { operationId: 'find', parameters } },
    ...pathsOf('post', {
      json: taking('application/json'),
      patch: taking('application/merge-patch+json'),
      form: taking(FORM),
      text: taking('text/csv', STRING),
      lines: taking('application/jsonl', arrayOf(objectOf({}))),
      events: taking('text/event-stream', arrayOf(objectOf({ n: STRING }))),
      multipart: taking('multipart/form-data'),
      binary: taking('application/pdf', FILE),
    }),
  },
})

async function expectRefusal(call: () => Promise<unknown>, message: string) {
  const count = server.requests.length
  const error = await catchError(call())
  expect(error.kind).toBe('validation')
  expect(error.message).toContain(message)
  expect(server.requests).toHaveLength(count)
}

const bytes = new TextEncoder().encode('a,é')
const BYTES = {
  Blob: new Blob([bytes]),
  File: new File([bytes], 'a.csv'),
  ArrayBuffer: bytes.slice().buffer,
  Uint8Array: bytes,
  DataView: new DataView(bytes.slice().buffer),
  Buffer: Buffer.from(bytes),
}
const UNREADABLE = {
  ReadableStream: new Blob([bytes]).stream(),
  'a stream of Node': Readable.from([bytes]),
  'a Blob of another realm': { [Symbol.toStringTag]: 'Blob' },
}

describe.each(Object.entries({ ...BYTES, ...UNREADABLE }))('%s', (_, value) => {
  test.each(['json', 'patch', 'form'])('is refused in a %s body', async (name) => {
    const nested = () => api[name]({ body: { a: [{ b: value }] } })
    await expectRefusal(nested, 'body.a.0.b is binary data: pass a string')
    await expectRefusal(() => api[name]({ body: value }), 'body is binary data')
  })

  test.each(['lines', 'events'])('is refused in an item of %s', (name) =>
    expectRefusal(() => api[name]({ body: [{ a: value }] }), 'body.0.a is binary data'),
  )

  test.each(['path', 'query', 'headers', 'cookies'])('is refused in %s', (part) =>
    expectRefusal(
      () => api.find({ path: { a: 1 }, [part]: { a: [value] } }),
      `${part}.a.0 is binary data`,
    ),
  )

  test('is refused where it would not be a part or the body', async () => {
    await expectRefusal(() => api.multipart({ body: { a: { b: value } } }), '"a" has a nested file')
    await expectRefusal(() => api.multipart({ body: value }), 'no field name')
    await expectRefusal(() => api.binary({ body: { a: value } }), 'body has a nested file')
  })
})

test.each(Object.entries(BYTES))('%s is sent unchanged as a text body', async (_, body) => {
  const text = await sent(api.text({ body }))
  expect([text.headers['content-type'], text.body]).toEqual(['text/csv', 'a,é'])
  expect((await sent(api.lines({ body }))).body).toBe('a,é')
})

test.each(Object.entries(UNREADABLE))('%s is refused as a part or as text', async (_, value) => {
  await expectRefusal(() => api.multipart({ body: { a: value } }), 'the part "a" is a stream')
  await expectRefusal(() => api.text({ body: value }), 'body is binary data')
})

test('FormData is refused as JSON', () =>
  expectRefusal(() => api.json({ body: new FormData() }), 'body is binary data'))

test('a file is refused in GraphQL variables', async () => {
  const schema =
    'scalar Upload\ntype Query { a: Int }\ntype Mutation { attach(file: Upload!): Int }'
  const root = makeProject({ 'schema.graphql': schema })
  const { load } = await generateIn(root, { input: 'schema.graphql', baseUrl: server.url })
  const { attach } = await load()
  await expectRefusal(() => attach({ body: { file: BYTES.File } }), 'body.file is binary data')
})

test('any JSON is sent as it is, and a file at any depth of it is named', () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue(), fc.array(fc.string()), async (json, keys) => {
      expect(await (await api.json.request({ body: json })).text()).toBe(JSON.stringify(json))
      const body = keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), BYTES.Blob)
      await expectRefusal(() => api.json({ body }), `${['body', ...keys].join('.')} is binary`)
    }),
    { seed: 1, numRuns: 100 },
  ))
