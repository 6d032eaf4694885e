import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import type { Options } from '../../src/config/options.ts'
import { generateFrom } from '../support/generate.ts'
import { SPEC } from './shop.ts'

async function bundleHooks(options: Options) {
  const { output } = await generateFrom(SPEC, options)
  const contents = "export { useGetOrder, useListOrdersInfinite } from './index.js'"
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: output },
    packages: 'external',
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  })
  return outputFiles.map(({ text }) => text).join('')
}

test.each(HOOK_LIBRARY_NAMES)(
  '%s has its code for `convert` only when that is on',
  async (hooks) => {
    expect(await bundleHooks({ hooks, convert: { dates: true } })).toContain('share:')
    expect(await bundleHooks({ hooks })).not.toMatch(/share:|HAS_CONVERT/)
  },
)
