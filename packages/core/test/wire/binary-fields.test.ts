import { parseFormBody } from '@openapi-hooks/runtime/forms/values'
import { describe, expect, test } from 'vitest'
import { printFormShape } from '../../src/emit/hooks/form-shape.ts'
import { compile } from '../support/compile.ts'
import { buildIr } from '../support/ir.ts'
import { sendJson } from '../support/server.ts'
import {
  arrayOf,
  contentOf,
  FILE,
  FORM,
  INTEGER,
  jsonOf,
  objectOf,
  parseParts,
  part,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'

const MULTIPART = 'multipart/form-data'
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const returning = (schema: object) => ({ responses: { 200: jsonOf(schema) } })
const taking = (schemas: Record<string, object>) => ({
  requestBody: { required: true, ...contentOf(schemas) },
})
const file = new File(['PAYLOAD'], 'a.txt', { type: 'text/plain' })
const FILE_PART = part('file', 'PAYLOAD', 'text/plain', 'a.txt')

const SPEC = {
  components: {
    schemas: {
      Seal: objectOf({ digest: FILE }, ['digest']),
      Digest: { type: 'string', contentMediaType: 'application/octet-stream' },
      Bytes: FILE,
      Upload: objectOf({ file: ref('Bytes'), more: arrayOf(FILE), seal: ref('Seal') }, ['file']),
      // As drf-spectacular writes a serializer with a FileField.
      Photo: objectOf({ id: { ...INTEGER, readOnly: true }, file: FILE, title: STRING }, [
        'id',
        'file',
      ]),
      Base: objectOf({ file: FILE }, ['file']),
      Doc: { allOf: [ref('Base'), objectOf({ drafts: arrayOf(ref('Doc')) })] },
      Unused: objectOf({ file: FILE }, ['file']),
    },
  },
  paths: {
    ...pathsOf('get', {
      getSeal: {
        responses: { 200: jsonOf(ref('Seal')), 400: jsonOf(objectOf({ input: FILE }, ['input'])) },
      },
      getSums: returning(objectOf({ a: ref('Digest'), b: ref('Bytes') }, ['a', 'b'])),
      getBytes: { responses: { 200: contentOf({ 'application/pdf': ref('Bytes') }) } },
      listDocs: returning(arrayOf(ref('Doc'))),
      tail: {
        responses: { 200: { content: { 'application/jsonl': { itemSchema: ref('Base') } } } },
      },
      find: { parameters: [{ name: 'scans', in: 'query', required: true, schema: arrayOf(FILE) }] },
    }),
    ...pathsOf('post', {
      upload: taking({ [MULTIPART]: ref('Upload') }),
      addDoc: { ...taking({ [MULTIPART]: ref('Doc') }), ...returning(ref('Doc')) },
      addPhoto: {
        ...taking({
          'application/json': ref('Photo'),
          [FORM]: ref('Photo'),
          [MULTIPART]: ref('Photo'),
        }),
        ...returning(ref('Photo')),
      },
      addSeal: taking({ 'application/json': ref('Seal') }),
      addScan: taking({ 'application/json': objectOf({ file: FILE, note: STRING }, ['file']) }),
      addBatch: taking({ 'application/json': arrayOf(ref('Upload')) }),
    }),
  },
}

describe('a binary field', async () => {
  const { api, root, server, sent, load } = await serve(SPEC, {
    zod: { validate: 'both' },
    mocks: true,
    paths: true,
  })

  test('is a Blob as a part or a whole body, and a string anywhere else', async () => {
    const source = `import * as api from 'virtual:api'
declare const file: Blob

same<api.Seal, { digest: string }>(true)
same<api.Digest, string>(true)
same<api.GetSumsData, { a: string; b: string }>(true)
same<api.TailData[number]['file'], string>(true)
same<api.FindInput['query']['scans'], string[]>(true)
same<Extract<api.GetSealError, { status: 400 }>['body']['input'], string>(true)
same<api.AddBatchInput['body'][number]['file'], string>(true)

same<api.Bytes, Blob>(true)
same<api.GetBytesData, Blob>(true)
same<api.Upload['file'], Blob>(true)
same<NonNullable<api.Upload['more']>, Blob[]>(true)
same<NonNullable<api.Upload['seal']>, api.Seal>(true)
same<api.Unused['file'], Blob>(true)

same<api.Photo['file'], string>(true)
same<api.PhotoWritable['file'], Blob>(true)
const photo: api.PhotoWritable = { file }
api.addPhoto({ body: photo })
api.addPhoto({ body: { file: 'text' } })
// @ts-expect-error A URL-encoded form cannot hold a file.
api.addPhoto({ body: photo }, { mediaType: '${FORM}' })

// One name still describes both the upload and the response.
const doc: api.Doc = { file }
const saved: api.Doc = await api.addDoc({ body: doc })
same<api.AddDocData, api.DocJson>(true)
same<api.ListDocsData[number]['file'], string>(true)
same<NonNullable<typeof saved.drafts>[number]['file'], string>(true)

api.addScan({ body: { file } })
api.addSeal({ body: { digest: file } })
api.addSeal({ body: { digest: 'abc' } })
`
    expect(await compile(root, { 'check.ts': source })).toBe('')
  })

  test('passes validation as a file going out, and as a string coming back', async () => {
    server.handler = (_, response) => sendJson(response, { id: 1, file: '/media/a.txt' })
    for (const operation of [api.addPhoto, api.addDoc]) {
      expect(await operation({ body: { file } })).toEqual({ id: 1, file: '/media/a.txt' })
      expect(server.requests.slice(-1).flatMap(parseParts)).toEqual([FILE_PART])
    }
    const { SealSchema, DocJsonSchema } = await load('zod.js')
    expect(SealSchema.safeParse({ digest: 'abc' }).success).toBe(true)
    expect(SealSchema.safeParse({ digest: file }).success).toBe(false)
    expect(DocJsonSchema.safeParse({ file }).success).toBe(false)
  })

  test('is a string in a JSON part', async () => {
    const request = await sent(api.upload({ body: { file, seal: { digest: 'abc' } } }))
    expect(parseParts(request)).toEqual([
      FILE_PART,
      part('seal', '{"digest":"abc"}', 'application/json'),
    ])
  })

  test('makes a body that is declared as JSON multipart, only when it is given a file', async () => {
    const upload = await sent(api.addScan({ body: { file, note: 'n' } }))
    expect(parseParts(upload)).toEqual([FILE_PART, part('note', 'n')])
    const { headers, body } = await sent(api.addScan({ body: { file: 'abc' } }))
    expect([headers['content-type'], body]).toEqual(['application/json', '{"file":"abc"}'])
  })

  test('is mocked as what it is', async () => {
    const { mockFetch, mockSeal, mockUpload } = await load('mocks.js')
    expect(mockSeal().digest).toBeTypeOf('string')
    expect(mockUpload().file).toBeInstanceOf(Blob)
    const options = { fetch: mockFetch }
    expect((await api.listDocs({}, options))[0].file).toBeTypeOf('string')
    expect((await api.addPhoto({ body: { file } }, options)).file).toBeTypeOf('string')
    expect((await api.tail({}, options))[0].file).toBeTypeOf('string')
  })
})

test('a form omits a required file that was not chosen, though the field admits a string', async () => {
  const { api } = await buildIr(SPEC)
  const form = new FormData()
  form.set('file', new File([], ''))
  const bodies = api.operations
    .filter(({ name }) => name === 'addPhoto' || name === 'addScan')
    .map((operation) =>
      parseFormBody(new Function(`return ${printFormShape(operation, api)}`)(), form, undefined),
    )
  expect(bodies).toEqual([{}, {}])
})

describe('the JSON shape of a schema with files', () => {
  const listNames = async (...args: Parameters<typeof buildIr>) =>
    (await buildIr(...args)).api.schemas.map(({ name }) => name)

  test('has a name only where JSON refers to it', async () => {
    const names = await listNames(SPEC)
    expect(names.filter((name) => name.endsWith('Json'))).toEqual([
      'BaseJson',
      'DocJson',
      'UploadJson',
    ])
  })

  test('is kept by a filter', async () => {
    const names = await listNames(SPEC, { include: { operationIds: ['addDoc'] } })
    expect(names).toEqual(['Base', 'BaseJson', 'Doc', 'DocJson'])
  })

  test('gives way to every other name', async () => {
    const schemas = { ...SPEC.components.schemas, DocJson: STRING }
    const { api } = await buildIr({ ...SPEC, components: { schemas } })
    expect(api.schemas.find(({ name }) => name === 'DocJson')?.schema.kind).toBe('string')
    expect(api.schemas.map(({ name }) => name)).toContain('DocJson_')
  })
})
