import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { SPEC, startBackend } from './server-rendering/backend.ts'
import { readSample, writeFile } from './server-rendering/samples.ts'
import { run } from './support/commands.ts'
import { installProject } from './support/install.ts'

const backend = await startBackend()
let root: string
let output: string

beforeAll(async () => {
  root = await installProject('plain-node', 'pnpm')
  cpSync(SPEC, join(root, 'openapi.yaml'))
  output = await run(root, 'openapi-hooks', 'init', '--base-url', backend.url)
})

test('the line that `init` prints last runs in Node', async () => {
  const line = output.trimEnd().split('\n').at(-1)
  writeFile(root, 'main.js', `${line}\ngetMe().then(({ name }) => console.log(name))`)
  expect(await run(root, 'node', 'main.js')).toBe('nobody\n')
})

test("an ApiError survives JSON, as in the docs' sample", async () => {
  const sample = readSample('restore-error.js').replace('virtual:api', './generated/api/index.js')
  writeFile(root, 'restore-error.mjs', sample)
  expect(await run(root, 'node', 'restore-error.mjs')).toBe('404 getPet failed: 404 No such pet\n')
})

test("an ApiError survives TanStack's persister", async () => {
  expect(JSON.parse(await run(root, 'node', 'persist.mjs'))).toEqual({
    message: 'getPet failed: 404 No such pet',
    status: 404,
    body: { message: 'No such pet' },
    matches: [true, false],
  })
})
