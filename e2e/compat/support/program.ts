import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'
import { run } from '../../support/commands.ts'
import { listEntries, writeFiles } from './project.ts'

const COMPILERS = { 5: 'typescript', 7: 'typescript-7' }

/** A build of Nuxt writes these for an app with the default settings. */
const NUXT_SETTINGS = `module.exports = {
  appId: 'shelter',
  asyncDataDefaults: { value: null, errorValue: null, deep: true },
  pendingWhenIdle: true,
}`

const loadEsbuild = (root: string) => createRequire(join(root, 'package.json'))('esbuild')

/** Lists the app's test files in a folder, by their paths in the app. */
export const listChecks = (folder: string) =>
  listEntries(fileURLToPath(new URL(`../app/${folder}`, import.meta.url)))
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => `${folder}/${path}`)

/** Gives the compiler's complaints, which are none for a program that compiles. */
export function compile(root: string, version: 5 | 7, tsconfig = 'tsconfig.json') {
  const tsc = `node_modules/${COMPILERS[version]}/bin/tsc`
  return run(root, 'node', tsc, '--project', tsconfig, '--pretty', 'false').catch(String)
}

/** Gives a module with Nuxt's own composables as a browser has them, which spares a whole build. */
async function bundleNuxtApp(root: string) {
  const settings = join(root, 'dist/nuxt-settings.cjs')
  const outfile = join(root, 'dist/nuxt-app.js')
  writeFiles(root, { 'dist/nuxt-settings.cjs': NUXT_SETTINGS })
  const modules = ['nuxt.js', 'composables/asyncData.js', 'composables/error.js']
  await loadEsbuild(root).build({
    stdin: {
      contents: modules.map((path) => `export * from './${path}'`).join('\n'),
      resolveDir: realpathSync(join(root, 'node_modules/nuxt/dist/app')),
    },
    outfile,
    bundle: true,
    format: 'esm',
    external: ['vue'],
    alias: { '#build/nuxt.config.mjs': settings, '#build/pages': settings },
    define: { 'import.meta.client': 'true', __NUXT_VERSION__: '"3"', __NUXT_ASYNC_CONTEXT__: '0' },
  })
  return outfile
}

/** Bundles into `dist/`. The package's plugin is left out, since it would generate again. */
export async function bundle(root: string, entries: string[]) {
  const nuxtApp = await bundleNuxtApp(root)
  function setup(build: { onResolve(filter: object, to: (id: { path: string }) => object): void }) {
    build.onResolve({ filter: /^nuxt\/app$/ }, () => ({ path: nuxtApp }))
    build.onResolve({ filter: /^virtual:/ }, ({ path }) => {
      const [name = '', module = 'index'] = path.slice('virtual:'.length).split('/')
      const file = module === 'routes' ? 'routes.ts' : `${module}.js`
      return { path: join(root, 'src/generated', name, file) }
    })
  }
  await loadEsbuild(root).build({
    absWorkingDir: root,
    entryPoints: [...entries, 'src/support/dom.ts'],
    outbase: '.',
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    logLevel: 'silent',
    plugins: [{ name: 'generated-folders', setup }],
  })
}

/** Runs one of the app's bundled test files, which use Node's own test runner. */
export async function expectToPass(root: string, check: string) {
  const page = check.startsWith('src/hooks/') ? ['--import', './dist/src/support/dom.js'] : []
  // The libraries' caches keep timers that would hold the process open.
  const flags = ['--test-force-exit', '--test-reporter=tap', ...page]
  const report = await run(root, 'node', ...flags, `dist/${check.replace(/ts$/, 'js')}`)
  expect(report, check).toMatch(/^# pass [1-9]\d*\n# fail 0\n# cancelled 0$/m)
}
