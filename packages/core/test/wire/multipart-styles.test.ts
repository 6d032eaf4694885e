import { expect, test } from 'vitest'
import {
  arrayOf,
  FORM,
  INTEGER,
  objectOf,
  parseParts,
  part,
  pathsOf,
  serve,
} from '../support/wire.ts'

const MULTIPART = 'multipart/form-data'
const JSON_TYPE = 'application/json'
const layout = { rows: 1, columns: 2 }
const AS_JSON = [part('a', '{"rows":1,"columns":2}', JSON_TYPE)]

async function send(openapi: unknown, mediaType: string, encoding: object, a: unknown) {
  const content = { [mediaType]: { schema: objectOf({ a: {} }), encoding: { a: encoding } } }
  const paths = pathsOf('post', { create: { requestBody: { content } } })
  const { api, sent } = await serve({ openapi, paths })
  return sent(api.create({ body: { a } }))
}

test.each([
  ['3.0.3', { contentType: JSON_TYPE, explode: false }, layout, AS_JSON],
  ['3.0.0', { contentType: JSON_TYPE, style: 'form' }, layout, AS_JSON],
  [3, { style: 'deepObject' }, layout, AS_JSON],
  ['3.0.4', { allowReserved: true }, layout, AS_JSON],
  ['3.0.3', { style: 'form', explode: false }, [1, 2], [part('a', '1'), part('a', '2')]],
  // Swashbuckle writes this on every field.
  ['3.0.1', { style: 'form' }, layout, [part('rows', '1'), part('columns', '2')]],
  ['3.1.0', { contentType: JSON_TYPE, explode: false }, layout, [part('a', 'rows,1,columns,2')]],
])('a part in OpenAPI %s with the encoding %j', async (version, encoding, value, parts) => {
  expect(parseParts(await send(version, MULTIPART, encoding, value))).toEqual(parts)
})

test('a URL-encoded form keeps its styles in OpenAPI 3.0', async () => {
  expect((await send('3.0.3', FORM, { explode: false }, [1, 2])).body).toBe('a=1,2')
})

test("a part keeps Swagger 2's collectionFormat", async () => {
  const parameters = [{ name: 'a', in: 'formData', ...arrayOf(INTEGER), collectionFormat: 'pipes' }]
  const paths = pathsOf('post', { create: { consumes: [MULTIPART], parameters } })
  const { api, sent } = await serve({ swagger: '2.0', paths })
  expect(parseParts(await sent(api.create({ body: { a: [1, 2] } })))).toEqual([part('a', '1|2')])
})
