import { expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { createDocument, generateFrom, generateIn } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { sendJson, startServer } from '../support/server.ts'
import { testTypes, toRowDocument } from '../support/type-table.ts'

const use = (generic: string, argument: string, name = 'item') =>
  `{ $ref: '#/components/schemas/${generic}', $defs: { ${name}: { $dynamicAnchor: ${name}, ${argument} } } }`
const of = (name: string) => `$ref: '#/components/schemas/${name}'`
const respondWith = (schema: string) =>
  `paths: { /lamps: { get: { operationId: listLamps, responses: { 200: { description: ok, content: { application/json: { schema: ${schema} } } } } } } }`

const PAGES = `
Lamp: { type: object, required: [id], properties: { id: { type: integer } } }
Page:
  type: object
  required: [items]
  properties: { items: { type: array, items: { $dynamicRef: '#item' } } }
  $defs: { item: { $dynamicAnchor: item } }
LampPage: ${use('Page', of('Lamp'))}`

const TREE = `
Tree:
  $dynamicAnchor: node
  type: object
  properties: { kids: { type: array, items: { $dynamicRef: '#node' } } }`

const ENVELOPE = `${PAGES}
Envelope:
  required: [page]
  properties: { page: ^Page }
LampEnvelope: ${use('Envelope', of('Lamp'))}`

testTypes(
  {
    'each use of a generic page has its own items': {
      schemas: `${PAGES}\nNamePage: ${use('Page', 'type: string')}`,
      rest: respondWith(use('Page', 'type: boolean')),
      equals: {
        Page: '{ items: unknown[] }',
        LampPage: '{ items: api.Lamp[] }',
        NamePage: '{ items: string[] }',
        ListLampsData: '{ items: boolean[] }',
      },
    },
    'a use may add properties, or be one of several in a schema': {
      schemas: `${PAGES}
Counted:
  allOf:
    - ^Page
    - required: [total]
      properties: { total: { type: integer } }
      $defs: { item: { $dynamicAnchor: item, type: string } }
Both:
  required: [a, b, c]
  properties: { a: ${use('Page', 'const: 1')}, b: ${use('Page', 'const: 2')}, c: ^LampPage }`,
      equals: {
        Counted: '{ items: string[]; total: number }',
        Both: '{ a: { items: 1[] }; b: { items: 2[] }; c: api.LampPage }',
      },
    },
    'an argument reaches through other schemas, and may be passed on under another name': {
      schemas: `${ENVELOPE}
Box:
  required: [page]
  properties: { page: ${use('Page', "$dynamicRef: '#content'")} }
NameBox: ${use('Box', 'type: string', 'content')}`,
      equals: {
        LampEnvelope: '{ page: api.PageOfLamp }',
        PageOfLamp: '{ items: api.Lamp[] }',
        NameBox: '{ page: { items: string[] } }',
      },
    },
    'an item may hold a page of other items': {
      schemas: `${PAGES}
Room: { required: [lamps], properties: { lamps: ^LampPage } }
RoomPage: ${use('Page', of('Room'))}
Book: ${use('Page', of('LampPage'))}`,
      equals: { RoomPage: '{ items: api.Room[] }', Book: '{ items: { items: api.Lamp[] }[] }' },
    },
    'a tree refers to itself, and one that extends it to the extension': {
      schemas: `${TREE}
Named:
  $dynamicAnchor: node
  ${of('Tree')}
  required: [name]
  properties: { name: { type: string } }`,
      equals: { Tree: '{ kids?: api.Tree[] }', Named: '{ kids?: api.Named[]; name: string }' },
      rejects: { Tree: ['{ kids: [5] }'], Named: ["{ name: 'a', kids: [{}] }"] },
    },
    'a generic schema may be recursive': {
      schemas: `
List:
  required: [head]
  properties: { head: { $dynamicRef: '#item' }, tail: ^List }
Numbers: ${use('List', 'type: number')}
Nested: ${use('List', "type: array, items: { $dynamicRef: '#item' }")}`,
      accepts: { Numbers: ['{ head: 1, tail: { head: 2, tail: { head: 3 } } }'] },
      rejects: { Numbers: ["{ head: 1, tail: { head: 2, tail: { head: 'x' } } }"] },
    },
    'the outermost anchor wins, but only over a dynamic one': {
      schemas: `
List: { $id: list, type: array, items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: item } } }
Fixed: { $id: fixed, type: array, items: { $dynamicRef: '#item' }, $defs: { item: { $anchor: item, const: 0 } } }
Ones: { $id: ones, $ref: list, $defs: { item: { $dynamicAnchor: item, const: 1 } } }
Twos: { $id: twos, $ref: ones, $defs: { item: { $dynamicAnchor: item, const: 2 } } }
Zeros: { $id: zeros, $ref: fixed, $defs: { item: { $dynamicAnchor: item, const: 3 } } }
ByUri: { $id: by-uri, items: { $dynamicRef: 'ones#item' }, $defs: { item: { $dynamicAnchor: item, const: 4 } } }
ByPointer: { $id: by-pointer, items: { $dynamicRef: 'ones#/$defs/item' }, $defs: { item: { $dynamicAnchor: item, const: 5 } } }
ByRef: { items: { $ref: 'ones#item' } }`,
      equals: {
        Ones: '1[]',
        Twos: '2[]',
        Zeros: '0[]',
        ByUri: '4[]',
        ByPointer: '1[]',
        ByRef: '1[]',
      },
    },
    'a generic union keeps its discriminator': {
      schemas: `
Ok: { required: [kind, value], properties: { kind: { type: string }, value: { $dynamicRef: '#item' } } }
Failed: { required: [kind], properties: { kind: { type: string } } }
Implicit: { oneOf: [^Ok, ^Failed], discriminator: { propertyName: kind } }
Mapped: { oneOf: [^Ok, ^Failed], discriminator: { propertyName: kind, mapping: { y: Ok, n: Failed } } }
A: ${use('Implicit', 'type: number')}
B: ${use('Mapped', 'type: string')}`,
      accepts: {
        A: ["{ kind: 'Ok', value: 1 }"],
        B: ["{ kind: 'y', value: 'a' }", "{ kind: 'n' }"],
      },
      rejects: {
        A: ["{ kind: 'Ok', value: 'a' }"],
        B: ["{ kind: 'y', value: 1 }", "{ kind: 'Ok', value: 'a' }"],
      },
    },
    'a child of a generic base class keeps its tag': {
      schemas: `
Signal:
  required: [kind, payload]
  properties: { kind: { type: string }, payload: { $dynamicRef: '#item' } }
  discriminator: { propertyName: kind }
  $defs: { item: { $dynamicAnchor: item } }
Ping: { allOf: [^Signal], $defs: { item: { $dynamicAnchor: item, type: number } } }`,
      equals: { "Ping['kind']": "'Ping'", "Ping['payload']": 'number' },
    },
    'a dynamic reference to nothing is any value, with a warning': {
      schemas: "List: { type: array, items: { $dynamicRef: '#nothing' } }",
      equals: { List: 'unknown[]' },
      warns: [/`\$dynamicRef` points at nothing/],
    },
  },
  [7],
)

test('a use adds no type, unless it reaches the generic schema through another', async () => {
  const { api } = await buildIr(toRowDocument({ schemas: ENVELOPE + TREE }))
  expect(api.schemas.map(({ name }) => name).join(' ')).toBe(
    'Envelope Lamp LampEnvelope LampPage Page PageOfLamp Tree',
  )
})

test('Zod schemas and mocks agree with the types', async () => {
  const server = await startServer((_, response) => sendJson(response, { items: ['x'] }))
  const document = toRowDocument({ schemas: PAGES + TREE, rest: respondWith('^LampPage') })
  const api = await generateFrom(document, {
    baseUrl: server.url,
    zod: { validate: 'response' },
    mocks: true,
  })
  const [zod, mocks] = [await api.load('zod.js'), await api.load('mocks.js')]
  expect(zod.LampPageSchema.parse(mocks.mockLampPage()).items[0].id).toBeTypeOf('number')
  expect(zod.TreeSchema.safeParse({ kids: [{ kids: [] }] }).success).toBe(true)
  expect(zod.TreeSchema.safeParse({ kids: [{ kids: [5] }] }).success).toBe(false)
  await expect((await api.load()).listLamps()).rejects.toThrow(/items/)
})

test('the generic schema may be in another file, and a transform edits every use', async () => {
  const page = { properties: { items: { type: 'array', items: { $dynamicRef: '#item' } } } }
  const $defs = { item: { $dynamicAnchor: 'item', type: 'string' } }
  const numbers = { item: { $dynamicAnchor: 'item', type: 'number' } }
  const schemas = {
    Numbers: { $ref: 'Page.json', $defs: numbers },
    Names: { $ref: 'common.json#/$defs/List' },
    Counts: { $ref: 'common.json#/$defs/List', $defs: numbers },
  }
  const root = makeProject({
    'openapi.json': createDocument({ paths: { '/': { get: {} } }, components: { schemas } }),
    'Page.json': { ...page, $defs },
    'common.json': { $defs: { ...$defs, List: page.properties.items } },
  })
  const api = await generateIn(root, {
    transform(document) {
      document.components.schemas.Page.required = ['items']
      return JSON.parse(JSON.stringify(document))
    },
  })
  expect(api.warnings).toEqual([])
  expect(api.read('index.d.ts')).toContain('type Numbers = {\n  items: number[];')
  expect(api.read('index.d.ts')).toContain('type Page = {\n  items: string[];')
  expect(api.read('index.d.ts')).toMatch(/type Counts = number\[\]/)
})

test('a mistake in a generic schema is reported once, where it is written', async () => {
  const { warnings } = await generateFrom(`openapi: 3.1.0
paths: { /: { get: {} } }
components:
  schemas:
    Names: ${use('List', 'type: string')}
    List:
      type: list
      items: { $dynamicRef: '#item' }`)
  expect(warnings).toMatchObject([{ code: 'loose-schema', place: { line: 7 } }])
})

test('anchors that combine in millions of ways are given up on, with a warning', async () => {
  const names = Array.from({ length: 24 }, (_, index) => `t${index}`)
  const levels = names.map((name, index) => {
    const [a, b] = ['const: 1', 'const: 2'].map((value) => use(`L${index + 1}`, value, name))
    return `L${index}: { properties: { a: ${a}, b: ${b} } }`
  })
  const leaves = names.map((name) => `${name}: { $dynamicRef: '#${name}' }`)
  const schemas = [...levels, `L24: { properties: { ${leaves.join(', ')} } }`].join('\n')
  const { api, warnings } = await buildIr(toRowDocument({ schemas }))
  expect(api.schemas).toHaveLength(25)
  expect(warnings).toMatchObject([{ message: expect.stringContaining('too many ways') }])
})

test('thousands of ordinary uses are all expanded', async () => {
  const uses = Array.from({ length: 2000 }, (_, n) => `\nE${n}: ${use('Envelope', `const: ${n}`)}`)
  const { api, warnings } = await buildIr(toRowDocument({ schemas: ENVELOPE + uses.join('') }))
  expect(warnings).toEqual([])
  expect(api.schemas.find(({ name }) => name === 'PageOfE1999')?.schema).toMatchObject({
    properties: [{ schema: { items: { values: [1999] } } }],
  })
})
