import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { FORGE_OPERATIONS, FORGE_SPEC } from './support/forge.ts'
import { generateFrom } from './support/generate.ts'

const { output } = await generateFrom(FORGE_SPEC)

/** Bundles and minifies the query hooks of these operations, with the runtime but not React Query. */
async function bundleHooks(operations: string[]) {
  const hooks = operations.map((name) => `use${name.charAt(0).toUpperCase()}${name.slice(1)}`)
  const { outputFiles } = await build({
    stdin: { contents: `export { ${hooks.join(', ')} } from './index.js'`, resolveDir: output },
    external: ['@tanstack/react-query', 'react'],
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  })
  return outputFiles.map(({ text }) => text).join('')
}

test.each(['getIssue', 'listIssues'])(
  'the hook of %s, behind a token, is at most 3,500 bytes gzipped',
  async (name) => {
    const code = await bundleHooks([name])
    expect(FORGE_OPERATIONS.filter((each) => code.includes(`"${each}"`))).toEqual([name])
    expect(gzipSync(code).length).toBeLessThanOrEqual(3500)
  },
)

// The comparison with other generators is in the benchmark, which runs them on the same spec.
test('a hundred query hooks are at most 6,800 bytes gzipped', async () => {
  const code = await bundleHooks(FORGE_OPERATIONS)
  expect(FORGE_OPERATIONS.filter((name) => code.includes(`"${name}"`))).toHaveLength(100)
  expect(gzipSync(code).length).toBeLessThanOrEqual(6800)
})
