import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { test } from 'node:test'
import {
  type Api,
  type Config,
  type Diagnostic,
  defineConfig,
  type EmitHelpers,
  type Emitter,
  type GeneratedFile,
  type GenerateOptions,
  type GenerateResult,
  GenerationError,
  generate,
  type NamedSchema,
  type Operation,
  type Schema,
} from 'unplugin-openapi-hooks'
import { assertType } from '../src/support/types.ts'
import { createFolder, getContent, input, SPEC } from './support.ts'

// The declaration file has to name these two types.
export const config = defineConfig([{ name: 'a' }, { name: 'b' }]) satisfies Config
export const generateQuietly = (options: GenerateOptions) => generate({ ...options, write: false })

async function collectErrors(options: GenerateOptions): Promise<Diagnostic[]> {
  const error = await generateQuietly(options).catch((thrown: unknown) => thrown)
  assert.ok(error instanceof GenerationError)
  return error.diagnostics
}

const writeSpec = (text: string) => join(createFolder({ 'openapi.yaml': text }), 'openapi.yaml')

test('a list of options gives a list of results, and `write: false` writes nothing', async () => {
  const results = await generate(config.map((options) => ({ ...options, write: false })))
  assertType<typeof results, GenerateResult[]>(true)
  assert.deepEqual(
    results.map(({ name, output }) => [name, output, existsSync(output)]),
    [
      ['a', resolve('src/generated/a'), false],
      ['b', resolve('src/generated/b'), false],
    ],
  )
})

test('a call with no argument reads the config file', async (context) => {
  const home = process.cwd()
  const folder = createFolder({
    'swagger.yml': SPEC,
    'openapi-hooks.config.mjs': "export default { name: 'desk' }",
  })
  process.chdir(folder)
  context.after(() => process.chdir(home))
  const [result] = [await generate()].flat()
  assert.equal(result?.output, join(folder, 'generated/desk'))
})

test('a warning and an error each have a code and a place', async () => {
  const { warnings } = await generateQuietly({ input, include: { tags: ['pets', 'fish'] } })
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ['unused-filter'],
  )
  const file = writeSpec(SPEC.replace('schemas/PetPage', 'schemas/PetPag'))
  const [error] = await collectErrors({ input: file })
  assert.ok(error?.message && error.fix && error.place)
  assert.deepEqual(
    [error.code, error.place.file, error.place.line, error.place.column],
    ['broken-ref', file, 31, 43],
  )
})

// A program may compare with any released code, and that compiles only while the code exists.
export const CODES: Diagnostic['code'][] = [
  'bad-option',
  'bad-config',
  'callback-failed',
  'emitter-failed',
  'no-graphql',
  'no-spec',
  'unreadable',
  'stale-copy',
  'encoding',
  'syntax',
  'not-openapi',
  'too-large',
  'invalid',
  'duplicate-key',
  'broken-ref',
  'ref-loop',
  'wrong-shape',
  'bad-path',
  'bad-parameter',
  'bad-media-type',
  'bad-server',
  'bad-security',
  'bad-pagination',
  'path-parameter',
  'loose-schema',
  'loose-operation',
  'bad-example',
  'bad-pattern',
  'name-clash',
  'unused-filter',
  'file-in-the-way',
  'edited-output',
  'unwritable',
]

const fail = () => assert.fail('The callback gives up.')

const ERRORS: [Diagnostic['code'], GenerateOptions][] = [
  ['bad-option', { operations: { feedPet: { as: 'query' } } }],
  ['callback-failed', { transform: fail }],
  ['emitter-failed', { emitters: [{ name: 'failing', emit: fail }] }],
  ['no-spec', { input: 'missing.yaml' }],
  ['syntax', { input: writeSpec('openapi: [') }],
  ['not-openapi', { input: writeSpec('name: shelter') }],
  ['wrong-shape', { input: writeSpec('openapi: 3.1.0\npaths: [1]') }],
]

for (const [code, options] of ERRORS) {
  test(`the code ${code} is kept`, async () => {
    assert.equal((await collectErrors(options))[0]?.code, code)
  })
}

test('an emitter gets the IR and each helper', async () => {
  assertType<Api['version'], 1>(true)
  assertType<Api['operations'], Operation[]>(true)
  assertType<Api['schemas'], NamedSchema[]>(true)
  assertType<Extract<Schema, { kind: 'array' }>['items'], Schema>(true)
  function emit(api: Api, helpers: EmitHelpers): GeneratedFile[] {
    const { input, data, error } = helpers.typesOf(api.operations[0] as Operation)
    const members = [
      `${helpers.comment('A */ note.')}${helpers.key('a-b')}: ${helpers.literal(['"', 1])}`,
      `${helpers.camelCase('pet name')}: ${helpers.literal(helpers.name)}`,
      `${helpers.pascalCase('base url')}: ${helpers.literal(helpers.baseUrl)}`,
    ]
    return [
      { path: 'extra/values.js', content: `export const values = {${members.join()}}` },
      { path: 'names.txt', content: [input, data, error].join() },
    ]
  }
  const emitter: Emitter = { name: 'extra', emit }
  const result = await generateQuietly({ name: 'desk', baseUrl: '/desk', emitters: [emitter] })
  const code = encodeURIComponent(getContent(result, 'extra/values.js'))
  const { values } = await import(`data:text/javascript,${code}`)
  assert.deepEqual(values, { 'a-b': ['"', 1], petName: 'desk', BaseUrl: '/desk' })
  assert.match(getContent(result, 'names.txt'), /ListPetsInput.*ListPetsData.*ListPetsError/)
})
