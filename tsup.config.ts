import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { defineConfig } from 'tsup'
import { bundleDeclarations, createDeclarationEmitter } from './scripts/build/declarations.js'

const libraries = {
  index: 'packages/core/src/index.ts',
  next: 'packages/next/src/index.ts',
  vite: 'packages/vite/src/index.ts',
  nuxt: 'packages/nuxt/src/index.ts',
  metro: 'packages/metro/src/index.ts',
  webpack: 'packages/webpack/src/entries/webpack.ts',
  rspack: 'packages/webpack/src/entries/rspack.ts',
  rsbuild: 'packages/webpack/src/entries/rsbuild.ts',
  rollup: 'packages/rollup/src/entries/rollup.ts',
  rolldown: 'packages/rollup/src/entries/rolldown.ts',
  esbuild: 'packages/rollup/src/entries/esbuild.ts',
}

function listSources(workspace: string): string[] {
  const folder = resolve('packages', workspace, 'src')
  // A package that was removed may have left its node_modules behind.
  if (!existsSync(folder)) return []
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => resolve(folder, path))
}

/** Part of the cache key. The version alone would not tell two git installs apart. */
function computeBuildId(): string {
  const hash = createHash('sha1')
  for (const file of ['package.json', 'packages/runtime/dist/files.js', ...listSources('core')])
    hash.update(readFileSync(file))
  return hash.digest('hex')
}

function resolveSource(specifier: string, importer: string): string | { external: string } {
  if (specifier.startsWith('.')) return resolve(dirname(importer), specifier.replace(/js$/, 'ts'))
  const [, workspace, module = 'index'] = /^@openapi-hooks\/(\w+)(?:\/(.+))?/.exec(specifier) ?? []
  return workspace ? resolve(`packages/${workspace}/src/${module}.ts`) : { external: specifier }
}

/** tsup's own `dts` loads the types of Next, Nuxt and every bundler, which a git install lacks. */
async function writeDeclarations(): Promise<void> {
  const entries = Object.fromEntries(
    Object.entries(libraries).map(([name, path]) => [name, resolve(path)]),
  )
  const declare = createDeclarationEmitter(readdirSync('packages').flatMap(listSources))
  const files = await bundleDeclarations({ entries, declare, resolve: resolveSource })
  for (const [fileName, text] of files) writeFileSync(`dist/${fileName}`, text)
}

export default defineConfig({
  entry: { ...libraries, cli: 'packages/cli/src/index.ts' },
  format: 'esm',
  target: 'node20.19',
  removeNodeProtocol: false,
  env: { OPENAPI_HOOKS_BUILD: computeBuildId() },
  clean: true,
  silent: true,
  onSuccess: writeDeclarations,
})
