import { describe, expect, test } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { sendJson, startServer } from '../support/server.ts'
import { type TypeRow, testTypes, toRowDocument } from '../support/type-table.ts'

const MODES = ['required', 'nullable'] as const
type Mode = (typeof MODES)[number]

const json = (schema: string) => `{ content: { application/json: { schema: ${schema} } } }`

const SHOP: TypeRow = {
  schemas: `
    Tag: { properties: { label: { type: string } } }
    Pet:
      required: [name]
      properties: { id: { type: integer }, name: { type: string }, tag: ^Tag }
    Draft: { properties: { note: { type: string }, tags: { type: array, items: ^Tag } } }
    Owner:
      properties:
        id: { type: integer, readOnly: true }
        password: { type: string, writeOnly: true }
        tags: { additionalProperties: ^Tag }
    Problem: { properties: { detail: { type: string }, legacy: false } }
    Named: { allOf: [^Tag, { required: [label] }, { properties: { rank: { type: integer } } }] }
    Shape:
      oneOf: [^Round, ^Flat]
      discriminator: { propertyName: kind }
    Round: { properties: { kind: { type: string }, radius: { type: number } } }
    Flat: { properties: { kind: { type: string }, width: { type: number } } }
    Contact:
      properties: { name: { type: string }, mail: { type: string }, phone: { type: string } }
      oneOf: [{ required: [mail] }, { required: [phone] }]
    Either:
      oneOf:
        - { properties: { value: { type: string } } }
        - { required: [value], properties: { value: { type: 'null' } } }
    Category:
      properties:
        name: { type: string }
        parent: ^Category
        children: { type: array, items: ^Category }
        links: { properties: { shelf: ^Shelf } }
    Shelf: { required: [category], properties: { category: ^Category } }
    Aisle: { properties: { category: ^Category, next: { oneOf: [^Aisle, { type: string }] } } }
    Page:
      properties:
        items: { type: array, items: ^Pet }
        links: { properties: { next: { type: string, format: uri } } }`,
  rest: `
    paths:
      /pets:
        get: { operationId: listPets, responses: { 200: ${json('^Page')} } }
        post:
          operationId: addPet
          requestBody: ${json('^Draft')}
          responses: { 200: ${json('^Pet')}, 400: ${json('^Problem')} }
      /pets/{id}:
        parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
        get: { operationId: getPet, responses: { 200: ${json('^Pet')} } }
        put: { operationId: putPet, requestBody: ${json('^Pet')}, responses: { 200: ${json('^Pet')} } }
      /owner:
        put: { operationId: putOwner, requestBody: ${json('^Owner')}, responses: { 200: ${json('^Owner')} } }
      /inline:
        post:
          operationId: inline
          requestBody: ${json('&inline { properties: { a: { type: string } } }')}
          responses: { 200: ${json('*inline')} }
      /events:
        get:
          operationId: watch
          responses:
            200:
              content:
                text/event-stream:
                  itemSchema:
                    properties:
                      id: { type: string }
                      data: { type: string, contentMediaType: application/json, contentSchema: ^Tag }`,
}

const SENT: TypeRow['equals'] = {
  TagWritable: '{ label?: string }',
  PetWritable: '{ id?: number; name: string; tag?: api.TagWritable }',
  Draft: '{ note?: string; tags?: api.TagWritable[] }',
  OwnerWritable: '{ password?: string; tags?: { [key: string]: api.TagWritable } }',
  "PutPetInput['body']": 'api.PetWritable | undefined',
  "InlineInput['body']": '{ a?: string } | undefined',
  'WatchData[number]': '{ id?: string; data: api.Tag }',
}

const NARROWS = "(shape: api.Shape) => (shape.kind === 'Round' ? shape.radius : shape.width)"

testTypes({
  required: {
    ...SHOP,
    options: { responseProperties: 'required', zod: true, mocks: true },
    equals: {
      ...SENT,
      Pet: '{ id: number; name: string; tag: api.Tag }',
      Owner: '{ id: number; tags: { [key: string]: { label: string } } }',
      Problem: '{ detail: string; legacy?: never }',
      InlineData: '{ a: string }',
      "Named['rank']": 'number',
      Category: `{
        name: string; parent?: api.Category; children: api.Category[]; links: { shelf?: api.Shelf }
      }`,
      Aisle: '{ category: api.Category; next: api.Aisle | string }',
      Page: '{ items: api.Pet[]; links: { next?: string } }',
    },
    accepts: { Contact: ["{ name: '', mail: '' }"] },
    rejects: { Contact: ["{ mail: '' }"] },
    code: NARROWS,
  },
  nullable: {
    ...SHOP,
    options: { responseProperties: 'nullable', zod: true, mocks: true },
    equals: {
      ...SENT,
      Pet: '{ id?: number | null; name: string; tag?: api.Tag | null }',
      Problem: '{ detail?: string | null; legacy?: never }',
      InlineData: '{ a?: string | null }',
      "Named['label']": 'string',
      "Category['parent']": 'api.Category | null | undefined',
    },
    code: NARROWS,
  },
})

async function generateShop(responseProperties: Mode, baseUrl = 'http://127.0.0.1') {
  const options = { responseProperties, baseUrl, zod: { validate: 'both' }, mocks: true } as const
  const { load } = await generateFrom(toRowDocument(SHOP), options)
  const [api, zod, mocks, { client }] = await Promise.all(
    ['index', 'zod', 'mocks', 'client'].map((name) => load(`${name}.js`)),
  )
  return { api, zod, mocks, client }
}

test.each([
  ['required', { id: 1, name: 'Rex', tag: { label: 'a' } }, { name: 'Rex' }],
  ['nullable', { id: null, name: 'Rex', tag: { label: null } }, { name: null }],
] as const)('%s: responses follow the option, and requests the spec', async (mode, good, bad) => {
  const server = await startServer((_, response) => sendJson(response, good))
  const { api } = await generateShop(mode, server.url)
  const put = (body: object) => api.putPet.safe({ path: { id: 1 }, body })
  expect((await put({ name: 'Rex', tag: {} })).data).toEqual(good)
  expect((await put({ name: 'Rex', tag: { label: null } })).error.kind).toBe('validation')
  expect(server.requests).toHaveLength(1)
  server.handler = (_, response) => sendJson(response, bad)
  expect((await put({ name: 'Rex' })).error.kind).toBe('validation')
})

test('nullable accepts whatever the spec does', async () => {
  const { zod } = await generateShop('nullable')
  expect(zod.EitherSchema.safeParse({ value: null }).error).toBeUndefined()
})

describe.each(MODES)('%s', (responseProperties) => {
  test('every mock is valid, and a mocked list ends', async () => {
    const { api, zod, mocks, client } = await generateShop(responseProperties)
    // A mock has every optional property, so that of `Contact` matches both members of its `oneOf`.
    for (const name of Object.keys(mocks).filter((key) => /^mock(?!Fetch|Contact)/.test(key))) {
      const { error } = zod[`${name.slice(4)}Schema`].safeParse(mocks[name]())
      expect(error, name).toBeUndefined()
    }
    client.configure({ fetch: mocks.mockFetch })
    const sizes = []
    for await (const page of api.listPetsPages()) sizes.push(page.items.length)
    expect(sizes).toEqual([20, 20, 5])
  })

  test('pagination and invalidation are detected as without it', async () => {
    const detect = async (options: object) => {
      const { operations, idFields } = (await buildIr(toRowDocument(SHOP), options)).api
      const found = operations.map(({ pagination, invalidates, alsoInvalidates, entity }) => {
        return { pagination, invalidates, alsoInvalidates, entity }
      })
      return { found, idFields }
    }
    const declared = await detect({})
    expect(declared.found[0]?.pagination).toBeDefined()
    expect(await detect({ responseProperties })).toEqual(declared)
  })

  test('a new write shape gives way to other names', async () => {
    const schemas = `${SHOP.schemas}\n    TagWritable: { type: string }`
    const { api } = await buildIr(toRowDocument({ ...SHOP, schemas }), { responseProperties })
    const names = api.schemas.filter(({ name }) => name.startsWith('TagW'))
    expect(names.map(({ name, schema }) => [name, schema.kind])).toEqual([
      ['TagWritable', 'string'],
      ['TagWritable_', 'object'],
    ])
  })
})
