// Checks what docs/backends.md says of the frameworks that have no real server in CI. The specs
// are model-written, in the shapes that each framework's generator produces.
import { expect, test } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import { type Handler, sendJson, startServer } from '../support/server.ts'

const HEADER = "openapi: 3.0.1\ninfo: { title: Shop, version: '1' }"

async function connect(spec: string, handler: Handler, options: Options = {}) {
  const server = await startServer(handler)
  const project = await generateFrom(HEADER + spec, { baseUrl: server.url, ...options })
  return { ...project, server, api: await project.load() }
}

async function listPages(pages: AsyncIterable<unknown>) {
  const all = []
  for await (const page of pages) all.push(page)
  return all
}

const getPageNumber = (url: string, name = 'page') =>
  Number(new URLSearchParams(url.split('?')[1]).get(name) ?? 1)

const SPRING = `
paths:
  /lamps:
    get:
      operationId: listLamps
      parameters:
        - { name: pageable, in: query, required: true, schema: { $ref: '#/components/schemas/Pageable' } }
      responses:
        '200': { description: OK, content: { '*/*': { schema: { $ref: '#/components/schemas/PageLamp' } } } }
  /scans:
    post:
      operationId: addScan
      requestBody:
        content:
          application/json:
            schema: { required: [file], properties: { file: { type: string, format: binary } } }
      responses:
        '200': { description: OK, content: { '*/*': { schema: { type: string } } } }
components:
  schemas:
    Pageable:
      properties: { page: { type: integer, minimum: 0 }, size: { type: integer, minimum: 1 } }
    PageLamp:
      properties:
        content: { type: array, items: { properties: { id: { type: integer } } } }
        number: { type: integer }
        totalPages: { type: integer }
        last: { type: boolean }
`

test('Spring: a Pageable starts at page 0, and ends at `last`', async () => {
  const { api, server } = await connect(SPRING, ({ url }, response) => {
    const number = getPageNumber(url)
    sendJson(response, { content: [{ id: number }], number, totalPages: 2, last: number === 1 })
  })
  await listPages(api.listLampsPages({ query: { pageable: { size: 1 } } }))
  expect(server.requests.map(({ url }) => url)).toEqual([
    '/lamps?size=1&page=0',
    '/lamps?size=1&page=1',
  ])
})

test('Spring: an upload declared as JSON is multipart, and a String is its text', async () => {
  const { api, server } = await connect(SPRING, (_, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end('42'),
  )
  expect(await api.addScan({ body: { file: new File(['scanned'], 'a.txt') } })).toBe('42')
  expect(server.requests[0].headers['content-type']).toMatch(/^multipart\/form-data/)
  expect(server.requests[0].body).toContain('scanned')
})

const ASPNET = `
paths:
  /api/Lamps:
    get:
      parameters:
        - { name: PageNumber, in: query, schema: { type: integer } }
        - { name: PageSize, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content:
            text/plain: &lamps
              schema: { type: array, items: { $ref: '#/components/schemas/Lamp' } }
            application/json: *lamps
            text/json: *lamps
  /api/Lamps/{id}:
    get:
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses: { '200': { description: OK } }
components:
  schemas:
    Lamp: { properties: { modes: { $ref: '#/components/schemas/Modes' } } }
    Modes: { type: integer, enum: [1, 2], x-enumNames: [Dim, Warm], x-enumFlags: true }
`

test('ASP.NET: names come from routes, IActionResult is unknown, and flags add up', async () => {
  const { api, root } = await connect(ASPNET, ({ url }, response) =>
    sendJson(response, getPageNumber(url, 'PageNumber') === 1 ? [{ modes: 3 }] : []),
  )
  expect(await listPages(api.getApiLampsPages())).toEqual([[{ modes: 3 }], []])
  const source = `import { type GetApiLampsByIdData, type Lamp, Modes } from 'virtual:api'
    same<GetApiLampsByIdData, unknown>(true)
    export const lamp: Lamp = { modes: Modes.Dim | Modes.Warm }`
  expect(await compile(root, { 'app.ts': source })).toBe('')
})

test("ASP.NET: a flags parameter in NSwag's Swagger 2 takes a sum", async () => {
  const modes = { type: 'integer', enum: [1, 2] }
  const reference = { $ref: '#/definitions/Modes' }
  const parameters = [
    { name: 'all', in: 'query', ...modes, 'x-schema': reference },
    { name: 'any', in: 'query', ...modes, 'x-schema': { oneOf: [reference] } },
    { name: 'one', in: 'query', ...modes, 'x-schema': { $ref: '#/definitions/Missing' } },
  ]
  const { root } = await generateFrom({
    swagger: '2.0',
    paths: { '/lamps': { get: { parameters } } },
    definitions: { Modes: { ...modes, 'x-enumFlags': true } },
  })
  const source = `import { getLamps } from 'virtual:api'
    getLamps({ query: { all: 3, any: 3 } })
    // @ts-expect-error
    getLamps({ query: { one: 3 } })`
  expect(await compile(root, { 'app.ts': source })).toBe('')
})

const RAILS = `
paths:
  /lamps:
    get:
      operationId: listLamps
      responses:
        '200': { description: OK, content: { application/json: { schema: { type: array, items: {} } } } }
`

test('Rails: one setting follows a Link header that the spec does not declare', async () => {
  const { api } = await connect(
    RAILS,
    ({ url }, response) => {
      if (getPageNumber(url) === 1) response.setHeader('link', '</lamps?page=2>; rel="next"')
      sendJson(response, [url])
    },
    { pagination: { style: 'link' } },
  )
  expect(await listPages(api.listLampsPages())).toEqual([
    { data: ['/lamps'], next: '/lamps?page=2' },
    { data: ['/lamps?page=2'], next: null },
  ])
})

const LARAVEL = `
paths:
  /lamps:
    get:
      operationId: lamps.index
      parameters: [{ name: 'ids[]', in: query, schema: { type: array, items: { type: integer } } }]
      responses:
        '200':
          description: Paginated set of lamps
          content:
            application/json:
              schema:
                properties:
                  data: { type: array, items: {} }
                  links: { properties: { next: { type: string, nullable: true } } }
                  meta:
                    properties:
                      current_page: { type: integer }
                      last_page: { type: integer }
                      links: { type: array, items: {} }
`

test('Laravel: a resource collection follows `links.next`, and `ids[]` repeats', async () => {
  const { api, server } = await connect(LARAVEL, ({ url }, response) => {
    const next = getPageNumber(url) === 1 ? `${server.url}/lamps?page=2` : null
    sendJson(response, { data: [url], links: { next } })
  })
  await listPages(api.lampsIndexPages({ query: { 'ids[]': [1, 2] } }))
  expect(server.requests.map(({ url }) => decodeURI(url))).toEqual([
    '/lamps?ids[]=1&ids[]=2',
    '/lamps?page=2',
  ])
})
