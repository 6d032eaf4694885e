import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { createBlogSpec } from './invalidation/blog.ts'
import { FORGE_OPERATIONS, FORGE_SPEC } from './support/forge.ts'
import { generateFrom } from './support/generate.ts'

const { output } = await generateFrom(FORGE_SPEC)

const bundleHooks = (operations: string[], folder = output) =>
  bundleExports(
    operations.map((name) => `use${name.charAt(0).toUpperCase()}${name.slice(1)}`),
    folder,
  )

/** Bundles and minifies these exports, with the runtime but not React Query. */
async function bundleExports(names: string[], folder: string) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names.join(', ')} } from './index.js'`, resolveDir: folder },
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

describe('a mutation hook', async () => {
  const blog = await generateFrom(createBlogSpec(true))

  // The benchmark has the targets on GitHub's spec. A create has about 20 bytes to spare there.
  test.each([
    ['createPost', 6100],
    ['updatePost', 7160],
    ['deletePost', 7000],
  ])('of %s is at most %d bytes gzipped', async (name, maxBytes) => {
    expect(gzipSync(await bundleHooks([name], blog.output)).length).toBeLessThanOrEqual(maxBytes)
  })

  /** Each part of the code, with a piece of text that only it has after minifying. */
  const PARTS = {
    following: 'findCopy(',
    writing: '.effect="write"',
    removing: '.effect="remove"',
    editing: 'foreignFields',
    formShape: '{items:"number"}',
  }

  test.each([
    ['getPost', []],
    ['likePost', ['following']],
    ['createPost', ['following', 'writing']],
    ['updatePost', ['following', 'writing', 'editing']],
    ['deletePost', ['following', 'removing', 'editing']],
  ])('of %s carries only %j', async (name, expected) => {
    const code = await bundleHooks([name], blog.output)
    const carried = Object.entries(PARTS).filter(([, text]) => code.includes(text))
    expect(carried.map(([part]) => part)).toEqual(expected)
  })

  test("leaves the form's shape to the options factory, which `useFormAction` takes", async () => {
    expect(await bundleExports(['updatePostOptions'], blog.output)).toContain(PARTS.formShape)
  })
})
