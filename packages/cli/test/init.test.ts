import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { makeProject } from '../../core/test/support/folders.ts'
import { readText } from '../../core/test/support/project.ts'
import { sendJson, startServer } from '../../core/test/support/server.ts'
import { addPluginToConfig } from '../src/commands/init/bundler-config.ts'
import { checksTypesFirst } from '../src/commands/init/scripts.ts'
import { run } from './run.ts'
import { SHOP } from './shop.ts'

const IMPORT = (bundler: string) =>
  `import { openapiHooks } from 'unplugin-openapi-hooks/${bundler}'`

test.each([
  [
    'vite',
    "import a from 'a' // A\n\nexport default defineConfig({ plugins: [a()] })",
    `import a from 'a' // A\n${IMPORT('vite')}\n\nexport default defineConfig({ plugins: [a(), openapiHooks()] })`,
  ],
  [
    'vite',
    'import a from "a";\r\nexport default () => ({\r\n\tplugins: [\r\n\t\ta(), // A\r\n\t],\r\n});',
    'import a from "a";\r\nimport { openapiHooks } from "unplugin-openapi-hooks/vite";\r\nexport default () => ({\r\n\tplugins: [\r\n\t\ta(), // A\r\n\t\topenapiHooks(),\r\n\t],\r\n});',
  ],
  [
    'vite',
    'const plugins = []\nexport default { css: { plugins: [] }, plugins } satisfies C',
    `${IMPORT('vite')}\n\nconst plugins = [openapiHooks()]\nexport default { css: { plugins: [] }, plugins } satisfies C`,
  ],
  [
    'rollup',
    'export default {\n  input: 1\n}',
    `${IMPORT('rollup')}\n\nexport default {\n  input: 1,\n  plugins: [openapiHooks()]\n}`,
  ],
  [
    'webpack',
    "const a = require('a')\nmodule.exports = {}",
    "const a = require('a')\nconst { openapiHooks } = require('unplugin-openapi-hooks/webpack')\nmodule.exports = { plugins: [openapiHooks()] }",
  ],
  [
    'next',
    'export default withOther(config)',
    "import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'\n\nexport default withOpenapiHooks(withOther(config))",
  ],
  [
    'nuxt',
    "export default defineNuxtConfig({ modules: ['a'] })",
    "export default defineNuxtConfig({ modules: ['a', 'unplugin-openapi-hooks/nuxt'] })",
  ],
  ['vite', 'export default mergeConfig(base, {})', undefined],
  ['vite', 'export default { ...base }', undefined],
  ['vite', 'export default { plugins: pluginsFor(mode) }', undefined],
  ['vite', 'export default () => { if (a) return {}\nreturn {} }', undefined],
] as const)('the plugin goes into a %s config (%#)', (bundler, before, after) => {
  expect(addPluginToConfig(bundler, 'config.ts', before)).toBe(after)
})

test('a script needs generation only where it checks types first', () => {
  const scripts = [
    'tsc -b && vite build',
    'vue-tsc --build',
    'vite build && tsc',
    'next build',
    'openapi-hooks generate && tsc',
    'tsc-alias',
  ]
  expect(scripts.map(checksTypesFirst)).toEqual([true, true, false, false, false, false])
})

describe.concurrent('init', () => {
  const MANIFEST =
    '{\n\t"scripts": { "build": "tsc -b && vite build" },\n\t"dependencies": { "react": "19", "vite": "8" }\n}\n'
  const createApp = (files = {}) =>
    makeProject({
      'package.json': MANIFEST,
      'pnpm-lock.yaml': '',
      'vite.config.ts': 'export default { plugins: [] }',
      'src/main.jsx': "import { App } from './App'\n\nrender(<App />)\n",
      ...files,
    })
  const init = (root: string, ...flags: string[]) => run(root, 'init', '--no-install', ...flags)
  const CONFIG = 'openapi-hooks.config.mjs'

  test('in a Next.js app, the package is no dev dependency, because `next start` loads it', async () => {
    const root = createApp({
      'package.json': '{ "dependencies": { "next": "16" } }',
      'openapi.yaml': SHOP,
    })
    expect((await init(root)).stdout).toContain('pnpm add unplugin-openapi-hooks\n')
  })

  test('sets up a project from what it detects, and then has nothing to do', async () => {
    const root = createApp({ 'specs/shop.yaml': SHOP, 'specs/other.yaml': 'openapi: none' })
    const { code, stdout } = await init(root, '--tags', 'pets')
    expect(code).toBe(0)
    expect(stdout).toContain('pnpm add -D unplugin-openapi-hooks\n  pnpm add @tanstack/react-query')
    expect(stdout).toContain("import { useListPets } from 'virtual:api'")
    expect(readText(root, CONFIG)).toContain(
      "{\n  input: 'specs/shop.yaml',\n  include: { tags: ['pets'] },\n}",
    )
    expect(readText(root, 'package.json')).toBe(
      MANIFEST.replace('tsc', 'openapi-hooks generate && tsc'),
    )
    expect(readText(root, 'vite.config.ts')).toContain('[openapiHooks()]')
    expect(readText(root, 'src/main.jsx')).toContain(
      '<QueryClientProvider client={queryClient}><App /></QueryClientProvider>',
    )
    expect(readText(root, 'src/generated/api/index.js')).not.toContain('listOrders')
  })

  test("sets up Vue Query's hooks and plugin in a Vue app", async () => {
    const root = createApp({
      'package.json': MANIFEST.replace('react', 'vue'),
      'a.yaml': SHOP,
      'src/main.js': "import { createApp } from 'vue'\ncreateApp(App).mount('#app')",
    })
    expect((await init(root)).stdout).toContain('pnpm add @tanstack/vue-query')
    expect(readText(root, CONFIG)).toContain("hooks: 'vue-query'")
    expect(readText(root, 'src/main.js')).toContain(
      "createApp(App).use(VueQueryPlugin).mount('#app')",
    )
  })

  test.each([
    ['react swr @tanstack/react-query', undefined, undefined],
    ['react swr', "'swr'", undefined],
    ['vue nuxt', "'nuxt'", undefined],
    ['nuxt @tanstack/vue-query', "'vue-query'", undefined],
    ['vue react', undefined, '@tanstack/react-query'],
    ['svelte', 'false', undefined],
  ])('detects the hook library of a project with %s', async (packages, hooks, installed) => {
    const dependencies = Object.fromEntries(packages.split(' ').map((name) => [name, '*']))
    const root = createApp({ 'package.json': { dependencies }, 'a.yaml': SHOP })
    const { stdout } = await init(root, '--bundler', 'vite')
    expect(/hooks: (.*),/.exec(readText(root, CONFIG))?.[1]).toBe(hooks)
    expect(/pnpm add (?!-D)(.*)/.exec(stdout)?.[1]).toBe(installed)
  })

  test('adds another API to a config file, but never the same one twice', async () => {
    const root = createApp({
      'a.yaml': SHOP,
      'b.yaml': SHOP,
      'c.yaml': SHOP,
      [CONFIG]: "export default { input: 'a.yaml' }",
    })
    for (const input of ['b.yaml', 'c.yaml', 'b.yaml']) {
      expect((await init(root, '-i', input, '--hooks', 'none')).code).toBe(0)
    }
    expect(readText(root, CONFIG)).toBe(
      "export default [{ input: 'a.yaml' }, { name: 'shop', input: 'b.yaml', hooks: false }, { name: 'api2', input: 'c.yaml', hooks: false }]",
    )
    expect(readText(root, 'vite.config.ts').match(/openapiHooks\(/g)).toHaveLength(1)
  })

  test('keeps an API that the plugin has by default, or in its argument', async () => {
    const files = { 'openapi.yaml': SHOP, 'b.yaml': SHOP }
    const createWebpackFiles = (argument: string) => ({
      ...files,
      'webpack.config.mjs': `${IMPORT('webpack')}\nexport default { plugins: [openapiHooks(${argument})] }`,
    })
    const [plain, inline] = [
      createApp(createWebpackFiles('')),
      createApp(createWebpackFiles('{ zod: true }')),
    ]
    for (const root of [plain, inline]) await init(root, '-i', 'b.yaml', '--bundler', 'webpack')
    expect(readText(plain, CONFIG)).toContain("[\n  {},\n  { name: 'shop', input: 'b.yaml' },\n]")
    expect(readText(inline, 'webpack.config.mjs')).toContain(
      "openapiHooks([{ zod: true }, { name: 'shop', input: 'b.yaml' }])",
    )
    expect(readdirSync(inline)).not.toContain(CONFIG)
  })

  test.each([
    '/openapi.json',
    '/api-json',
    '/v3/api-docs',
    '/swagger/v1/swagger.json',
    '/openapi/v1.json',
  ])('finds a backend’s spec at %s', async (path) => {
    const server = await startServer(({ url }, response) =>
      url === path ? sendJson(response, parse(SHOP)) : response.end('<html>'),
    )
    const root = createApp()
    expect((await init(root, '-i', server.url.replace('http://', ''))).code).toBe(0)
    expect(readText(root, CONFIG)).toContain(`input: '${server.url}${path}'`)
  })

  test('prints a snippet for a config that it cannot edit', async () => {
    const root = createApp({ 'openapi.yaml': SHOP, 'vite.config.ts': 'export default merged()' })
    expect((await init(root)).stdout).toContain(
      `Add the plugin to vite.config.ts, like this:\n\n  ${IMPORT('vite')}`,
    )
    expect(readText(root, 'vite.config.ts')).toBe('export default merged()')
  })

  test.each([
    [{}, [], 2, 'There is no spec'],
    [{ 'a.yaml': SHOP, 'b.yaml': SHOP }, [], 2, 'several specs: a.yaml, b.yaml'],
    [{ 'a.yaml': SHOP }, ['--tags', 'pet'], 2, 'Did you mean `pets`?'],
    [{ 'a.yaml': 'openapi: [' }, ['-i', 'a.yaml'], 1, '[syntax]'],
  ])(
    'never waits for an answer without a terminal, and changes nothing (%#)',
    async (files, flags, code, message) => {
      const root = createApp(files)
      expect(await init(root, ...flags)).toMatchObject({
        code,
        stderr: expect.stringContaining(message),
      })
      expect([readText(root, 'package.json'), readdirSync(root).includes(CONFIG)]).toEqual([
        MANIFEST,
        false,
      ])
    },
  )
})
