import { beforeAll, expect, test, vi } from 'vitest'
import { bundle, compile, expectToPass, listChecks } from './support/program.ts'
import { createApp } from './support/project.ts'

const CHECKS = listChecks('tooling')
let root: string

beforeAll(async () => {
  vi.stubEnv('NUXT_TELEMETRY_DISABLED', '1')
  root = await createApp()
  await bundle(root, CHECKS)
})

test.concurrent('code that uses each entry and option compiles', async () => {
  expect(await compile(root, 7, 'tsconfig.tooling.json')).toBe('')
})

test.concurrent.each(CHECKS)('%s passes', (check) => expectToPass(root, check))
