import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'

const CLI = fileURLToPath(new URL('../../../../bin/openapi-hooks.js', import.meta.url))

const SPEC = `
openapi: 3.1.0
info: { title: Test, version: '1' }
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        204: { description: ok }
`

/** Comparing misspelled words takes one tiny package, which every command loads. */
const ALWAYS_LOADED = ['fastest-levenshtein']

/**
 * Runs the built command in a new process, and returns the packages that it loaded. V8's coverage
 * lists every script that ran, whether it was imported or required.
 */
async function listLoadedPackages(root: string, command: string) {
  const coverage = mkdtempSync(join(root, 'coverage-'))
  const env = { ...process.env, NODE_V8_COVERAGE: coverage }
  await promisify(execFile)(process.execPath, [CLI, command], { cwd: root, env })
  const names = readdirSync(coverage)
    .flatMap((file) => JSON.parse(readFileSync(join(coverage, file), 'utf8')).result)
    .flatMap(({ url }) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? [])
  return [...new Set(names)].filter((name) => !ALWAYS_LOADED.includes(name)).sort()
}

test('a first run loads only the parser that it needs, and a second loads none', async () => {
  const root = makeProject({ 'openapi.yaml': SPEC })
  expect(await listLoadedPackages(root, 'generate')).toEqual(['js-yaml', 'picomatch'])
  expect(await listLoadedPackages(root, 'generate')).toEqual([])
})

test('openapi-typescript and TypeScript are loaded for the `paths` option', async () => {
  const root = makeProject({
    'openapi.yaml': SPEC,
    'openapi-hooks.config.js': 'export default { paths: true }',
  })
  const loaded = await listLoadedPackages(root, 'generate')
  expect(loaded).toEqual(expect.arrayContaining(['openapi-typescript', 'typescript']))
  expect(loaded).not.toContain('@apidevtools/swagger-parser')
})

test('swagger-parser is loaded by `validate`', async () => {
  const root = makeProject({ 'openapi.yaml': SPEC })
  expect(await listLoadedPackages(root, 'validate')).toContain('@apidevtools/swagger-parser')
})
