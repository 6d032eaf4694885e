import ts from 'typescript'
import { expect, test } from 'vitest'
import { isIdentifier } from '../../src/ir/names/identifiers.ts'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import { buildIr, createPaths } from '../support/ir.ts'

const createSchemas = (names: string[], schema: object = { type: 'string' }) => ({
  schemas: Object.fromEntries(names.map((name) => [name, schema])),
})

test.each([
  ['GET /a', 'repos/get', 'reposGet'],
  ['GET /a', 'list-all_pets.v2', 'listAllPetsV2'],
  ['GET /a', 'GetHTTPStatus', 'getHTTPStatus'],
  ['GET /a', 'HTTPStatus', 'httpStatus'],
  ['GET /a', 'LIST_PETS', 'listPets'],
  ['GET /items/{item_id}', 'read_item_items__item_id__get', 'readItem'],
  ['POST /v1/log-in/', 'log_in_v1_log_in__post', 'logIn'],
  ['GET /', 'root__get', 'root'],
  ['GET /items', 'items_get', 'itemsGet'],
  ['GET /a', 'CatsController_findAll', 'catsFindAll'],
  ['GET /a', 'getController', 'getController'],
  ['GET /pets/{id}', undefined, 'getPetsById'],
  ['DELETE /', '', 'deleteRoot'],
  ['GET /a', '???', 'getA'],
  ['GET /a', 'delete', 'delete_'],
  ['GET /a', 'then', 'then_'],
  ['GET /a', '2fa', '_2fa'],
  ['GET /a', '__proto__', 'proto'],
  ['GET /a', '获取 宠物', '获取宠物'],
  ['GET /a', 'Получить питомца', 'получитьПитомца'],
  ['GET /a', 'pet 🐈 get', 'petGet'],
])('%s with the id %s is named %s', async (route, id, name) => {
  expect((await buildIr({ paths: createPaths({ [route]: id }) })).names).toEqual({ [route]: name })
})

test.each([
  [
    ['pet_tag', 'Error', 'ペット'],
    ['pet_tag', 'Error', 'ペット'],
  ],
  [
    ['Page«Pet»', 'v1.Pet', '404', '-'],
    ['PagePet', 'V1Pet', '_404', 'Schema'],
  ],
  [
    ['string', 'default', '__proto__'],
    ['string_', 'default_', '__proto___'],
  ],
  [
    ['class', 'class_'],
    ['class__', 'class_'],
  ],
  [
    ['pet.tag', 'pet-tag', 'PetTag', 'PetTag2'],
    ['PetTag4', 'PetTag3', 'PetTag', 'PetTag2'],
  ],
])('the schemas %j are named %j', async (keys, expected) => {
  const { api } = await buildIr({ components: createSchemas(keys) })
  const getName = (key: string) => api.schemas.find(({ id }) => id.endsWith(`/${key}`))?.name
  expect(keys.map(getName)).toEqual(expected)
})

test('a schema beats an operation, which beats a derived name', async () => {
  const { api, names, warnings } = await buildIr({
    paths: createPaths({ 'GET /a': 'check', 'GET /b': 'checkOptions', 'GET /c': 'status' }),
    components: createSchemas(['CheckError', 'status']),
  })
  expect(Object.values(names)).toEqual(['check', 'checkOptions', 'status_'])
  expect(api.operations[0]?.names).toMatchObject({ error: 'CheckError_', options: 'checkOptions_' })
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^A schema and GET \/c .* status_/),
    expect.stringMatching(/^GET \/b and GET \/a .* checkOptions_/),
  ])
})

test('a schema keeps its name against the writable shape of another', async () => {
  const Pet = { properties: { id: { readOnly: true } } }
  const { api } = await buildIr({ components: { schemas: { Pet, PetWritable: {} } } })
  expect(api.schemas.find(({ id }) => id.startsWith('writable:'))?.name).toBe('PetWritable_')
})

test('an id that equals the name beats ids that are converted to it', async () => {
  const routes = { 'GET /pets': undefined, 'GET /y': 'get_pets', 'GET /z': 'getPets' }
  const { names, warnings } = await buildIr({ paths: createPaths(routes) })
  expect(Object.values(names)).toEqual(['getPets3', 'getPets2', 'getPets'])
  expect(warnings.map(({ code }) => code)).toEqual(['name-clash', 'name-clash'])
})

test.each([
  ['application/json', []],
  ['text/event-stream', ['name-clash']],
])('losing the stream name of a %s operation warns with %j', async (mediaType, codes) => {
  const chat = { operationId: 'chat', responses: { 200: { content: { [mediaType]: {} } } } }
  const { warnings } = await buildIr({
    paths: createPaths({ 'POST /a': chat, 'POST /b': 'chatStream' }),
  })
  expect([...new Set(warnings.map(({ code }) => code))]).toEqual(codes)
})

test('every character that a name may contain is one that TypeScript allows', () => {
  const rejected = []
  for (let point = 0; point < 0x32000; point++) {
    const text = String.fromCodePoint(point)
    if (isIdentifier(text) && !ts.isIdentifierStart(point, ts.ScriptTarget.ES2022)) {
      rejected.push(point)
    }
    if (isIdentifier(`a${text}`) && !ts.isIdentifierPart(point, ts.ScriptTarget.ES2022)) {
      rejected.push(point)
    }
  }
  expect(rejected).toEqual([])
})

const KEYWORDS = Array.from(
  { length: ts.SyntaxKind.LastKeyword - ts.SyntaxKind.FirstKeyword + 1 },
  (_, index) => ts.tokenToString(ts.SyntaxKind.FirstKeyword + index) as string,
)
const GLOBALS =
  `Object Array Promise Record Partial Error File Blob FormData Symbol Function NaN globalThis
  fetch window eval arguments constructor toString __proto__ then client $ $client $hooks $define`.split(
    /\s+/,
  )

test.each(['schemas', 'operations'])(
  'keywords and globals work as the names of %s',
  async (kind) => {
    const words = [...new Set([...KEYWORDS, ...GLOBALS])]
    const refs = words.map((word) => [word, { $ref: `#/components/schemas/${word}` }])
    const All = { properties: Object.fromEntries(refs), additionalProperties: { format: 'binary' } }
    const paths = createPaths(
      Object.fromEntries(words.map((word, index) => [`GET /${index}`, word])),
    )
    const schemas = { ...createSchemas(words, { enum: ['a'] }).schemas, All }
    const { root, load } = await generateFrom(
      kind === 'schemas'
        ? { paths: createPaths({ 'GET /a': 'a' }), components: { schemas } }
        : { paths },
    )
    const isGenerated = (value: object) => (kind === 'schemas' ? 'a' in value : 'request' in value)
    expect(Object.values<object>(await load()).filter(isGenerated)).toHaveLength(words.length)
    expect(await compile(root, {}, 7)).toBe('')
    expect(await compile(root, {}, 5)).toBe('')
  },
  180_000,
)
