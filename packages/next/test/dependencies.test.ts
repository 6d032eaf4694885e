import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'
import { afterEach, expect, test, vi } from 'vitest'
import { makeProject } from './support/project.ts'

const OURS = { 'unplugin-openapi-hooks': '*' }
const PRUNABLE = { dependencies: { next: '*' }, devDependencies: OURS }

/** Loads the config twice, as a build does, and returns the warnings. */
async function listBuildWarnings(packageJson: object, nextConfig = {}) {
  const { root } = makeProject({ 'package.json': JSON.stringify(packageJson) })
  vi.spyOn(process, 'cwd').mockReturnValue(root)
  vi.spyOn(console, 'info').mockImplementation(() => {})
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const load = () => withOpenapiHooks(nextConfig)('phase-production-build', { defaultConfig: {} })
  await load()
  await load()
  return warn.mock.calls.flat()
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test('a build warns once that `next start` needs a package that a prune would remove', async () => {
  expect(await listBuildWarnings(PRUNABLE)).toEqual([
    expect.stringContaining('from "devDependencies" to "dependencies"'),
  ])
})

test.each([
  ['a regular dependency', { dependencies: { next: '*', ...OURS } }, {}],
  ['an app that would lose Next too', { devDependencies: { next: '*', ...OURS } }, {}],
  ['standalone output', PRUNABLE, { output: 'standalone' }],
  ['a static export', PRUNABLE, { output: 'export' }],
])('there is no warning for %s', async (_, packageJson, nextConfig) => {
  expect(await listBuildWarnings(packageJson, nextConfig)).toEqual([])
})

test.each(['VERCEL', 'NETLIFY'])('there is no warning when %s is set', async (name) => {
  vi.stubEnv(name, '1')
  expect(await listBuildWarnings(PRUNABLE)).toEqual([])
})
