import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { FORGE_OPERATIONS, FORGE_SPEC } from './support/forge.ts'
import { generateFrom } from './support/generate.ts'

/** What Orval's hooks weigh for a hundred of GitHub's queries. */
const ORVAL_BYTES = 6900

const { output } = await generateFrom(FORGE_SPEC)

/** The query hooks of these operations with their runtime, minified, without React Query. */
async function bundleOf(operations: string[]) {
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
  'the hook of %s, behind a token, is at most 3,000 bytes gzipped',
  async (name) => {
    const code = await bundleOf([name])
    expect(FORGE_OPERATIONS.filter((each) => code.includes(`"${each}"`))).toEqual([name])
    expect(gzipSync(code).length).toBeLessThanOrEqual(3000)
  },
)

test("a hundred query hooks are smaller than Orval's", async () => {
  const code = await bundleOf(FORGE_OPERATIONS)
  expect(FORGE_OPERATIONS.filter((name) => code.includes(`"${name}"`))).toHaveLength(100)
  expect(gzipSync(code).length).toBeLessThan(ORVAL_BYTES)
})
