// The app's config has the options that show in the generated code's behavior. These are the rest.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import {
  type GenerateResult,
  generate,
  type OperationFilter,
  type OperationInfo,
  type Options,
} from 'unplugin-openapi-hooks'
import { startServer } from '../src/support/backend.ts'
import { createFolder, getContent, input, readIr, SPEC } from './support.ts'

const listNames = async (options: Options) =>
  (await readIr(options)).operations.map(({ name }) => name)

const findOperation = async (name: string, options: Options) =>
  (await readIr(options)).operations.find((operation) => operation.name === name)

test('`input` may be a URL, with or without settings', async () => {
  const tokens: unknown[] = []
  const origin = await startServer(({ headers }, response) => {
    tokens.push(headers.authorization)
    response.end(SPEC)
  })
  const url = `${origin}/openapi.yaml`
  assert.equal((await readIr({ input: url })).baseUrl, `${origin}/live`)
  await readIr({ input: { url, headers: { authorization: 'Bearer secret' }, poll: false } })
  assert.deepEqual(tokens, [undefined, 'Bearer secret'])
})

test('`input` may be a document, and its names follow the released rules', async () => {
  const ids = ['repos/get', 'CatsController_findAll', 'delete', '2fa']
  const describe = (operationId?: string) => ({
    get: { operationId, responses: { 204: { description: '' } } },
  })
  const document = {
    swagger: '2.0',
    info: { title: 'Names', version: '1' },
    paths: {
      ...Object.fromEntries(ids.map((id, index) => [`/${index}`, describe(id)])),
      '/items/{item_id}': describe('read_item_items__item_id__get'),
      '/pets/{id}': describe(),
      '/check': describe('check'),
    },
    definitions: { pet_tag: {}, 'Page«Pet»': {}, 'v1.Pet': {}, string: {}, CheckError: {} },
  }
  const { operations, schemas } = await readIr({ input: { document } })
  assert.deepEqual(
    operations.map(({ name }) => name),
    ['reposGet', 'catsFindAll', 'delete_', '_2fa', 'readItem', 'getPetsById', 'check'],
  )
  assert.equal(operations.at(-1)?.names.error, 'CheckError_')
  assert.deepEqual(
    new Set(schemas.map(({ name }) => name)),
    new Set(['pet_tag', 'PagePet', 'V1Pet', 'string_', 'CheckError']),
  )
})

test('`include` needs every field to match, and `exclude` any', async () => {
  const include: OperationFilter = {
    tags: ['pets'],
    paths: '/v1/pets/**',
    methods: 'get',
    operationIds: ['getPet', 'updatePet', 'renewToken'],
  }
  assert.deepEqual(await listNames({ include }), ['getPet'])
  const exclude = { tags: 'pets', paths: ['/v1/chat'], methods: ['GET'], operationIds: 'getPet' }
  assert.deepEqual(await listNames({ exclude }), ['renewToken'])
})

test('`rename` may be a function', async () => {
  const seen: OperationInfo[] = []
  const rename = ({ name, operationId, method, path, tags }: OperationInfo) => {
    seen.push({ name, operationId, method, path, tags })
    return name === 'renewToken' ? 'logIn' : undefined
  }
  const names = await listNames({ include: { tags: 'desk' }, rename })
  assert.deepEqual(names, ['createChat', 'logIn', 'getV1Visits'])
  assert.deepEqual(
    seen.find(({ name }) => name === 'renewToken'),
    {
      name: 'renewToken',
      operationId: 'renewToken',
      method: 'POST',
      path: '/v1/token',
      tags: ['desk'],
    },
  )
})

test('`transform` edits the document or returns another', async () => {
  const info = { title: 'Edited', version: '1' }
  const edited = await readIr({ transform: (document) => void Object.assign(document, { info }) })
  const replaced = await readIr({ transform: async (document) => ({ ...document, info }) })
  assert.deepEqual([edited.title, replaced.title], ['Edited', 'Edited'])
})

test('`pagination` and `invalidation` turn the guesses off', async () => {
  assert.equal((await findOperation('listPets', {}))?.pagination?.style, 'cursor')
  assert.equal((await findOperation('listPets', { pagination: false }))?.pagination, undefined)
  assert.deepEqual((await findOperation('createPet', { invalidation: false }))?.invalidates, [])
})

test('`operations` sets the kind and the invalidation', async () => {
  const { operations } = await readIr({
    operations: {
      listPets: { pagination: false },
      createPet: { invalidates: { only: ['getPhoto'] } },
      updatePet: { invalidates: false },
      checkHealth: { as: 'mutation' },
    },
  })
  const byName = Object.fromEntries(operations.map((operation) => [operation.name, operation]))
  assert.equal(byName.listPets?.pagination, undefined)
  assert.deepEqual(
    byName.createPet?.invalidates.map(({ operation }) => operation),
    ['getPhoto'],
  )
  assert.deepEqual(byName.updatePet?.invalidates, [])
  assert.equal(byName.checkHealth?.kind, 'mutation')
})

const PAGINATIONS = [
  { style: 'cursor', param: 'cursor', limit: 'limit', items: 'items', next: 'nextCursor' },
  { style: 'offset', param: 'cursor', first: 5, total: 'count' },
  { style: 'page', param: 'cursor', first: 0, totalPages: 'pages' },
  { style: 'lastItem', param: 'cursor', itemKey: 'name', hasMore: 'more' },
  { style: 'url', next: 'nextCursor' },
  { style: 'link' },
] as const

for (const pagination of PAGINATIONS) {
  test(`\`operations\` sets pagination of the style ${pagination.style}`, async () => {
    const operation = await findOperation('listPets', { operations: { listPets: { pagination } } })
    const settled: Record<string, unknown> = { ...operation?.pagination }
    // The IR has a path into the response as a list of names.
    for (const [setting, value] of Object.entries(pagination))
      assert.equal(String(settled[setting]), String(value), setting)
  })
}

test('`banner` heads the modules', async () => {
  const result = await generate({ input, banner: 'Property of the shelter.', write: false })
  assert.match(getContent(result, 'index.js'), /Property of the shelter\./)
})

test('`package` gives a manifest with an entry for each module', async () => {
  const result = await generate({
    input,
    package: { name: '@shelter/api', version: '1.4.0' },
    zod: { validate: 'request' },
    mocks: { serve: false },
    write: false,
  })
  const manifest = JSON.parse(getContent(result, 'package.json'))
  assert.deepEqual([manifest.name, manifest.version], ['@shelter/api', '1.4.0'])
  for (const entry of ['.', './client', './zod', './mocks', './msw'])
    assert.ok(entry in manifest.exports, entry)
  assert.ok('@tanstack/react-query' in manifest.peerDependencies)
})

test('`onGenerated` gets what was written to `output`', async () => {
  const output = join(createFolder(), 'api')
  const results: GenerateResult[] = []
  await generate({
    input,
    output,
    name: 'desk',
    hooks: 'react-query',
    zod: { validate: 'response' },
    gitignore: false,
    onGenerated: (result) => results.push(result),
  })
  assert.deepEqual(
    results.map(({ name, output, warnings }) => ({ name, output, warnings })),
    [{ name: 'desk', output, warnings: [] }],
  )
  assert.ok(results[0]?.files.every(({ path }) => existsSync(join(output, path))))
  assert.equal(existsSync(join(output, '.gitignore')), false)
})
