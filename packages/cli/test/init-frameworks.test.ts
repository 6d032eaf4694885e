import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeProject, writeFiles } from '../../core/test/support/folders.ts'
import { readText } from '../../core/test/support/project.ts'
import { addPluginToConfig } from '../src/commands/init/bundler-config.ts'
import { checksTypesFirst } from '../src/commands/init/scripts.ts'
import { run } from './run.ts'
import { SHOP } from './shop.ts'

const SHARED_CLIENT = /^( {2})?(const|let) \w+ = new QueryClient/m

async function initialize(packages: string, files = {}, ...flags: string[]) {
  const dependencies = Object.fromEntries(packages.split(' ').map((name) => [name, '*']))
  const root = makeProject({ 'package.json': { dependencies }, 'openapi.yaml': SHOP, ...files })
  const { code, stdout } = await run(root, 'init', '--no-install', ...flags)
  expect(code).toBe(0)
  return { root, stdout }
}

test.each([
  ['defineConfig({})', 'defineConfig({ vite: { plugins: [openapiHooks()] } })'],
  ['{ vite: { base: 1 } }', '{ vite: { base: 1, plugins: [openapiHooks()] } }'],
  ['{ vite: { plugins: [a()] } }', '{ vite: { plugins: [a(), openapiHooks()] } }'],
  ['{ vite: { ...shared } }', undefined],
  ['{ vite: load() }', undefined],
])("the plugin goes into Astro's config %s", (before, after) => {
  expect(addPluginToConfig('astro', 'astro.config.mjs', `export default ${before}`)).toBe(
    after &&
      `import { openapiHooks } from 'unplugin-openapi-hooks/vite'\n\nexport default ${after}`,
  )
})

test.each([
  ['svelte-kit sync && svelte-check --watch', true],
  ['sv check', true],
  ['astro check && astro build', true],
  ['react-router typegen && tsc', true],
  ['astro build && astro check', false],
  ['react-router build && tsc', false],
])('the script `%s` checks types first: %s', (script, expected) => {
  expect(checksTypesFirst(script)).toBe(expected)
})

describe.concurrent('the query client', () => {
  test.each(['vite @react-router/dev', 'astro vite', 'next', 'webpack'])(
    'is printed for %s as one that a server creates for each render',
    async (packages) => {
      const { stdout } = await initialize(`react ${packages}`, {}, '--no-provider')
      expect(stdout).toContain("if (typeof window === 'undefined') return new QueryClient()")
      expect(stdout).not.toMatch(SHARED_CLIENT)
    },
  )

  test.each([
    "import { App } from './App'\napp.get('/', (c) => c.render(<App />))\n",
    "import { App } from './App'\nisServer ? renderToString(<App />) : createRoot(a).render(<App />)\n",
  ])('is not put at the top of an entry that a server may run (%#)', async (entry) => {
    const { root, stdout } = await initialize('react vite', { 'src/index.tsx': entry })
    expect(readText(root, 'src/index.tsx')).toBe(entry)
    expect(stdout).toContain('function QueryProvider')
  })

  test('wraps the outlet of a React Router app that has no layout', async () => {
    const files = { 'app/root.jsx': "import 'a'\nexport default () => <Outlet />\n" }
    const { root } = await initialize('react vite @react-router/dev', files)
    expect(readText(root, 'app/root.jsx')).toContain('<QueryProvider><Outlet /></QueryProvider>')
    expect(readText(root, 'app/query-provider.jsx')).not.toMatch(/ReactNode|use client/)
  })

  test("is left to Vue Query's plugin, which creates one for each app", async () => {
    const main = "import 'a'\nexport const createApp = () => createSSRApp(App)\n"
    const [ssr, nuxt, astro] = await Promise.all([
      initialize('vue vite', { 'src/main.js': main }),
      initialize('nuxt @tanstack/vue-query'),
      initialize('astro vue'),
    ])
    expect(readText(ssr.root, 'src/main.js')).toContain('createSSRApp(App).use(VueQueryPlugin)\n')
    expect(nuxt.stdout).toContain('vueApp.use(VueQueryPlugin)\n')
    expect(astro.stdout).toContain('appEntrypoint')
  })
})

describe.concurrent('in TanStack Start', () => {
  const START = 'react vite @tanstack/react-start'
  const toRouter = (options: string, setup = '') =>
    `import 'a'\n\nexport function getRouter() {\n  const router = createRouter(${options})\n${setup}  return router\n}\n`

  test("a router's own context is kept", async () => {
    const { root, stdout } = await initialize(START, { 'src/router.tsx': toRouter('{ context }') })
    expect(readText(root, 'src/router.tsx')).toContain(
      '  const queryClient = new QueryClient()\n  const router = createRouter({ context })\n  setup',
    )
    expect(stdout).toContain('@tanstack/react-query @tanstack/react-router-ssr-query')
  })

  test('an app that has a query client gets only the adapter', async () => {
    const router = toRouter('{}', '  setupRouterSsrQueryIntegration({ router, queryClient })\n')
    const { root } = await initialize(START, { 'src/router.tsx': router }, '--name', 'shop')
    expect(readText(root, 'src/router.tsx')).toContain('= [apiErrorAdapter]')
    expect(readText(root, 'src/router.tsx')).not.toContain('new QueryClient')
    expect(readText(root, 'src/api-error-adapter.js')).toContain("from 'virtual:shop/client'")
  })

  test('a router that all requests share is not edited', async () => {
    const router =
      'const router = createRouter({})\nexport function getRouter() {\n  return router\n}'
    const { root, stdout } = await initialize(START, { 'src/router.tsx': router })
    expect(readText(root, 'src/router.tsx')).toBe(router)
    expect(stdout).toContain('getRouter() {\n    const queryClient = new QueryClient()')
  })
})

test('with no bundler, the import that is printed runs', async () => {
  const files = { 'package.json': { type: 'module' } }
  const { root, stdout } = await initialize('', files, '--output', "lib/it's")
  const line = stdout.trimEnd().split('\n').at(-1)
  writeFiles(root, { 'main.js': `${line}\nconsole.log(listPets.key()[1])` })
  expect(execFileSync(process.execPath, [join(root, 'main.js')]).toString()).toBe('listPets\n')
})

describe.concurrent('ignore entries', () => {
  const ENTRY = "{ ignores: ['generated/api/'] }"

  test.each([
    ['eslint.config.js', 'export default [a]', `export default [a, ${ENTRY}]`],
    [
      'eslint.config.mjs',
      'const config = defineConfig([\n  a,\n])\nexport default config',
      `const config = defineConfig([\n  a,\n  ${ENTRY},\n])\nexport default config`,
    ],
    [
      'eslint.config.ts',
      'export default ts.config(a, b)',
      `export default ts.config(a, b, ${ENTRY})`,
    ],
    ['eslint.config.mjs', 'export default withNuxt()', `export default withNuxt(${ENTRY})`],
    ['eslint.config.js', "export default [{ ignores: ['**/generated/**'] }]", undefined],
    ['.prettierignore', 'dist\r\nout', 'dist\r\nout\r\n/generated/api/\r\n'],
    ['eslint.config.js', `export default [${ENTRY}]`, undefined],
    ['.prettierignore', '/generated\n', undefined],
    ['.prettierignore', '/generated/api/\n', undefined],
    [
      'biome.jsonc',
      '{\n  "files": { "includes": ["**"] } // Ours\n}',
      '{\n  "files": { "includes": ["**", "!generated/api"] } // Ours\n}',
    ],
    [
      'biome.json',
      '{\n\t"root": true\n}',
      '{\n\t"root": true,\n\t"files": {\n\t\t"includes": ["**", "!generated/api"]\n\t}\n}',
    ],
    [
      'biome.json',
      '{ "files": { "ignore": ["dist"] } }',
      '{ "files": { "ignore": ["dist", "generated/api"] } }',
    ],
    ['biome.json', '{ "files": { "includes": ["**", "!!generated"] } }', undefined],
    [
      '.oxlintrc.json',
      '{\n  "ignorePatterns": [\n    "dist"\n  ]\n}',
      '{\n  "ignorePatterns": [\n    "dist",\n    "generated/api"\n  ]\n}',
    ],
  ])('%s gets the folder unless it has it (%#)', async (file, before, after = before) => {
    const files = { [file]: before, 'openapi-hooks.config.mjs': 'export default {}' }
    const { root } = await initialize('vite', files)
    expect(readText(root, file)).toBe(after)
  })

  test.each([
    ['eslint.config.js', 'export default compose(a)', ENTRY],
    ['biome.json', '{ "extends": ["shared"] }', '"!generated/api"'],
  ])('are printed for a %s that cannot be edited safely', async (file, text, snippet) => {
    const { root, stdout } = await initialize('vite', { [file]: text })
    expect(readText(root, file)).toBe(text)
    expect(stdout).toContain(`in ${file}:\n\n  ${snippet}`)
  })

  test('get a file of their own only if the project has the tool', async () => {
    const [withTools, without] = await Promise.all([
      initialize('vite prettier', { '.eslintrc.json': '{}' }),
      initialize('vite'),
    ])
    for (const file of ['.prettierignore', '.eslintignore']) {
      expect(readText(withTools.root, file)).toBe('/generated/api/\n')
      expect(existsSync(join(without.root, file))).toBe(false)
    }
  })
})
