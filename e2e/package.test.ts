import { once } from 'node:events'
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { CHECKOUT, run } from './support/commands.ts'
import { installProject } from './support/install.ts'

const here = fileURLToPath(new URL('.', import.meta.url))

const CONFIG = `export default {
  output: 'client',
  package: { name: '@kites/api', version: '1.4.0' },
  zod: true,
  mocks: true,
  paths: true,
}`

const APP = `import { listKitesOptions, type Kite, useCreateKite } from '@kites/api'
import { client } from '@kites/api/client'
import { mockKite } from '@kites/api/mocks'
import { KiteSchema } from '@kites/api/zod'
import { QueryClient } from '@tanstack/react-query'

// With \`declaration\`, these compile only if the runtime's types can be named.
export const options = listKitesOptions()
export const useAddKite = () => useCreateKite()

declare const process: { argv: string[] }
client.configure({ baseUrl: process.argv[2] })
const kites: Kite[] = await new QueryClient().query(listKitesOptions({}, { gcTime: 0 }))
console.log(kites[0]?.name, KiteSchema.safeParse(mockKite()).success)
`

let tarball: string

beforeAll(async () => {
  const root = await installProject('vite-react', 'pnpm')
  writeFileSync(join(root, 'openapi-hooks.config.mjs'), CONFIG)
  await run(root, 'openapi-hooks', 'generate')
  await run(join(root, 'client'), 'npm', 'pack', '--pack-destination', root)
  tarball = join(root, 'kites-api-1.4.0.tgz')
})

test('a generated package passes publint and attw', async () => {
  expect(await run(here, 'publint', 'run', tarball, '--strict')).toContain('All good')
  expect(
    await run(here, 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed'),
  ).toContain('@kites/api/client')
})

test('it compiles and runs in a project that has never seen the plugin', async () => {
  const root = mkdtempSync(join(inject('scratch'), 'consumer-'))
  const compilerOptions = {
    strict: true,
    declaration: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
  }
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  writeFileSync(join(root, 'app.ts'), APP)
  await run(root, 'npm', 'install', '--no-audit', '--no-fund', tarball, 'zod@4', '@types/react@19')
  expect(readdirSync(join(root, 'node_modules')).join()).not.toMatch(/openapi|msw/)
  expect(await run(root, 'node', join(CHECKOUT, 'node_modules/typescript/bin/tsc'))).toBe('')

  const api = createServer((_, response) =>
    response.setHeader('content-type', 'application/json').end('[{ "id": 1, "name": "Delta" }]'),
  )
  await once(api.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => api.close().closeAllConnections())
  expect(
    await run(root, 'node', 'app.js', `http://127.0.0.1:${(api.address() as AddressInfo).port}`),
  ).toBe('Delta true\n')
})
