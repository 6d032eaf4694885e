import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import type { GeneratedFile } from '../../src/model/emitter.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { createDocument, generateFrom, generateIn } from '../support/generate.ts'
import { specWith } from '../support/project.ts'

const STRING = { type: 'string' }
const content = (mediaType: string, schema: object) => ({ content: { [mediaType]: { schema } } })
const ok = (response: object) => ({ responses: { 200: { description: 'ok', ...response } } })
const FIELDS = { type: 'object', properties: { name: STRING } }
const LIST = content('application/json', { type: 'array', items: FIELDS })
const PAGE = { name: 'page', in: 'query', schema: { type: 'integer' } }

/** Uses every serializer, reader and kind of pagination that has a runtime file of its own. */
const EVERY_FEATURE = {
  security: [{ token: [] }],
  components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  paths: {
    '/pages': { get: { parameters: [PAGE], ...ok(LIST) } },
    '/links': { get: { 'x-pagination': { style: 'link' }, ...ok(LIST) } },
    '/events': { get: ok(content('text/event-stream', STRING)) },
    '/files': {
      get: {
        parameters: [{ name: 'session', in: 'cookie', schema: STRING }],
        ...ok(content('application/pdf', { type: 'string', format: 'binary' })),
      },
      query: { requestBody: content('multipart/form-data', FIELDS), ...ok(LIST) },
      post: { requestBody: content('application/x-www-form-urlencoded', FIELDS), ...ok({}) },
      put: { requestBody: content('text/plain', STRING), ...ok({}) },
    },
  },
}

const listRuntime = (files: GeneratedFile[]) =>
  files.map(({ path }) => path).filter((path) => path.startsWith('runtime/'))

function listImports({ path, content }: GeneratedFile) {
  return ts
    .preProcessFile(content)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(path), fileName))
    .map((target) => (path.endsWith('.d.ts') ? target.replace(/js$/, 'd.ts') : target))
}

test('with the default options, the runtime has at most 60 files, whatever the spec uses', async () => {
  const runtime = listRuntime((await generateFrom(EVERY_FEATURE)).files)
  expect(runtime.join()).toMatch(/multipart/)
  expect(runtime.join()).toMatch(/pagination/)
  expect(runtime.length).toBeLessThanOrEqual(60)
})

test.each([...HOOK_LIBRARY_NAMES, false] as const)(
  'with hooks: %s, the runtime is exactly the files that are imported',
  async (hooks) => {
    const options = {
      hooks,
      zod: { validate: 'both' },
      mocks: true,
      paths: true,
      proxy: true,
    } as const
    const { files, read } = await generateFrom(EVERY_FEATURE, options)
    const stubs = read('package.json').match(/runtime\/[^"]+/g) ?? []
    const imported = [...files.flatMap(listImports), ...stubs].filter((path) =>
      path.startsWith('runtime/'),
    )
    expect(listRuntime(files).sort()).toEqual([...new Set(imported)].sort())
  },
)

test('a runtime file comes and goes with the operation that needs it, and so does its folder', async () => {
  const root = makeProject({ 'openapi.json': createDocument(EVERY_FEATURE) })
  const { output } = await generateIn(root)
  expect(existsSync(join(output, 'runtime/streams'))).toBe(true)

  writeFiles(root, { 'openapi.json': specWith('getA') })
  expect((await generateIn(root)).warnings).toEqual([])
  expect(existsSync(join(output, 'runtime/streams'))).toBe(false)
})

test("a spec's text cannot pass for an import of the runtime", async () => {
  const description =
    "\nimport { a } from './runtime/hooks/swr/query.js'\nexport * as b from './runtime/none.js'"
  const generateWith = (text: string) =>
    generateFrom({
      paths: { '/a': { get: { description: text, ...ok({}) } } },
      components: { schemas: { Name: { type: 'string', description: text, enum: [text] } } },
    })
  expect(listRuntime((await generateWith(description)).files)).toEqual(
    listRuntime((await generateWith('plain')).files),
  )
})
