import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

// A metro.config.js is CommonJS, so the built package must load with `require`.
const { withOpenapiHooks } = createRequire(import.meta.url)('unplugin-openapi-hooks/metro')

const SPEC = 'openapi: 3.1.0\ninfo: { title: A, version: "1" }\npaths: { /a: { get: {} } }'

function createApp(spec = SPEC) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'openapi-hooks-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const projectRoot = join(folder, 'app')
  mkdirSync(projectRoot)
  writeFileSync(join(projectRoot, 'openapi.yaml'), spec)
  return projectRoot
}

const context = { resolveRequest: (_: unknown, name: string) => `metro: ${name}` }

test.each([
  ['an object', (config: object) => withOpenapiHooks(config)],
  ['a promise', (config: object) => withOpenapiHooks(Promise.resolve(config))],
  ['a function', (config: object) => withOpenapiHooks((defaults: object) => defaults)(config)],
])('given %s, it generates and then resolves the virtual modules', async (_, load) => {
  const projectRoot = createApp()
  const { resolver } = await load({ projectRoot, resolver: { sourceExts: ['js'] } })
  const file = join(projectRoot, 'generated/api/client.js')
  expect(existsSync(file)).toBe(true)
  expect(resolver.sourceExts).toEqual(['js'])
  expect(resolver.resolveRequest(context, 'virtual:api/client')).toBe(`metro: ${file}`)
  expect(resolver.resolveRequest(context, 'virtual:other')).toBe('metro: virtual:other')
  expect(() => resolver.resolveRequest(context, 'virtual:api/zod')).toThrow('`zod: true`')
})

test('another wrapper can read and spread the config, and its resolver is kept', async () => {
  const projectRoot = createApp()
  const ours = withOpenapiHooks({ projectRoot })
  expect(ours.projectRoot).toBe(projectRoot)
  const resolveRequest = (_: unknown, name: string) => `theirs: ${name}`
  const config = await { ...ours, maxWorkers: 1, resolver: { resolveRequest } }
  expect(Object.keys(config)).toEqual(['projectRoot', 'maxWorkers', 'resolver', 'watchFolders'])
  expect(config.resolver.resolveRequest(context, 'virtual:api')).toMatch(/^theirs: .*index\.js$/)
})

test('Metro is told to watch an output folder outside the project', async () => {
  const projectRoot = createApp()
  const config = await withOpenapiHooks({ projectRoot, watchFolders: ['a'] }, { output: '../api' })
  expect(config.watchFolders).toEqual(['a', join(projectRoot, '../api')])
})

test('outside a dev server, a broken spec rejects', async () => {
  const loading = Promise.resolve(withOpenapiHooks({ projectRoot: createApp('paths: [') }))
  await expect(loading).rejects.toThrow(/\[openapi-hooks\].*openapi\.yaml/s)
})
