import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { test } from 'node:test'
import { build } from 'esbuild'
import type { NextConfig } from 'next'
import type { NuxtConfig } from 'nuxt/schema'
import type { Config } from 'unplugin-openapi-hooks'
import { openapiHooks as forEsbuild } from 'unplugin-openapi-hooks/esbuild'
import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'
import nuxtModule from 'unplugin-openapi-hooks/nuxt'
import { openapiHooks as forRolldown } from 'unplugin-openapi-hooks/rolldown'
import { openapiHooks as forRollup } from 'unplugin-openapi-hooks/rollup'
import { openapiHooks as forRsbuild } from 'unplugin-openapi-hooks/rsbuild'
import { openapiHooks as forRspack } from 'unplugin-openapi-hooks/rspack'
import { openapiHooks as forVite } from 'unplugin-openapi-hooks/vite'
import { openapiHooks as forWebpack } from 'unplugin-openapi-hooks/webpack'
import { createServer } from 'vite'
import { startServer } from '../src/support/backend.ts'
import { createFolder, input } from './support.ts'

const options: Config = { input, hooks: false }
// A plugin refuses options of its own beside the app's config file.
process.chdir(createFolder())

// Each plugin has to fit its bundler's own type.
const plugins = {
  webpack: forWebpack(options) satisfies import('webpack').WebpackPluginInstance,
  rspack: forRspack([options]) satisfies import('@rspack/core').RspackPluginInstance,
  rsbuild: forRsbuild(options) satisfies import('@rsbuild/core').RsbuildPlugin,
  rollup: forRollup() satisfies import('rollup').Plugin,
  rolldown: forRolldown() satisfies import('rolldown').Plugin,
}

test('each bundler gets a plugin of its own shape', () => {
  const { webpack, rspack, rsbuild, rollup, rolldown } = plugins
  for (const method of [webpack.apply, rspack.apply, rsbuild.setup])
    assert.equal(typeof method, 'function')
  for (const { name } of [rsbuild, rollup, rolldown]) assert.match(name, /openapi-hooks/)
})

test('CommonJS can require an entry, and the manifest', () => {
  const require = createRequire(import.meta.url)
  assert.equal(require('unplugin-openapi-hooks/webpack').openapiHooks, forWebpack)
  assert.equal(require('unplugin-openapi-hooks/package.json').name, 'unplugin-openapi-hooks')
})

test('esbuild resolves the virtual module', async () => {
  const { outputFiles } = await build({
    absWorkingDir: createFolder({ 'main.js': "export { getPet } from 'virtual:api'" }),
    entryPoints: ['main.js'],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [forEsbuild(options)],
  })
  const code = encodeURIComponent(outputFiles[0]?.text ?? '')
  const { getPet } = await import(`data:text/javascript,${code}`)
  assert.equal(getPet.url({ path: { id: 7 } }), '/live/v1/pets/7')
})

test("Vite's dev server answers the API at /@mocks/<name>", async (context) => {
  const server = await createServer({
    root: createFolder(),
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false },
    plugins: [forVite({ ...options, name: 'desk', mocks: { serve: true } })],
  })
  context.after(() => server.close())
  assert.ok('getPet' in (await server.ssrLoadModule('virtual:desk')))
  const response = await fetch(`${await startServer(server.middlewares)}/@mocks/desk/v1/pets/7`)
  assert.equal((await response.json()).id, 7)
})

test("Next's config keeps its settings, and gains the aliases", async () => {
  const output = join(createFolder(), 'api')
  const own: NextConfig = { basePath: '/shop' }
  const complete = withOpenapiHooks(own, { ...options, output })
  const config = await complete('phase-production-build', { defaultConfig: {} })
  assert.equal(config.basePath, '/shop')
  assert.ok(config.turbopack?.resolveAlias?.['virtual:api'])
  assert.ok(existsSync(join(output, 'index.js')))
})

test('the Nuxt module reads `openapiHooks`, and declares the runtime config', async (context) => {
  const overrides = {
    modules: [nuxtModule],
    openapiHooks: { input },
    telemetry: false,
    devtools: { enabled: false },
  } satisfies NuxtConfig
  // @ts-expect-error The module gives this key its type.
  const _wrong: NuxtConfig = { openapiHooks: { hooks: 'angular' } }
  const { loadNuxt } = await import('nuxt')
  const cwd = createFolder({ 'nuxt.config.js': 'export default {}' })
  const nuxt = await loadNuxt({ cwd, overrides, ready: true })
  context.after(() => nuxt.close())
  const { alias, runtimeConfig } = nuxt.options
  assert.equal(alias['virtual:api'], join(cwd, 'generated/api/index.js'))
  assert.deepEqual(
    [runtimeConfig.api, runtimeConfig.public.api],
    [{ baseUrl: '' }, { baseUrl: '' }],
  )

  const imports: { name: string; from: string }[] = []
  await nuxt.callHook('imports:extend', imports)
  for (const name of ['useGetPet', 'useListPetsInfinite', 'useCreatePet', 'useApiClient'])
    assert.ok(
      imports.some((imported) => imported.name === name),
      name,
    )
})
