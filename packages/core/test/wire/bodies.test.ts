import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import {
  arrayOf,
  catchError,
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

const JSON_TYPE = 'application/json'
const MULTIPART = 'multipart/form-data'
const OCTETS = 'application/octet-stream'
const PET = objectOf({ name: STRING }, ['name'])
const media = (type: string, settings: object) => ({ content: { [type]: settings } })
const encoded = (type: string, encoding: object) => media(type, { schema: objectOf({}), encoding })

const ENCODINGS = {
  json: { contentType: JSON_TYPE },
  spread: { explode: true },
  commas: { explode: false },
  pipes: { style: 'pipeDelimited' },
  deep: { style: 'deepObject' },
  reserved: { allowReserved: true },
  picture: { contentType: 'image/png, image/jpeg' },
  forged: { contentType: 'text/plain\r\n; X-Evil: 1' },
}

const BODIES = {
  json: jsonOf({}),
  patch: contentOf({ 'application/merge-patch+json': PET }),
  amazon: contentOf({ 'application/x-amz-json-1.1': PET }),
  anyType: contentOf({ '*/*': PET }),
  anyJson: media('application/*+json', {}),
  text: contentOf({ 'text/plain': STRING }),
  latin: contentOf({ 'text/plain; charset=iso-8859-1': STRING }),
  count: contentOf({ 'text/*': INTEGER }),
  xml: contentOf({ 'application/xml': PET }),
  octets: media(OCTETS, {}),
  image: contentOf({ 'image/*': FILE }),
  sheet: contentOf({ 'application/vnd.ms-excel': STRING }),
  pictures: contentOf({ 'image/png': FILE, 'image/jpeg': FILE }),
  lines: media('application/jsonl', { itemSchema: PET }),
  bulk: contentOf({ 'application/x-ndjson': STRING }),
  sequence: contentOf({ 'application/json-seq': arrayOf(PET) }),
  events: media('text/event-stream', { itemSchema: objectOf({ event: STRING, data: STRING }) }),
  eventData: media('text/event-stream', { itemSchema: PET }),
  form: encoded(FORM, ENCODINGS),
  formText: contentOf({ [FORM]: STRING }),
  several: contentOf({ 'application/xml': PET, [FORM]: PET, [MULTIPART]: PET, [JSON_TYPE]: PET }),
  upload: contentOf({ [JSON_TYPE]: PET, [MULTIPART]: objectOf({ photo: FILE }, ['photo']) }),
  labelled: contentOf({ [JSON_TYPE]: PET, [MULTIPART]: objectOf({ photo: FILE, label: STRING }) }),
  parts: encoded(MULTIPART, ENCODINGS),
  mixed: media('multipart/mixed', {
    schema: arrayOf({}),
    prefixEncoding: [{}],
    itemEncoding: { contentType: 'text/csv' },
  }),
  ordered: contentOf({ [MULTIPART]: arrayOf(objectOf({})) }),
}
const operations = Object.entries(BODIES).map(([name, requestBody]) => [name, { requestBody }])
const { api, sent, root } = await serve({ paths: pathsOf('post', Object.fromEntries(operations)) })

const REX = { name: 'Rex' }
const REX_JSON = '{"name":"Rex"}'
const file = (name: string, type = '') => new File([name.toUpperCase()], name, { type })

test.each<[keyof typeof BODIES, unknown, string | undefined, string]>([
  ['json', { a: 'é', b: null, c: undefined }, JSON_TYPE, '{"a":"é","b":null}'],
  ['json', 0, JSON_TYPE, '0'],
  ['json', false, JSON_TYPE, 'false'],
  ['json', '', JSON_TYPE, '""'],
  ['json', null, JSON_TYPE, 'null'],
  ['json', undefined, undefined, ''],
  ['patch', REX, 'application/merge-patch+json', REX_JSON],
  ['amazon', REX, 'application/x-amz-json-1.1', REX_JSON],
  ['anyType', REX, JSON_TYPE, REX_JSON],
  ['anyJson', REX, JSON_TYPE, REX_JSON],
  ['text', 'é\n"', 'text/plain', 'é\n"'],
  ['text', '', 'text/plain', ''],
  ['latin', 'é', 'text/plain; charset=utf-8', 'é'],
  ['count', 0, 'text/plain', '0'],
  ['xml', '<pet/>', 'application/xml', '<pet/>'],
  ['octets', file('a', 'image/png'), OCTETS, 'A'],
  ['image', file('a', 'image/gif'), 'image/gif', 'A'],
  ['image', file('a'), OCTETS, 'A'],
  ['sheet', file('a'), 'application/vnd.ms-excel', 'A'],
  ['pictures', file('a', 'image/jpeg'), 'image/jpeg', 'A'],
  ['pictures', file('a'), 'image/png', 'A'],
  ['lines', [REX, REX], 'application/jsonl', `${REX_JSON}\n${REX_JSON}\n`],
  ['bulk', '{}\n', 'application/x-ndjson', '{}\n'],
  ['sequence', [REX], 'application/json-seq', `\x1e${REX_JSON}\n`],
  ['events', [{ event: 'a', data: 'b\nc' }], 'text/event-stream', 'event: a\ndata: b\ndata: c\n\n'],
  ['eventData', [REX], 'text/event-stream', `data: ${REX_JSON}\n\n`],
  ['form', { a: 0, b: false, c: '', d: null, 'e f': 'é ~' }, FORM, 'a=0&b=false&c=&e+f=%C3%A9+%7E'],
  ['form', { address: { zip: '9+1 2' } }, FORM, 'address=%7B%22zip%22%3A%229%2B1+2%22%7D'],
  ['form', { json: 'a' }, FORM, 'json=%22a%22'],
  ['form', { json: ['a', 1] }, FORM, 'json=%22a%22&json=1'],
  ['form', { spread: { a: 1, b: 2 } }, FORM, 'a=1&b=2'],
  ['form', { commas: ['a,', 'b'], pipes: [1, 2] }, FORM, 'commas=a%2C,b&pipes=1%7C2'],
  [
    'form',
    { deep: { a: { b: 1 } }, reserved: 'a/b&' },
    FORM,
    'deep%5Ba%5D%5Bb%5D=1&reserved=a/b%26',
  ],
  ['form', new URLSearchParams('a=1&a=2'), FORM, 'a=1&a=2'],
  ['formText', 'a=1&b=%20', FORM, 'a=1&b=%20'],
  ['several', REX, JSON_TYPE, REX_JSON],
  ['upload', REX, JSON_TYPE, REX_JSON],
  ['several', new URLSearchParams(REX), FORM, 'name=Rex'],
])('%s sends %j as %s', async (name, body, type, wire) => {
  const request = await sent(api[name]({ body }))
  expect([request.headers['content-type'], request.body]).toEqual([type, wire])
})

test.each([
  ['several', FORM, REX, 'name=Rex'],
  ['several', 'application/xml', '<pet/>', '<pet/>'],
  ['labelled', JSON_TYPE, REX, REX_JSON],
  ['pictures', 'image/jpeg', file('a', 'image/png'), 'A'],
])('%s sends the %s that the call names', async (name, mediaType, body, wire) => {
  const request = await sent(api[name]({ body }, { mediaType }))
  expect([request.headers['content-type'], request.body]).toEqual([mediaType, wire])
})

test.each<[keyof typeof BODIES, object, string[]]>([
  [
    'parts',
    { a: 0, b: false, c: '', d: null },
    [part('a', '0'), part('b', 'false'), part('c', '')],
  ],
  ['parts', { a: 'é\nb' }, [part('a', 'é\nb')]],
  ['parts', { a: [REX, [1]] }, [part('a', REX_JSON, JSON_TYPE), part('a', '[1]', JSON_TYPE)]],
  ['parts', { json: 'a' }, [part('json', '"a"', JSON_TYPE)]],
  ['parts', { a: new Blob(['B']) }, [part('a', 'B', OCTETS, 'blob')]],
  ['parts', { a: Buffer.from('B') }, [part('a', 'B', OCTETS, 'blob')]],
  ['parts', { picture: file('a') }, [part('picture', 'A', 'image/png', 'a')]],
  ['parts', { picture: file('a', 'image/jpeg') }, [part('picture', 'A', 'image/jpeg', 'a')]],
  [
    'parts',
    { commas: ['a b', 'c'], reserved: '%' },
    [part('commas', 'a b,c'), part('reserved', '%')],
  ],
  ['parts', { spread: REX, deep: REX }, [part('name', 'Rex'), part('deep[name]', 'Rex')]],
  [
    'parts',
    { commas: [file('a'), file('b')] },
    [part('commas', 'A', OCTETS, 'a'), part('commas', 'B', OCTETS, 'b')],
  ],
  ['parts', { 'a"\r\nb': new File([''], 'é"\n') }, [part('a%22%0D%0Ab', '', OCTETS, 'é%22%0A')]],
  ['parts', { picture: REX }, [part('picture', REX_JSON, JSON_TYPE)]],
  ['labelled', { label: 'a' }, [part('label', 'a')]],
  ['parts', { forged: 'a' }, [part('forged', 'a')]],
  ['upload', { photo: file('a') }, [part('photo', 'A', OCTETS, 'a')]],
  [
    'mixed',
    [REX, 'a,b'],
    [`Content-Type: ${JSON_TYPE}\r\n\r\n${REX_JSON}`, 'Content-Type: text/csv\r\n\r\na,b'],
  ],
  ['ordered', [{ a: 1 }, { b: 2 }, { a: 3 }], [part('a', '1'), part('b', '2'), part('a', '3')]],
])('%s makes parts of %j', async (name, body, parts) => {
  expect(parseParts(await sent(api[name]({ body })))).toEqual(parts)
})

test('every byte of a file arrives, alone or as a part', async () => {
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
  expect((await sent(api.octets({ body: new Blob([bytes]) }))).bytes).toEqual(bytes)
  const request = await api.parts.request({ body: { a: new Blob([bytes]) } })
  expect(Buffer.from(await (await request.formData()).get('a').arrayBuffer())).toEqual(bytes)
})

test.each(['parts', 'several'])('%s sends a FormData unchanged', async (name) => {
  const body = new FormData()
  body.append('a', file('b', 'text/plain'))
  expect(parseParts(await sent(api[name]({ body })))).toEqual([part('a', 'B', 'text/plain', 'b')])
})

test('a Content-Type header cannot take the boundary away', async () => {
  const headers = { 'Content-Type': MULTIPART }
  const request = await sent(api.parts({ body: { a: 1 }, headers }, { headers }))
  expect(parseParts(request)).toEqual([part('a', '1')])
})

test('a file inside a JSON part is rejected, not sent as {}', async () => {
  const error = await catchError(api.parts({ body: { pet: { photo: file('a') } } }))
  expect([error.kind, error.message]).toEqual(['validation', expect.stringContaining('"pet"')])
})

test('each body has the type of what is sent', async () => {
  const app = `
    import type * as types from 'virtual:api'
    import { several, upload } from 'virtual:api'
    type Body<Input extends { body?: unknown }> = NonNullable<Input['body']>
    same<Body<types.XmlInput>, string>(true)
    same<Body<types.CountInput>, number>(true)
    same<Body<types.OctetsInput>, Blob>(true)
    same<Body<types.SheetInput>, string | Blob>(true)
    same<Body<types.LinesInput>, { name: string }[]>(true)
    same<Body<types.BulkInput>, string>(true)
    same<Body<types.MixedInput>, unknown[]>(true)
    same<Body<types.UploadInput>, { name: string } | { photo: Blob }>(true)
    several({ body: '<pet/>' }, { mediaType: 'application/xml' })
    several({ body: new FormData() }, { mediaType: 'multipart/form-data' })
    upload({ body: { name: 'Rex' } }, { mediaType: 'application/json' })
    // @ts-expect-error XML has to be named
    several({ body: '<pet/>' })
    // @ts-expect-error XML is not made from an object
    several({ body: { name: 'Rex' } }, { mediaType: 'application/xml' })
    // @ts-expect-error the operation has no such media type
    several({ body: { name: 'Rex' } }, { mediaType: 'text/csv' })`
  expect(await compile(root, { 'app.ts': app })).toBe('')
})
