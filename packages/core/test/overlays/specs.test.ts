import { rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import type { Diagnostic } from '../../src/diagnostics/diagnostic.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { createDocument, expectErrors, generateIn } from '../support/generate.ts'
import { eventually, openProject, serveIn, specWith } from '../support/project.ts'
import { sendJson, startServer } from '../support/server.ts'
import { createOverlay, overlays } from './support.ts'

const listPlaces = (diagnostics: Diagnostic[]) =>
  diagnostics.map(({ place }) => `${basename(place?.file ?? '')}:${place?.line}`).sort()

const rename = (from: string, to: string) =>
  createOverlay(`- target: $.paths.*[?@.operationId == '${from}'].operationId\n  update: ${to}`)

test('overlays apply in order, as YAML or JSON, before transform', async () => {
  const actions = [{ target: "$.paths['/one'].get", update: { operationId: 'two' } }]
  const root = makeProject({
    'openapi.json': specWith('one'),
    'a/first.json': {
      overlay: '1.0.0',
      info: { title: 'A', version: '1' },
      extends: 'gone.json',
      actions,
    },
    'second.yaml': rename('two', 'three'),
  })
  const api = await generateIn(root, {
    overlays: ['a/first.json', 'second.yaml'],
    transform(document) {
      document.paths['/one'].get.operationId += 'Four'
    },
  })
  expect(api.warnings).toEqual([])
  expect(await api.load()).toHaveProperty('threeFour')
})

test('a Swagger 2 spec from a URL is corrected in its own terms', async () => {
  const elsewhere = await startServer()
  const responses = { 200: { description: 'ok', schema: { $ref: `${elsewhere.url}/gone.json` } } }
  const spec = createDocument({
    swagger: '2.0',
    paths: { '/repo': { get: { operationId: 'getRepo', responses } } },
    definitions: { Repo: { properties: { id: { type: 'string' } } } },
  })
  const server = await startServer(({ url }, response) =>
    sendJson(response, url === '/swagger.json' ? spec : { id: 1 }),
  )
  const root = makeProject({
    'fixes.yaml': createOverlay(`
- target: $..schema['$ref']
  update: '#/definitions/Repo'
- target: $.definitions.Repo.properties.id.type
  update: integer
- target: $.paths['/repo'].get
  update: { parameters: [{ name: ids, in: query, type: array, items: { type: integer }, collectionFormat: csv }] }`),
  })
  const api = await generateIn(root, {
    input: `${server.url}/swagger.json`,
    overlays,
    baseUrl: server.url,
    zod: { validate: 'response' },
  })
  expect(await (await api.load()).getRepo({ query: { ids: [1, 2] } })).toEqual({ id: 1 })
  expect(server.requests.at(-1)?.url).toBe('/repo?ids=1,2')
  expect(api.read('index.d.ts')).toContain('type GetRepoData = Repo')
  expect(elsewhere.requests).toEqual([])
})

test('an overlay on a remote spec reaches no local file', async () => {
  const server = await startServer((_, response) => response.end(specWith('one')))
  const root = makeProject({ 'Local.json': { const: 1 } })
  const update = `{ components: { schemas: { A: { $ref: 'file://${root}/Local.json' } } } }`
  writeFiles(root, { 'fixes.yaml': createOverlay(`- target: $\n  update: ${update}`) })
  const errors = await expectErrors(generateIn(root, { input: server.url, overlays }))
  expect(errors).toMatchObject([
    { message: expect.stringContaining('local file'), place: { line: 5 } },
  ])
})

test('a change to one use of a YAML alias leaves the others alone', async () => {
  const root = makeProject({
    'openapi.yaml': `openapi: 3.1.0
paths: { /: { get: {} } }
components:
  schemas:
    A: &shared { enum: [1] }
    B: *shared
    C: { <<: *shared }`,
    'fixes.yaml': createOverlay(`
- { target: $.components.schemas.A.enum, update: 2 }
- { target: $.components.schemas.*.enum, update: 3 }`),
  })
  const types = (await generateIn(root, { overlays })).read('index.d.ts')
  expect(types.match(/type [ABC] = .*/g)).toEqual([
    'type A = 1 | 2 | 3;',
    'type B = 1 | 3;',
    'type C = 1 | 3;',
  ])
})

test('an overlay reaches into other files, repairs their references and adds its own', async () => {
  const root = makeProject({
    'spec/openapi.yaml': `openapi: 3.1.0
paths:
  /a: { $ref: paths/item.yaml }
  /b: { $ref: paths/item.yaml }
components: { schemas: { Size: { $ref: Old.yaml } } }`,
    'spec/paths/item.yaml': `get:
  responses: { 200: { content: { application/json: { schema: { $ref: ../Pet.yaml } } } } }`,
    'spec/Pet.yaml': 'properties: { tag: { $ref: Tagg.yaml } }',
    'spec/Old.yaml': 'const: old',
    'spec/New.yaml': 'const: new',
    'spec/Tag.yaml': 'properties: { pet: { $ref: Pet.yaml } }',
    'fixes.yaml': createOverlay(`
- { target: "$.paths['/a'].get", update: { operationId: first } }
- { target: "$.paths['/b'].get", update: { operationId: second } }
- { target: "$..[?@['$ref'] == 'Tagg.yaml']", update: { $ref: Tag.yaml } }
- { target: "$..[?@['$ref'] == 'Old.yaml']", update: { $ref: New.yaml } }
- { target: $.components.schemas.Pet, update: { required: [tag], properties: { twin: { $ref: Pet.yaml } } } }`),
  })
  const api = await generateIn(root, { input: 'spec/openapi.yaml', overlays })
  expect(api.warnings).toEqual([])
  expect(
    api
      .read('index.d.ts')
      .replace(/\s+/g, ' ')
      .match(/type (Pet\d*|Tag|Size|Old|\w+Data) = ({.*?}|.*?;)/g),
  ).toEqual([
    'type Pet = { tag: Tag; twin?: Pet; }',
    "type Size = 'new';",
    'type Tag = { pet?: Pet; }',
    'type FirstData = Pet;',
    'type SecondData = Pet;',
  ])
})

test('a diagnostic points at the file and line that wrote its node', async () => {
  const root = makeProject({
    'openapi.yaml': `openapi: 3.1.0
paths: { /: { get: {} } }
components:
  schemas:
    Changed: { type: string }
    Shifted:
      oneOf:
        - type: string
        - type: wrong1
    Old:
      type: wrong2
    Split: { $ref: split.yaml }`,
    'split.yaml': 'properties:\n  a: { type: wrong3 }\n  b: { type: string }',
    'fixes.yaml': createOverlay(`
- target: $.components.schemas
  update:
    Changed: { type: wrong4 }
    Added:
      items: { type: wrong5 }
    New: {}
- target: $.components.schemas.Split.properties.b.type
  update: wrong6
- { target: "$.components.schemas.Shifted.oneOf[0]", remove: true }
- { target: $.components.schemas.New, copy: $.components.schemas.Old }
- { target: $.components.schemas.Old, remove: true }`),
  })
  const { warnings } = await generateIn(root, { overlays })
  const places = warnings.map(
    (warning) => `${/wrong\d/.exec(warning.message)} ${listPlaces([warning])}`,
  )
  expect(places.sort()).toEqual([
    'wrong1 openapi.yaml:9',
    'wrong2 openapi.yaml:11',
    'wrong3 split.yaml:2',
    'wrong4 fixes.yaml:6',
    'wrong5 fixes.yaml:8',
    'wrong6 fixes.yaml:11',
  ])
})

test('a broken reference is reported in the overlay or the file that has it', async () => {
  const root = makeProject({
    'openapi.yaml': `openapi: 3.1.0
components: { schemas: { A: { $ref: parts/a.yaml }, B: { $ref: '#/components/schemas/A' } } }`,
    'parts/a.yaml': 'type: array\nitems: { $ref: b.yaml }',
    'b.yaml': 'description: Not the file that parts/a.yaml means',
    'fixes.yaml': createOverlay(
      "- target: $.components.schemas.B\n  update: { $ref: '#/nothing' }",
    ),
  })
  const errors = await expectErrors(generateIn(root, { overlays }))
  expect(listPlaces(errors)).toEqual(['a.yaml:2', 'fixes.yaml:5'])
})

test('a GraphQL schema cannot have overlays', async () => {
  const root = makeProject({
    'schema.graphql': 'type Query { a: Int }',
    'fixes.yaml': rename('a', 'b'),
  })
  const errors = await expectErrors(generateIn(root, { input: 'schema.graphql', overlays }))
  expect(errors).toMatchObject([
    { code: 'bad-option', message: expect.stringContaining('GraphQL') },
  ])
})

test('the cache holds until an overlay changes, and keeps its warnings', async () => {
  const root = makeProject({ 'openapi.json': specWith('one'), 'fixes.yaml': rename('none', 'two') })
  const run = () => openProject(root, { overlays }).project.generators[0].run()
  expect(await run()).toMatchObject({ isCached: false })
  expect(await run()).toMatchObject({
    isCached: true,
    result: { warnings: [{ code: 'unused-overlay' }] },
  })
  writeFiles(root, { 'fixes.yaml': rename('one', 'two') })
  expect(await run()).toMatchObject({ isCached: false, result: { warnings: [] } })
})

test('a watched overlay may be missing, broken and then fixed', async () => {
  const root = makeProject({ 'openapi.json': specWith('one') })
  const { log, shows } = await serveIn(root, { overlays: ['fixes/names.yaml'] })
  const reports = (text: string) => eventually(() => expect(log.error.at(-1)).toContain(text))
  await reports('does not exist')
  writeFiles(root, { 'fixes/names.yaml': 'overlay: [' })
  await reports('[syntax]')
  writeFiles(root, { 'fixes/names.yaml': createOverlay('- target: one') })
  await reports('not valid JSONPath')
  writeFiles(root, { 'fixes/names.yaml': rename('one', 'second') })
  await shows('second')
  writeFiles(root, { 'fixes/names.yaml': rename('one', 'third') })
  await shows('third')
  rmSync(join(root, 'fixes/names.yaml'))
  await reports('does not exist')
  await shows('third')
})
