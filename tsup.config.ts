import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

const libraries = {
  index: 'packages/core/src/index.ts',
  next: 'packages/next/src/index.ts',
  vite: 'packages/vite/src/index.ts',
  nuxt: 'packages/nuxt/src/index.ts',
  webpack: 'packages/bundlers/src/entries/webpack.ts',
  rspack: 'packages/bundlers/src/entries/rspack.ts',
  rsbuild: 'packages/bundlers/src/entries/rsbuild.ts',
  rollup: 'packages/bundlers/src/entries/rollup.ts',
  rolldown: 'packages/bundlers/src/entries/rolldown.ts',
  esbuild: 'packages/bundlers/src/entries/esbuild.ts',
}

/** Part of the cache key. The version alone would not tell two git installs apart. */
function buildId(): string {
  const hash = createHash('sha1')
  for (const file of ['package.json', 'packages/runtime/build.js']) hash.update(readFileSync(file))
  for (const folder of ['packages/core/src', 'packages/runtime/src']) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    for (const file of files.filter((name) => name.endsWith('.ts')).sort()) {
      hash.update(readFileSync(`${folder}/${file}`))
    }
  }
  return hash.digest('hex')
}

export default defineConfig({
  entry: {
    ...libraries,
    cli: 'packages/cli/src/index.ts',
    'types-worker': 'packages/core/src/generator/types-worker.ts',
  },
  // Unchecked, because npm builds a git install without Next, Nuxt or the bundlers.
  dts: { entry: libraries, compilerOptions: { noCheck: true } },
  format: 'esm',
  target: 'node20.19',
  removeNodeProtocol: false,
  env: { OPENAPI_HOOKS_BUILD: buildId() },
  clean: true,
  silent: true,
})
