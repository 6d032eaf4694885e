import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import {
  BROKEN_SPEC,
  ERROR_LOCATION,
  listPetsAt,
} from '../../../packages/vite/test/support/project.ts'
import { BUNDLERS, configFile, makeApp, node, runBundle } from './support/project.ts'

const WEBPACK = 'node_modules/webpack/bin/webpack.js'
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc')

const SETTINGS = `mode: 'production', target: 'node', output: { filename: 'main.cjs' }`
const COMMONJS = `const { openapiHooks } = require('unplugin-openapi-hooks/webpack')
module.exports = { entry: './src/main.js', ${SETTINGS}, plugins: [openapiHooks()] }`
const ESM = `import { openapiHooks } from 'unplugin-openapi-hooks/webpack'
export default { entry: './src/main.js', ${SETTINGS}, plugins: [openapiHooks()] }`

test.each([
  ['webpack.config.cjs', COMMONJS],
  ['webpack.config.mjs', ESM],
])('the webpack command builds from %s', async (file, config) => {
  const project = makeApp({ [file]: config })
  await node(project, WEBPACK)
  expect(await runBundle(project)).toBe('/pets')
})

test('the webpack command exits with 1 on an error, which it prints once', async () => {
  const project = makeApp({ 'webpack.config.cjs': COMMONJS, 'openapi.yaml': BROKEN_SPEC })
  const { code, stdout, stderr } = await node(project, WEBPACK).catch((error) => error)
  expect(code).toBe(1)
  expect(`${stdout}${stderr}`.match(new RegExp(ERROR_LOCATION, 'g'))).toHaveLength(1)
})

test("the config file may be beside webpack's own when `context` is a folder below", async () => {
  const project = makeApp({
    ...configFile({ input: 'other.yaml' }),
    'other.yaml': listPetsAt('/other'),
    'webpack.config.cjs': COMMONJS.replace(
      "entry: './src/main.js'",
      "context: require('node:path').resolve('src'), entry: './main.js'",
    ),
  })
  await node(project, WEBPACK)
  expect(await runBundle(project)).toBe('/other')
})

test('every entry point can be required, and exports only the plugin', async () => {
  const script = `for (const name of ${JSON.stringify(BUNDLERS)})
    console.log(Object.keys(require('unplugin-openapi-hooks/' + name)).join())`
  const printed = await node(makeApp({ 'check.cjs': script }), 'check.cjs')
  expect(printed.split('\n')).toEqual(BUNDLERS.map(() => 'openapiHooks'))
})

test("each plugin fits its bundler's config type, and types its options", async () => {
  const types = {
    webpack: ['webpack', 'Configuration'],
    rspack: ['@rspack/core', 'Configuration'],
    rsbuild: ['@rsbuild/core', 'RsbuildConfig'],
    rollup: ['rollup', 'RollupOptions'],
    rolldown: ['rolldown', 'RolldownOptions'],
    esbuild: ['esbuild', 'BuildOptions'],
  }
  const files = Object.entries(types).flatMap(([bundler, [from, type]]) => {
    const config = `import type { ${type} } from '${from}'
      import { openapiHooks } from 'unplugin-openapi-hooks/${bundler}'
      export const config: ${type} = { plugins: [openapiHooks(), openapiHooks([{ name: 'a' }])] }
      // @ts-expect-error
      openapiHooks({ inptu: '' })`
    return ['mts', 'cts'].map((ending) => [`${bundler}.${ending}`, config] as const)
  })
  const project = makeApp(Object.fromEntries(files))
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--types',
    'node',
  ]
  const checked = node(project, TSC, ...flags, ...files.map(([name]) => name))
  expect(await checked.catch(({ stdout }) => stdout)).toBe('')
})
