import { beforeAll, expect, test } from 'vitest'
import { runCli } from './support/cli.ts'
import { bundle, compile, expectToPass, listChecks } from './support/program.ts'
import { createApp, readText, writeFiles } from './support/project.ts'
import { createReexports, unpackRelease } from './support/released.ts'

const CHECKS = listChecks('src')
const reexports = createReexports(await unpackRelease())
let root: string

beforeAll(async () => {
  root = await createApp()
  writeFiles(root, reexports)
  expect(await runCli(root, 'generate')).toMatchObject({ code: 0, stderr: '' })
  await bundle(root, CHECKS)
})

test.each([5, 7] as const)('the program compiles on TypeScript %i', async (version) => {
  expect(await compile(root, version)).toBe('')
  // A type that cannot be named or found may turn into `any` with no complaint.
  expect(readText(root, 'dist/types/src/inferred-types.d.ts')).not.toMatch(/: any\b/)
})

test('every released export is in the JavaScript too', async () => {
  expect(reexports['src/exports/api-client.ts']).toContain('type Middleware, ApiError')
  await expect(bundle(root, Object.keys(reexports))).resolves.toBeUndefined()
})

test.concurrent.each(CHECKS)('%s passes', (check) => expectToPass(root, check))
