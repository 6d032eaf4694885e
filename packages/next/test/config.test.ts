import { join } from 'node:path'
import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { makeProject } from './support/project.ts'

const BUILD = 'phase-production-build'
const DEV = 'phase-development-server'
const CONTEXT = { defaultConfig: {} }
const ALIASES = {
  'virtual:api': './generated/api/index.js',
  'virtual:api/client': './generated/api/client.js',
  'virtual:api/provider': './generated/api/provider.js',
}

/** No next.config calls the plugin here, so it falls back on the working directory. */
function enterProject(files?: Record<string, string>) {
  const project = makeProject(files)
  vi.spyOn(process, 'cwd').mockReturnValue(project.root)
  vi.spyOn(console, 'info').mockImplementation(() => {})
  return project
}

function runAs(...argv: string[]) {
  const before = process.argv
  process.argv = [process.execPath, ...argv]
  onTestFinished(() => {
    process.argv = before
  })
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe("the user's settings", () => {
  const own = { basePath: '/a', turbopack: { root: '/', resolveAlias: { old: 'new' } } }
  const expected = {
    basePath: '/a',
    turbopack: { root: '/', resolveAlias: { old: 'new', ...ALIASES } },
    webpack: expect.any(Function),
  }

  test.each([
    ['an object', own],
    ['a promise', Promise.resolve(own)],
    ['a function', (phase: string) => (phase === BUILD ? own : {})],
    ['an async function', async (_: string, context: object) => (context === CONTEXT ? own : {})],
  ])('are kept from %s', async (_, config) => {
    enterProject()
    expect(await withOpenapiHooks(config)(BUILD, CONTEXT)).toEqual(expected)
    expect(own.turbopack.resolveAlias).toEqual({ old: 'new' })
  })

  test('are kept beside those of a plugin that spreads the result, or edits it', async () => {
    enterProject()
    runAs('/bin/next', 'build')
    const both = { ...expected, distDir: 'out' }
    expect(await { ...withOpenapiHooks(own), distDir: 'out' }).toEqual(both)
    expect(await { ...withOpenapiHooks(async () => own), distDir: 'out' }).toEqual(both)
    const edited = Object.assign(withOpenapiHooks(own), { distDir: 'out' })
    expect(await edited(BUILD, CONTEXT)).toEqual(both)
    expect(withOpenapiHooks(own).basePath).toBe('/a')
  })

  test('include a webpack function, whose result gets the replacement', async () => {
    const { root } = enterProject()
    const { webpack } = await withOpenapiHooks({
      webpack: (config, { dev }) => ({ ...config, dev, plugins: ['theirs'] }),
    })(BUILD, CONTEXT)
    const NormalModuleReplacementPlugin = vi.fn()
    const context = { dev: true, webpack: { NormalModuleReplacementPlugin } }
    expect(webpack({ name: 'client' }, context)).toEqual({
      name: 'client',
      dev: true,
      plugins: ['theirs', expect.any(NormalModuleReplacementPlugin)],
    })
    const requests = [{ request: 'virtual:api/client' }, { request: 'virtual:other' }]
    requests.forEach(NormalModuleReplacementPlugin.mock.calls[0][1])
    expect(requests.map(({ request }) => request)).toEqual([
      join(root, 'generated/api/client.js'),
      'virtual:other',
    ])
  })

  test('include `experimental.turbo`, which is all that Next reads before 15.3', async () => {
    const config = { experimental: { turbo: { resolveAlias: { old: 'new' } } } }
    const resolveAlias = { old: 'new', ...ALIASES }
    enterProject()
    expect((await withOpenapiHooks(config)(BUILD, CONTEXT)).turbopack).toEqual({ resolveAlias })

    enterProject({ 'node_modules/next/package.json': '{ "version": "15.2.4" }' })
    const { turbopack, experimental } = await withOpenapiHooks(config)(BUILD, CONTEXT)
    expect([turbopack, experimental]).toEqual([undefined, { turbo: { resolveAlias } }])
  })
})

test('each API gets its aliases, from one call or from two', async () => {
  enterProject()
  const inner = withOpenapiHooks({}, [{ name: 'a' }, { name: 'b', proxy: true }])
  const { turbopack } = await withOpenapiHooks(inner)(BUILD, CONTEXT)
  expect(turbopack.resolveAlias).toMatchObject({
    ...ALIASES,
    'virtual:a': './generated/a/index.js',
    'virtual:b/proxy': './generated/b/proxy.js',
  })
})

test('a misspelled option is named before any file is written', async () => {
  const project = enterProject()
  await expect(withOpenapiHooks({}, { proxi: true })(BUILD, CONTEXT)).rejects.toThrow('proxi')
  expect(project.has('generated')).toBe(false)
})

describe('the files are written once', () => {
  test('however often a process loads the config', async () => {
    enterProject()
    const onGenerated = vi.fn()
    const load = () => withOpenapiHooks({}, { onGenerated })(BUILD, CONTEXT)
    await Promise.all([load(), load()])
    await load()
    expect(onGenerated).toHaveBeenCalledOnce()
  })

  test.each([
    ["a build's worker", BUILD, () => vi.stubEnv('IS_NEXT_WORKER', 'true')],
    ['the process that starts the dev server', DEV, () => runAs('/bin/next', 'dev')],
  ])('and not by %s', async (_, phase, become) => {
    const project = enterProject()
    become()
    const { turbopack } = await withOpenapiHooks({})(phase, CONTEXT)
    expect(turbopack.resolveAlias).toEqual(ALIASES)
    expect(project.has('generated')).toBe(false)
  })
})

test('a production server reads no option, since the sources may not be deployed', async () => {
  const project = enterProject()
  const config = () => withOpenapiHooks({ basePath: '/a' }, { setup: 'missing.ts' })
  expect(await config()('phase-production-server', CONTEXT)).toEqual({ basePath: '/a' })

  runAs('/bin/next', 'start')
  expect(await config()).toEqual({ basePath: '/a' })
  process.argv = [process.execPath, '/app/custom-server.js']
  vi.stubEnv('NODE_ENV', 'production')
  expect(await config()).toEqual({ basePath: '/a' })
  expect(project.has('generated')).toBe(false)
})
