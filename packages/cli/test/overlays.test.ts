import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { makeProject, writeFiles } from '../../core/test/support/folders.ts'
import { run } from './run.ts'

/** The response lacks its description, so the spec is not valid without the overlay. */
const SPEC = `openapi: 3.0.3
info: { title: Pets, version: '1' }
paths: { /pets: { get: { operationId: old, responses: { '204': {} } } } }`

const createOverlay = (name: string, response = 'description: None') => `overlay: 1.1.0
info: { title: Fixes, version: '1' }
actions:
  - target: $.paths['/pets'].get
    update:
      operationId: ${name}
      responses: { '204': { ${response} } }`

const makeApp = () =>
  makeProject({
    'openapi.yaml': SPEC,
    'fixes.yaml': createOverlay('listPets'),
    'openapi-hooks.config.js': "export default { overlays: ['fixes.yaml'] }",
    'src/app.ts': "import { listPets } from 'virtual:api'\nlistPets()",
  })

test('generate --check notices an edited overlay, from any folder', async () => {
  const root = makeApp()
  const check = () => run(`${root}/src`, 'generate', '--check', '-c', '../openapi-hooks.config.js')
  await run(root, 'generate')
  expect(await check()).toMatchObject({ code: 0 })
  writeFiles(root, { 'fixes.yaml': createOverlay('findPets') })
  expect(await check()).toMatchObject({ code: 1, stdout: expect.stringContaining('out of date') })
})

test('validate checks the corrected spec, and points into the overlay', async () => {
  const root = makeApp()
  expect(await run(root, 'validate')).toMatchObject({ code: 0 })
  expect(await run(root, 'validate', 'openapi.yaml')).toMatchObject({ code: 1 })
  writeFiles(root, { 'fixes.yaml': createOverlay('listPets', 'description: 5') })
  const { findings } = JSON.parse((await run(root, 'validate', '--json')).stdout)
  expect(findings).toMatchObject([{ code: 'invalid', file: 'fixes.yaml', line: 7 }])
})

test('inspect and usage see the corrected spec', async () => {
  const root = makeApp()
  expect((await run(root, 'inspect')).stdout).toContain('useListPets')
  expect((await run(root, 'usage', '--json')).stdout).toMatch(/listPets.*src\/app.ts/s)
})

test('diff reads an overlay from the revision, or else from the working tree', async () => {
  const root = makeApp()
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
    })
  const commit = (file: string) => {
    git('add', file)
    git('commit', '--quiet', '--message=Add')
  }
  git('init', '--quiet')
  commit('openapi.yaml')
  expect(await run(root, 'diff', 'HEAD:openapi.yaml')).toMatchObject({ code: 0 })
  commit('fixes.yaml')
  writeFiles(root, { 'fixes.yaml': createOverlay('findPets') })
  expect((await run(root, 'diff', 'HEAD:openapi.yaml')).stdout).toMatch(/listPets.*findPets/s)
})
