import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadConfig } from '../../src/config/load-config.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { expectErrors } from '../support/generate.ts'

const namesIn = async (root: string) =>
  (await loadConfig(undefined, root)).apis.map(({ name }) => name)

test.each(['ts', 'mts', 'js', 'mjs'])(
  'a .%s config is read, and again once edited',
  async (end) => {
    const root = makeProject()
    const type = end.endsWith('ts') ? ': string' : ''
    for (const name of ['first', 'second']) {
      const config = `const name${type} = await '${name}'\nexport default { name }`
      writeFiles(root, { [`openapi-hooks.config.${end}`]: config })
      expect(await namesIn(root)).toEqual([name])
    }
  },
)

test('a config may import TypeScript, and list several APIs', async () => {
  const root = makeProject({
    'names.ts': "export const names: string[] = ['shop', 'bank']",
    'openapi-hooks.config.ts':
      "import { names } from './names'\nexport default names.map((name) => ({ name }))",
  })
  expect(await namesIn(root)).toEqual(['shop', 'bank'])
})

test('an ES module config works in a CommonJS project', async () => {
  const root = makeProject({
    'package.json': { type: 'commonjs' },
    'openapi-hooks.config.js': "export default { name: 'shop' }",
  })
  expect(await namesIn(root)).toEqual(['shop'])
})

test("paths start at the config file's folder", async () => {
  const folder = makeProject({ 'openapi-hooks.config.js': "export default { input: 'a.yaml' }" })
  const { apis, files } = await loadConfig(undefined, join(folder, 'app'), folder)
  expect(files).toEqual([join(folder, 'openapi-hooks.config.js')])
  expect(apis).toMatchObject([{ input: join(folder, 'a.yaml') }])
})

test('options both inline and in a config file are an error', async () => {
  const root = makeProject({ 'openapi-hooks.config.mjs': 'export default {}' })
  expect(await expectErrors(loadConfig({ name: 'shop' }, root))).toMatchObject([
    { code: 'bad-config', message: expect.stringContaining('openapi-hooks.config.mjs') },
  ])
})

test.each([
  ['export default {', 'could not be loaded'],
  ["throw new Error('no token')", 'could not be loaded: no token'],
  ["import './missing.ts'\nexport default {}", 'missing.ts'],
  ['export const config = {}', 'has no default export'],
  ['export default () => ({})', 'must be an object'],
  ["export default { inptu: 'a.yaml' }", 'no option `inptu`'],
])('the config %j is an error', async (config, message) => {
  const root = makeProject({ 'openapi-hooks.config.ts': config })
  expect(await expectErrors(namesIn(root))).toMatchObject([
    { message: expect.stringContaining(message) },
  ])
})
