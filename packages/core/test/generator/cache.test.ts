import { existsSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { openProject, readFolder, readText, specWith } from '../support/project.ts'

const CACHE = 'node_modules/.cache/openapi-hooks'

/** A run of a new generator, which knows only what is on disk. */
async function coldRun(root: string, options: Options = {}) {
  const run = await openProject(root, options).project.generators[0].run()
  return { isCached: run.isCached, ...run.result }
}

async function generated(spec = specWith('getA')) {
  const root = makeProject({ 'openapi.json': spec })
  const first = await coldRun(root)
  return { root, first, output: first.output }
}

test('a second run comes from the cache, with the same files and warnings', async () => {
  const { root, first } = await generated(specWith('getA').replace('/getA', '/a/{id}'))
  expect(first.warnings).toHaveLength(1)
  expect(await coldRun(root)).toEqual({ ...first, isCached: true })
})

test('an edit that keeps the size and the time of the spec is seen', async () => {
  const root = makeProject()
  for (const name of ['getA', 'getB']) {
    writeFiles(root, { 'openapi.json': specWith(name) })
    utimesSync(join(root, 'openapi.json'), 1000, 1000)
    expect(readText((await coldRun(root)).output, 'index.js')).toContain(name)
  }
})

test('a new spec that comes first among the default names is seen', async () => {
  const { root, output } = await generated()
  writeFiles(root, { 'openapi.yaml': specWith('getB') })
  await coldRun(root)
  expect(readText(output, 'index.js')).toContain('getB')
})

test('a changed option is seen', async () => {
  const { root, output } = await generated()
  await coldRun(root, { baseUrl: '/v2' })
  expect(readText(output, 'client.js')).toContain('/v2')
})

test('a function is called each time, since what it closes over may have changed', async () => {
  const { root, output } = await generated()
  for (const name of ['first', 'second']) {
    await coldRun(root, { rename: () => name })
    expect(readText(output, 'index.js')).toContain(name)
  }
})

test('an inline document that is changed in place is seen', async () => {
  const document = JSON.parse(specWith('getA'))
  const { project } = openProject(makeProject(), { input: { document } })
  await project.generate()
  document.paths['/getA'].get.operationId = 'getRenamed'
  const [{ output }] = await project.generate()
  expect(readText(output, 'index.js')).toContain('getRenamed')
})

test('another build of this package does not use the cache', async () => {
  const { root } = await generated()
  vi.stubEnv('OPENAPI_HOOKS_BUILD', 'another')
  onTestFinished(() => void vi.unstubAllEnvs())
  expect((await coldRun(root)).isCached).toBe(false)
})

test.each(['index.js', 'index.d.ts', 'runtime', '.gitignore', '.openapi-hooks.json', '.'])(
  'a deleted %s comes back',
  async (path) => {
    const { root, output } = await generated()
    const whole = readFolder(output)
    rmSync(join(output, path), { recursive: true })
    await coldRun(root)
    expect(readFolder(output)).toEqual(whole)
  },
)

test('what is said about the folder is true of it now', async () => {
  const root = makeProject({ 'openapi.json': specWith('getA'), 'generated/api/.gitignore': 'x' })
  const { output, warnings } = await coldRun(root)
  expect(warnings).toMatchObject([{ message: expect.stringContaining('your own .gitignore') }])

  rmSync(join(output, '.gitignore'))
  writeFiles(output, { 'client.ts': '' })
  expect((await coldRun(root)).warnings).toMatchObject([
    { message: expect.stringContaining('client.ts hides') },
  ])
  expect(existsSync(join(output, '.gitignore'))).toBe(true)
})

test('going back to an earlier spec is a change like any other', async () => {
  const { root, output } = await generated()
  const { project, log } = openProject(root)
  await project.generate()
  const whole = readFolder(output)
  writeFiles(root, { 'openapi.json': specWith('getA').replace('"get":{', '"get":{"summary":"A",') })
  await project.generate()
  writeFiles(root, { 'openapi.json': specWith('getA') })
  await project.generate()

  expect(readFolder(output)).toEqual(whole)
  expect(log.info).toEqual(['api: changed getA', 'api: changed getA'])
})

test.each(['', '{"key":', 'null', '[]'])('a cache that holds %j is passed over', async (text) => {
  const { root, first } = await generated()
  const [name] = readdirSync(join(root, CACHE))
  writeFiles(join(root, CACHE), { [name]: text })
  expect(await coldRun(root)).toEqual(first)
})

test('a cache that cannot be written is no error', async () => {
  const root = makeProject({ 'openapi.json': specWith('getA'), 'node_modules/.cache': '' })
  const { output } = await coldRun(root)
  expect(statSync(join(output, 'index.d.ts')).size).toBeGreaterThan(0)
})
