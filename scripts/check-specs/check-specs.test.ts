import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { compileAll } from './compile.js'
import { countOperations } from './count.js'
import { findSpecs } from './find.js'
import { runNode } from './run.js'

const SLOW = 180_000
const HEAD = "openapi: 3.2.0\ninfo: { title: Test, version: '1' }\n"

function createFolder(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'check-specs-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

test('finds root specs by their content', () => {
  const folder = createFolder({
    'a/no-extension': HEAD,
    'b.json': '{ "swagger": "2.0" }',
    'broken.yaml': `${HEAD}paths: {`,
    'wide.yaml': Buffer.from(`\ufeff${HEAD}`, 'utf16le'),
    'part.yaml': 'type: object',
    'package.json': '{ "dependencies": { "swagger": "2.0.0" } }',
    'README.md': `# Title\n\n\`\`\`yaml\n${HEAD}\`\`\``,
  })
  const found = findSpecs(folder).map((file) => relative(folder, file))
  expect(found).toEqual([join('a', 'no-extension'), 'b.json', 'broken.yaml', 'wide.yaml'])
})

test('counts operations through references', () => {
  const folder = createFolder({
    'api.yaml': `${HEAD}paths:
      /a/{id}: { get: {}, parameters: [], additionalOperations: { COPY: {} } }
      /b: { $ref: 'parts/b.yaml#/item', put: {} }
      /c: { $ref: '#/paths/~1a~1%7Bid%7D' }
      x-note: { get: {} }`,
    'parts/b.yaml': 'item: { $ref: c.yaml }',
    'parts/c.yaml': 'post: {}',
  })
  expect(countOperations(join(folder, 'api.yaml'))).toBe(6)
})

test('a syntax error in one folder hides no type error in another', { timeout: SLOW }, async () => {
  const root = createFolder({
    'a/index.d.ts': 'export type A = {',
    'b/index.d.ts': 'export type B = Missing',
    'c/index.d.ts': 'export type C = string',
  })
  const failures = await compileAll(root, ['a', 'b', 'c'], 'typescript-7')
  expect([...failures.keys()]).toEqual(['a', 'b'])
})

test('prints a table, and exits 1 when a spec fails', { timeout: SLOW }, async () => {
  const folder = createFolder({
    'good.yaml': `${HEAD}paths: { /a: { get: { responses: { 204: { description: ok } } } } }`,
    'bad.yaml': `${HEAD}components: { schemas: { A: { $ref: '#/nowhere' } } }`,
  })
  const script = fileURLToPath(new URL('index.js', import.meta.url))
  const { stdout, failure } = await runNode([script, folder], folder)
  expect(stdout).toMatch(/^bad\.yaml +FAIL/m)
  expect(stdout).toMatch(/^good\.yaml +ok +1\/1 +0\/0 +0 +ok +ok$/m)
  expect(stdout).toContain('"#/nowhere" points at nothing')
  expect(stdout).toMatch(/^1 passed, 1 failed$/m)
  expect(failure).toBeDefined()
})

test('--all-options takes each response through the codec', { timeout: SLOW }, async () => {
  const json = (schema: string) => `{ content: { application/json: { schema: ${schema} } } }`
  const kite = `{ required: [made_at], properties: {
    made_at: { type: string, format: date-time }, kite_id: { type: string, format: uuid } } }`
  const folder = createFolder({
    'kites.yaml': `${HEAD}paths: { '/kites/{id}': { get: {
      responses: { 200: ${json(kite)}, 404: ${json(kite)} } } } }`,
  })
  const script = fileURLToPath(new URL('index.js', import.meta.url))
  const { stdout } = await runNode([script, folder, '--all-options'], folder)
  expect(stdout).toMatch(/^kites\.yaml +ok +1\/1 +0\/0 +2\/2 +\d+ +ok +ok$/m)
})
