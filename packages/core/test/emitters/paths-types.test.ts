import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { pathsEmitter } from '../../src/emit/paths/index.ts'
import type { Api } from '../../src/model/api.ts'
import type { EmitHelpers } from '../../src/model/emitter.ts'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { PETS_SPEC } from '../support/pets.ts'
import { INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

const OPTIONS = { paths: true, hooks: false } as const
const IMPORTS = "import type { components, operations, paths } from 'virtual:api/paths'\n"

async function printDeclarations(api: Api): Promise<string> {
  const files = await pathsEmitter({}).emit(api, {} as EmitHelpers)
  return files.find(({ path }) => path === 'paths.d.ts')?.content ?? ''
}

test('`operations` is keyed by operationId, or else by the name of the function', async () => {
  const paths = {
    '/a': { get: { operationId: 'pets#list' }, put: {} },
    '/b': { get: { operationId: 'twice' }, put: { operationId: 'twice' } },
    '/c': { get: {}, put: { operationId: 'getC' } },
  }
  const rename = { 'PUT /b': 'again', 'PUT /c': 'other' }
  const { root } = await generateFrom({ paths }, { ...OPTIONS, rename })
  const use = `${IMPORTS}
    same<keyof operations, 'pets#list' | 'putA' | 'twice' | 'again' | 'getC' | 'getC_'>(true)
    same<paths['/a']['get'], operations['pets#list']>(true)`
  expect(await compile(root, { 'use.ts': use })).toBe('')
})

test('OpenAPI 3.2 methods, query strings and streams are typed', async () => {
  const filter = { 'application/x-www-form-urlencoded': { schema: objectOf({ tag: STRING }) } }
  const paths = {
    '/search': {
      query: { operationId: 'search', requestBody: jsonOf(INTEGER) },
      get: {
        parameters: [{ name: 'filter', in: 'querystring', required: true, content: filter }],
        responses: { default: { content: { 'application/jsonl': { itemSchema: INTEGER } } } },
      },
    },
    '/files': { additionalOperations: { COPY: {} } },
  }
  const { root } = await generateFrom({ openapi: '3.2.0', paths }, OPTIONS)
  const use = `${IMPORTS}
    type Search = paths['/search']
    same<Search['query'], operations['search']>(true)
    same<NonNullable<Search['query']['requestBody']>['content']['application/json'], number>(true)
    same<[Search['copy'], paths['/files']['query']], [undefined, undefined]>(true)
    same<paths['/files']['copy']['responses'], Record<string, never>>(true)
    same<Search['get']['parameters']['query'], { tag?: string }>(true)
    same<keyof Search['get']['responses'], '2XX' | 'default'>(true)
    same<Search['get']['responses']['2XX']['content']['application/jsonl'], string>(true)`
  expect(await compile(root, { 'use.ts': use })).toBe('')
})

test('an API without operations or schemas has types without keys', async () => {
  const { root } = await generateFrom({ paths: {} }, OPTIONS)
  const use = `${IMPORTS}same<keyof paths | keyof operations | keyof components['schemas'], never>(true)`
  expect(await compile(root, { 'use.ts': use })).toBe('')
})

test('openapi-typescript logs nothing, and the same IR prints the same text', async () => {
  const spies = (['log', 'warn', 'error'] as const).map((method) => vi.spyOn(console, method))
  onTestFinished(() => void vi.restoreAllMocks())
  const { api } = await buildIr(PETS_SPEC)
  expect(await printDeclarations(api)).toBe(await printDeclarations(api))
  for (const spy of spies) expect(spy).not.toHaveBeenCalled()
})

const PIECES = [
  ...['*/', '/*', '//', "'", '"', '`', '\\', '\n', '\u2028', '\ud800', '😀', '$&', ' '],
  ...['__proto__', 'constructor', '$ref', 'x-', '~', '~1', '/', '#', '#/', '%', '_0_'],
  ...['querystring', 'discriminator', '@ts-nocheck', '0', '200', '1e3', '-1', 'NaN', 'a'],
]

/** Returns the IR of an API that has `text` in every name and comment. */
async function createApiWithText(text: string): Promise<Api> {
  const operation = {
    summary: text,
    parameters: [{ name: 'name', in: 'query', required: true, description: text, schema: STRING }],
    requestBody: { ...jsonOf({ const: text }), required: true },
    responses: { 200: jsonOf(INTEGER) },
  }
  const { api } = await buildIr({
    paths: { '/a': { post: operation } },
    components: { schemas: { Key: STRING } },
  })
  // The names are set on the IR, because the loader rejects some of them in a spec.
  for (const post of api.operations) {
    Object.assign(post, { operationId: text, path: `/${text}`, urlPath: `/${text}` })
    for (const parameter of post.parameters) parameter.name = text
    for (const content of post.body?.contents ?? []) content.mediaType = text
  }
  const escapedKey = text.replaceAll('~', '~0').replaceAll('/', '~1')
  for (const named of api.schemas) named.id = `#/components/schemas/${escapedKey}`
  return api
}

test('any text stays text in paths, names, media types, ids, keys and comments', async () => {
  const anyText = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 2, maxLength: 5 })
  // The samples are drawn first, so that one run of the compiler checks them all.
  const texts = [...PIECES, ...fc.sample(anyText, { seed: 1, numRuns: 100 })]
  const sources: Record<string, string> = {}
  for (const [index, text] of texts.entries()) {
    const declarations = await printDeclarations(await createApiWithText(text))
    expect(declarations.isWellFormed()).toBe(true)
    expect(declarations).not.toMatch(/\s@ts-nocheck/)
    const [literal, path] = [JSON.stringify(text), JSON.stringify(`/${text}`)]
    sources[`generated/api/paths-${index}.d.ts`] = declarations
    sources[`use-${index}.ts`] = `
      import type { components, operations, paths } from './generated/api/paths-${index}.js'
      type Post = operations[${literal}]
      same<[keyof paths, keyof operations], [${path}, ${literal}]>(true)
      same<keyof components['schemas'], ${literal}>(true)
      same<paths[${path}]['post'], Post>(true)
      same<Post['parameters']['query'], { ${literal}: string }>(true)
      same<Post['requestBody']['content'], { ${literal}: ${literal} }>(true)`
  }
  const { root } = await generateFrom(
    { paths: { '/a': { post: {} } }, components: { schemas: { Key: STRING } } },
    OPTIONS,
  )
  expect(await compile(root, sources)).toBe('')
}, 120_000)
