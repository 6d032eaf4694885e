import { join } from 'node:path'
import { expect, test } from 'vitest'
import { resolveConfig } from '../../src/config/resolve.ts'
import { Project } from '../../src/plugin/project.ts'
import { compile } from '../support/compile.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, generateFrom, generateIn } from '../support/generate.ts'
import { startServer } from '../support/server.ts'

const ref = ($ref: string) => ({ $ref })
const jsonResponse = (schema: object) => ({
  description: 'OK',
  content: { 'application/json': { schema } },
})
const object = (properties: object) => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
})
const listTypeNames = (source: string) =>
  [...source.matchAll(/^export type (\S+)/gm)].map((match) => match[1])

async function expectTypes(root: string, types: Record<string, string>) {
  const lines = Object.entries(types).map(
    ([type, expected]) => `same<api.${type}, ${expected}>(true)`,
  )
  const source = `import type * as api from 'virtual:api'\n${lines.join('\n')}`
  expect(await compile(root, { 'check.ts': source })).toBe('')
}

const splitSpec = {
  'openapi.json': createDocument({
    paths: ref('paths/index.yaml'),
    components: {
      schemas: {
        Beaker: ref('schemas/mug.yaml'),
        Size: { type: 'integer' },
        Unused: { type: 'null' },
      },
    },
    'x-samples': ref('missing.js'),
  }),
  'paths/index.yaml': '/mugs/{id}:\n  $ref: ./mug.json\n  summary: One mug',
  'paths/mug.json': {
    parameters: [{ ...ref('../common.json#/parameters/id'), description: 'Which mug' }],
    get: {
      operationId: 'getMug',
      parameters: ref('../common.json#/pagination'),
      responses: {
        200: jsonResponse(ref('../schemas/mug.yaml')),
        404: ref('../common.json#/responses/default'),
      },
      'x-codeSamples': [{ source: ref('../missing.sh') }],
    },
  },
  'common.json': {
    parameters: {
      id: ref('#/parameters/key'),
      key: { name: 'id', in: 'path', schema: { type: 'integer' } },
    },
    pagination: [
      { name: 'size', in: 'query', schema: ref('openapi.json#/components/schemas/Size') },
    ],
    responses: { default: jsonResponse(ref('#/Problem')) },
    Problem: { ...object({ why: { type: 'string' } }), example: ref('missing.json') },
  },
  'schemas/mug.yaml': `
    type: object
    required: [example, x-glaze, shelf]
    properties:
      example: { $ref: 'parts/Handle%20Kind.yaml' }
      x-glaze: { $ref: ./Glaze.yaml }
      shelf: { $ref: Shelf/index.yaml }`,
  'schemas/parts/Handle Kind.yaml': 'enum: [loop, none]',
  'schemas/Glaze.yaml': '$ref: ../other/Glaze.yaml',
  'other/Glaze.yaml': 'type: boolean',
  'schemas/Shelf/index.yaml': 'type: array\nitems: { $ref: ../mug.yaml }',
}

test('a spec split over files is one API, with schemas named after their files', async () => {
  const server = await startServer()
  const api = await generateIn(makeProject(splitSpec), { baseUrl: server.url })
  expect(api.warnings).toEqual([])
  expect(listTypeNames(api.read('index.d.ts')).slice(0, -3)).toEqual([
    'Beaker',
    'Glaze',
    'Glaze2',
    'HandleKind',
    'Problem',
    'Shelf',
    'Size',
    'Unused',
  ])
  expect(api.read('index.d.ts')).toMatch(/Which mug.*One mug/s)
  await expectTypes(api.root, {
    GetMugData: "{ example: 'loop' | 'none'; 'x-glaze': boolean; shelf: api.Beaker[] }",
    Problem: '{ why: string }',
  })
  await (await api.load()).getMug({ path: { id: 1 }, query: { size: 2 } })
  expect(server.requests[0].url).toBe('/mugs/1?size=2')
})

test('the bytes do not depend on where the files are, or on a transform that copies', async () => {
  const first = await generateIn(makeProject(splitSpec))
  const second = await generateIn(makeProject(splitSpec), {
    transform: (document) => JSON.parse(JSON.stringify(document)),
  })
  expect(second.files).toEqual(first.files)
})

test('a chain of thousands of files is read, and each is an input', async () => {
  const count = 3000
  const links = Array.from({ length: count }, (_, index) => [
    `s/S${index}.json`,
    object({ next: ref(`S${(index + 1) % count}.json`) }),
  ])
  const paths = { '/': { get: { responses: { 200: jsonResponse(ref('s/S0.json')) } } } }
  const root = makeProject({
    'openapi.yaml': createDocument({ paths }),
    ...Object.fromEntries(links),
  })
  const project = new Project(resolveConfig({}, root))
  const [{ files }] = await project.generate()
  expect(files.find(({ path }) => path === 'index.d.ts')?.content).toContain(
    'export type S2999 = {\n  next: S0;',
  )
  expect(project.inputFiles).toHaveLength(count + 1)
  expect(project.inputFiles).toContain(join(root, 's/S2999.json'))
})

test('a pointer may lead anywhere, with any escape or with none', async () => {
  const id = { type: 'integer' }
  const { root, warnings } = await generateFrom({
    paths: {
      '/a/{b}': {
        get: {
          parameters: [{ name: 'b', in: 'path', schema: id }],
          responses: { 200: jsonResponse(object({ id })) },
        },
      },
    },
    'x-defs': { Flag: { type: 'boolean' } },
    components: {
      schemas: {
        'a/b': { const: 1 },
        'a~b': { const: 2 },
        'Page«Ü»': { const: 3 },
        '100%': { const: 4 },
        'a b': { const: 5 },
        '~1': { const: 6 },
        Box: object({ size: { const: 7 } }),
        Alias: ref('#/components/schemas/Box'),
        All: object({
          slash: ref('#/components/schemas/a~1b'),
          bareSlash: ref('#/components/schemas/a/b'),
          tilde: ref('#/components/schemas/a~0b'),
          encoded: ref('#/components/schemas/Page%C2%AB%C3%9C%C2%BB'),
          unencoded: ref('#/components/schemas/Page«Ü»'),
          percent: ref('#/components/schemas/100%25'),
          barePercent: ref('#/components/schemas/100%'),
          space: ref('#/components/schemas/a%20b'),
          order: ref('#/components/schemas/~01'),
          property: ref('#/components/schemas/Box/properties/size'),
          throughRef: ref('#/components/schemas/Alias/properties/size'),
          parameter: ref('#/paths/~1a~1%7Bb%7D/get/parameters/0/schema'),
          response: ref('#/paths/~1a~1{b}/get/responses/200/content/application~1json/schema'),
          extension: ref('#/x-defs/Flag'),
        }),
      },
    },
  })
  expect(warnings).toEqual([])
  await expectTypes(root, {
    All: `{ slash: 1; bareSlash: 1; tilde: 2; encoded: 3; unencoded: 3; percent: 4; barePercent: 4; space: 5
      order: 6; property: 7; throughRef: 7; parameter: number; response: { id: number }; extension: boolean }`,
  })
})

test('$id, $anchor and embedded $defs name schemas, and nothing is fetched for them', async () => {
  const server = await startServer()
  const { root } = await generateFrom({
    components: {
      schemas: {
        Kiln: {
          $id: `${server.url}/schemas/kiln`,
          ...object({ heat: ref('#/$defs/Heat'), clay: ref('clay'), cone: ref('#cone') }),
          $defs: { Heat: { const: 1 }, Cone: { $anchor: 'cone', const: 2 } },
        },
        Clay: { $id: `${server.url}/schemas/clay`, const: 3 },
        Named: { $anchor: 'named', const: 4 },
        Pydantic: { ...object({ inner: ref('#/$defs/Inner') }), $defs: { Inner: { const: 5 } } },
        All: object({
          byId: ref(`${server.url}/schemas/clay`),
          byAnchor: ref('#named'),
          byBoth: ref(`${server.url}/schemas/kiln#cone`),
          own: ref('openapi.json#/components/schemas/Clay'),
        }),
      },
    },
  })
  await expectTypes(root, {
    Kiln: '{ heat: 1; clay: 3; cone: 2 }',
    Pydantic: '{ inner: 5 }',
    All: '{ byId: 3; byAnchor: 4; byBoth: 2; own: 3 }',
  })
  expect(server.requests).toEqual([])
})

test('Swagger 2 may be split too, and a discriminator may map to files', async () => {
  const swagger = await generateIn(
    makeProject({
      'swagger.json': createDocument({
        swagger: '2.0',
        paths: { '/': ref('path.json') },
        definitions: { Old: { const: 1 } },
      }),
      'path.json': {
        get: { operationId: 'peek', responses: { 200: { schema: ref('Mug.json') } } },
      },
      'Mug.json': object({ old: ref('swagger.json#/definitions/Old'), bare: ref('Old') }),
    }),
  )
  await expectTypes(swagger.root, { PeekData: 'api.Mug', Mug: '{ old: 1; bare: 1 }' })

  const cup = {
    oneOf: [ref('Mug.json')],
    discriminator: { propertyName: 'kind', mapping: { m: './Mug.json' } },
  }
  const mapped = await generateIn(
    makeProject({
      'openapi.json': createDocument({ components: { schemas: { Cup: cup } } }),
      'Mug.json': object({ kind: { type: 'string' } }),
    }),
  )
  await expectTypes(mapped.root, { "Cup['kind']": "'m'" })
})
