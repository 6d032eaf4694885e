import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import {
  arrayOf,
  comparable,
  FORM,
  INTEGER,
  objectOf,
  parseParts,
  part,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const PET = { $ref: '#/definitions/Pet' }
const OCTETS = 'application/octet-stream'
const arrayParameter = (location: string, collectionFormat?: string, name = 'a') => ({
  ...arrayOf(INTEGER),
  name,
  in: location,
  collectionFormat,
})
const body = (schema: object) => [{ name: 'payload', in: 'body', required: true, schema }]
const field = (name: string, more: object) => ({ name, in: 'formData', ...more })

const FORMATS: [format: string | undefined, inUrl: string, inHeader: string, inForm: string][] = [
  [undefined, '1,2', '1,2', 'a=1,2'],
  ['csv', '1,2', '1,2', 'a=1,2'],
  ['ssv', '1%202', '1 2', 'a=1+2'],
  ['tsv', '1%092', '1\t2', 'a=1%092'],
  ['pipes', '1%7C2', '1|2', 'a=1%7C2'],
]
const formats = FORMATS.map(([format], index) => {
  const parameters = ['path', 'query', 'header', 'formData'].map((location) =>
    arrayParameter(location, format),
  )
  return [`/lists${index}/{a}`, { post: { operationId: `lists${index}`, parameters } }]
})

const { api, sent, server, root } = await serve({
  swagger: '2.0',
  consumes: ['application/vnd.pet+json'],
  produces: ['application/xml', 'application/json'],
  definitions: { Pet: objectOf({ name: STRING }, ['name']) },
  parameters: { Payload: body(PET)[0] },
  responses: { Found: { schema: PET } },
  paths: {
    ...Object.fromEntries(formats),
    ...pathsOf('post', {
      multi: {
        parameters: [arrayParameter('query', 'multi'), arrayParameter('formData', 'multi')],
      },
      nested: { parameters: [{ ...arrayParameter('query', 'pipes'), items: arrayOf(INTEGER) }] },
      cleared: { consumes: [], parameters: body(PET) },
      text: { consumes: ['text/plain'], parameters: body(STRING) },
      bytes: { consumes: [], parameters: body({ type: 'string', format: 'binary' }) },
      fields: { consumes: ['multipart/form-data'], parameters: [field('a', INTEGER)] },
      upload: {
        parameters: [
          field('photo', { type: 'file', required: true }),
          field('more', arrayOf({ type: 'file' })),
          arrayParameter('formData', undefined, 'sizes'),
        ],
      },
    }),
    '/inherited': {
      parameters: [{ $ref: '#/parameters/Payload' }],
      put: { operationId: 'inherited', responses: { 204: 'Saved' } },
    },
    ...pathsOf('get', {
      pet: { responses: { 200: { $ref: '#/responses/Found' } } },
      file: { responses: { 200: { schema: { type: 'file' } } } },
      picture: { produces: ['image/*'], responses: { 200: {}, 404: { schema: PET } } },
      sheet: { produces: ['application/vnd.openxmlformats-sheet'], responses: { 200: {} } },
      log: { produces: ['text/plain'], responses: { default: { schema: STRING } } },
    }),
  },
})

test.each(FORMATS.map((row, index) => [...row, `lists${index}`] as const))(
  'the collection format %s holds in a path, query, header and form',
  async (_, inUrl, inHeader, inForm, name) => {
    const values = { a: [1, 2] }
    const input = { path: values, query: values, headers: values, body: values }
    expect(await sent(api[name](input))).toMatchObject({
      url: `/${name}/${inUrl}?a=${inUrl}`,
      headers: { a: inHeader, 'content-type': FORM },
      body: inForm,
    })
  },
)

test('multi repeats the name, and a nested array has commas', async () => {
  const request = await sent(api.multi({ query: { a: [1, 2] }, body: { a: [3, 4] } }))
  expect(request).toMatchObject({ url: '/multi?a=1&a=2', body: 'a=3&a=4' })
  expect(api.nested.url({ query: { a: [[1, 2], [3]] } })).toBe(`${server.url}/nested?a=1,2%7C3`)
})

test.each([
  ['inherited', { name: 'Rex' }, 'application/vnd.pet+json', '{"name":"Rex"}'],
  ['cleared', { name: 'Rex' }, 'application/json', '{"name":"Rex"}'],
  ['text', 'Rex', 'text/plain', 'Rex'],
  ['bytes', new Blob(['Rex']), OCTETS, 'Rex'],
])('the body of %s follows consumes', async (name, body, type, wire) => {
  const request = await sent(api[name]({ body }))
  expect([request.headers['content-type'], request.body]).toEqual([type, wire])
})

test('a file, or consumes, makes a form multipart', async () => {
  const photo = new File(['A'], 'a')
  const request = await sent(api.upload({ body: { photo, more: [photo, photo], sizes: [1, 2] } }))
  expect(parseParts(request)).toEqual([
    ...['photo', 'more', 'more'].map((name) => part(name, 'A', OCTETS, 'a')),
    part('sizes', '1,2'),
  ])
  expect(parseParts(await sent(api.fields({ body: { a: 0 } })))).toEqual([part('a', '0')])
})

test.each([
  ['pet', 'application/json', 'application/json', { name: 'Rex' }],
  ['file', 'application/xml, application/json', 'application/json', { blob: '{"name":"Rex"}' }],
  ['picture', 'image/*, application/json;q=0.5', 'image/png', { blob: '{"name":"Rex"}' }],
  ['log', 'text/plain', 'text/plain', '{"name":"Rex"}'],
])('the response of %s follows produces', async (name, accept, type, data) => {
  server.handler = respondWith(200, type, '{"name":"Rex"}')
  expect(await comparable(await api[name]())).toEqual(data)
  expect(server.requests.at(-1)?.headers.accept?.split(', ').sort()).toEqual(
    accept.split(', ').sort(),
  )
})

test.each([
  [{ host: 'a.example', basePath: '/v1', schemes: ['http', 'https'] }, 'https://a.example/v1/a'],
  [{ host: 'a.example:81', basePath: '/', schemes: ['http'] }, 'http://a.example:81/a'],
  [{ host: 'a.example', basePath: 'v1/' }, 'https://a.example/v1/a'],
  [{ host: 'localhost:8080' }, 'http://localhost:8080/a'],
  [{ basePath: '/v1', schemes: ['https'] }, '/v1/a'],
  [{}, '/a'],
])('%j results in %s', async (fields, url) => {
  const generated = await generateFrom({
    swagger: '2.0',
    ...fields,
    paths: pathsOf('get', { a: {} }),
  })
  expect((await generated.load()).a.url()).toBe(url)
})

test('bodies, files and responses have their types', async () => {
  const app = `
    import type * as types from 'virtual:api'
    same<types.InheritedInput, { body: types.Pet }>(true)
    same<types.UploadInput['body'], { photo: Blob; more?: Blob[]; sizes?: number[] } | FormData>(true)
    same<[types.FileData, types.PictureData, types.SheetData], [Blob, Blob, Blob]>(true)
    declare const error: types.PictureError
    if (error.status === 404) same<typeof error.body, types.Pet>(true)`
  expect(await compile(root, { 'app.ts': app })).toBe('')
})
