import { getResponse } from 'msw'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'

const SPEC = `
openapi: 3.1.0
info: { title: Lamps, version: '1' }
paths:
  /lamps:
    get:
      operationId: listLamps
      responses:
        200:
          description: ok
          content: { application/json: { schema: { type: array, items: { type: string } } } }
          headers:
            X-Total-Count: { required: true, schema: { type: integer } }
            Link: { required: true, example: '</elsewhere>; rel="next"' }
            X-Request-Id: { $ref: '#/components/headers/Id' }
            X-Modes: { required: true, schema: { type: array, items: { enum: [a] } } }
            X-Note: { required: true, example: "one\\ntwo 灯" }
            Content-Encoding: { required: true, schema: { enum: [gzip] } }
            X-Optional: { schema: { type: string } }
            not a name: { required: true }
        429:
          description: slow down
          headers: { Retry-After: { required: true, schema: { type: integer, minimum: 5, maximum: 5 } } }
    delete:
      operationId: clearLamps
      responses:
        204: { description: ok, headers: { X-Request-Id: { $ref: '#/components/headers/Id' } } }
components:
  headers:
    Id: { required: true, schema: { $ref: '#/components/schemas/Id' } }
  schemas:
    Id: { type: string, format: uuid }
`

const { root, load } = await generateFrom(SPEC, { mocks: true, baseUrl: 'http://127.0.0.1' })
const [api, { client }, { mockFetch }, { override }] = await Promise.all(
  ['index', 'client', 'mocks', 'msw'].map((name) => load(`${name}.js`)),
)
client.configure({ fetch: mockFetch })
const UUID = expect.stringMatching(/^[\da-f-]{36}$/)

test('a mock sends the required headers', async () => {
  expect(Object.fromEntries((await api.listLamps.raw()).headers)).toEqual({
    'content-type': 'application/json',
    link: expect.stringContaining('mock-offset'),
    'x-total-count': '45',
    'x-request-id': UUID,
    'x-modes': 'a',
    'x-note': 'one?two ?',
  })
  expect(Object.fromEntries((await api.clearLamps.raw()).headers)).toEqual({ 'x-request-id': UUID })
})

test('a list ends although its Link header is required', async () => {
  const sizes = []
  for await (const page of api.listLampsPages()) sizes.push(page.data.length)
  expect(sizes).toEqual([20, 20, 5])
})

test.each([
  [{ status: 429 }, 'retry-after', '5'],
  [{ status: 429 }, 'x-total-count', null],
  [{ data: ['a', 'b'] }, 'x-total-count', '2'],
  [{ headers: { 'X-Total-Count': '7' } }, 'x-total-count', '7'],
])('the override %j has %s: %s', async (given, name, value) => {
  const request = new Request('http://127.0.0.1/lamps')
  const response = await getResponse([override.listLamps(given)], request)
  expect(response?.headers.get(name)).toBe(value)
})

test('the types let an override have headers', async () => {
  const source = `import { override } from 'virtual:api/msw'
    override.listLamps({ status: 429, headers: { 'retry-after': '1' } })`
  expect(await compile(root, { 'use.ts': source })).toBe('')
})
