import { fileURLToPath } from 'node:url'
import { expect, inject, test } from 'vitest'
import { run } from './support/commands.ts'

const here = fileURLToPath(new URL('.', import.meta.url))
const tarball = inject('tarball')

test('publint finds nothing', async () => {
  expect(await run(here, 'publint', 'run', tarball, '--strict')).toContain('All good')
})

test('the types of every export resolve for ES modules', async () => {
  const report = await run(here, 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed')
  expect(report).toContain('unplugin-openapi-hooks/vite')
})

test('it holds the bundle and nothing of the workspace', async () => {
  const paths = (await run(here, 'tar', '-tzf', tarball)).trim().split('\n')
  const others = paths.filter((path) => !/^package\/(bin|dist)\//.test(path))
  expect(others.sort()).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json'])
  expect(await run(here, 'tar', '-xzOf', tarball, 'package/package.json')).not.toContain(
    'workspace:',
  )
})
