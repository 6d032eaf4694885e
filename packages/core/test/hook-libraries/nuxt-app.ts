import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { build } from 'esbuild'
import { writeFiles } from '../support/folders.ts'

const APP = join(dirname(createRequire(import.meta.url).resolve('nuxt/package.json')), 'dist/app')

/** What a build of Nuxt 3 writes for an app with the default settings. */
const SETTINGS = `module.exports = {
  appId: 'test', asyncDataDefaults: { value: null, errorValue: null, deep: true },
  pendingWhenIdle: true, purgeCachedData: true, resetAsyncDataToUndefined: true,
}`

/** Installs the browser build of Nuxt's `useAsyncData` and app object, without building an app. */
export async function installNuxtApp(root: string) {
  const folder = join(root, 'node_modules/nuxt')
  writeFiles(folder, {
    'package.json': { type: 'module', exports: { './app': './app.js' } },
    'settings.cjs': SETTINGS,
  })
  const settings = join(folder, 'settings.cjs')
  await build({
    stdin: {
      contents:
        "export * from './composables/asyncData.js'; export * from './nuxt.js'; export { createError } from './composables/error.js'",
      resolveDir: APP,
    },
    outfile: join(folder, 'app.js'),
    bundle: true,
    format: 'esm',
    external: ['vue'],
    alias: { '#build/nuxt.config.mjs': settings, '#build/pages': settings },
    define: {
      'import.meta.client': 'true',
      __NUXT_VERSION__: '"3"',
      __NUXT_ASYNC_CONTEXT__: 'false',
    },
  })
}
