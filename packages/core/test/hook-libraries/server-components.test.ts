import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { SPEC } from './spec.ts'

test('a Server Component can import the plain React hooks', async () => {
  const { output } = await generateFrom(SPEC, { hooks: 'react' })
  const code = "console.log((await import('./index.js')).listPets.url())"
  const args = ['--conditions=react-server', '--input-type=module', '--eval', code]
  expect(execFileSync(process.execPath, args, { cwd: output, encoding: 'utf8' })).toBe('/pets\n')
})

test('in a Server Component, the SWR hooks import only what SWR exports there', async () => {
  const { output } = await generateFrom(SPEC, { hooks: 'swr' })
  const { metafile, warnings } = await build({
    entryPoints: [join(output, 'index.js')],
    conditions: ['react-server'],
    format: 'esm',
    bundle: true,
    write: false,
    metafile: true,
  })
  expect(warnings).toEqual([])
  expect(Object.keys(metafile.inputs).filter((path) => path.includes('dist/mutation'))).toEqual([])
})
