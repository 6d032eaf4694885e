import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { PETS_SPEC } from '../support/pets.ts'

test('one query hook with its runtime is at most 3,500 bytes, minified and gzipped', async () => {
  const { output } = await generateFrom(PETS_SPEC)
  const { outputFiles } = await build({
    stdin: { contents: "export { useGetPet } from './index.js'", resolveDir: output },
    external: ['@tanstack/react-query'],
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  })
  const code = outputFiles.map(({ text }) => text).join('')
  expect(code).toContain('getPet')
  expect(code).not.toMatch(/listPets|boundary/)
  expect(gzipSync(code).length).toBeLessThanOrEqual(3500)
})
