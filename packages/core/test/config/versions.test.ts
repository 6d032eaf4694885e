import { join } from 'node:path'
import { expect, test } from 'vitest'
import { HOOK_LIBRARIES } from '../../src/config/hook-libraries.ts'
import type { Options } from '../../src/config/options.ts'
import {
  BUNDLER_VERSIONS,
  LIBRARY_VERSIONS,
  listHookVersions,
  listLowestVersions,
  NODE_VERSION,
} from '../../src/config/versions.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { generateIn } from '../support/generate.ts'
import { openProject, readText, specWith } from '../support/project.ts'

const CHECKOUT = join(import.meta.dirname, '../../../..')
const PAGE = readText(CHECKOUT, 'docs/versions.md')

const install = (versions: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [
      `node_modules/${name}/package.json`,
      { name, version },
    ]),
  )

async function listWarnings(files: Record<string, string | object>, options: Options = {}) {
  const { warnings } = await generateIn(
    makeProject({ 'openapi.json': specWith('getA'), ...files }),
    options,
  )
  return warnings.map(({ code, message }) => `${code} ${message.split(' is installed')[0]}`)
}

test('the table in the docs has the lowest version of every record, and nothing else', () => {
  const records = [
    ...Object.values(HOOK_LIBRARIES).map(listHookVersions),
    LIBRARY_VERSIONS,
    BUNDLER_VERSIONS,
  ]
  const expected = records
    .flatMap((versions) => Object.entries(versions))
    .map(([name, range]) => `\`${name}\` ${listLowestVersions(range)[0]}`)
  const rows = [...PAGE.matchAll(/^\| (\S+) +\| (\d[^|]*?) +\|/gm)].map(
    ([, name, lowest]) => `${name} ${lowest}`,
  )
  const platforms = [`Node ${listLowestVersions(NODE_VERSION).join(' or ')}`, 'Safari 16.4']
  expect(rows.sort()).toEqual([...new Set([...expected, ...platforms])].sort())
})

test("the package's own ranges are those of the records", () => {
  const { engines, peerDependencies } = JSON.parse(readText(CHECKOUT, 'package.json'))
  expect(engines.node).toBe(NODE_VERSION)
  expect(peerDependencies).toEqual({ ...BUNDLER_VERSIONS, graphql: LIBRARY_VERSIONS.graphql })
})

test('a cached run warns too, with a line for each package, until it is upgraded', async () => {
  const old = install({ '@tanstack/react-query': '5.87.4', react: '17.0.2' })
  const root = makeProject({ 'openapi.json': specWith('getA'), ...old })
  const start = async () => {
    const { project, log } = openProject(root)
    return { isCached: (await project.generators[0]?.run())?.isCached, lines: log.warn }
  }
  const lines = [
    /^@tanstack.*\[old-version\].*/m.exec(PAGE)?.[0],
    expect.stringMatching(/^react 17.*to 18 or/),
  ]
  expect(await start()).toEqual({ isCached: false, lines })
  expect(await start()).toEqual({ isCached: true, lines })
  writeFiles(root, install({ '@tanstack/react-query': '5.90.1', react: '18.0.0' }))
  expect(await start()).toEqual({ isCached: true, lines: [] })
})

test.each([
  ['5.9.0', true],
  ['5.89.9', true],
  ['4.99.0', true],
  ['5.90.0-beta.1', false],
  ['5.100.0', false],
  ['6.0.0', false],
  ['0.0.0-nightly', false],
  ['workspace', false],
])('React Query %s is old: %s', async (version, isOld) => {
  expect(await listWarnings(install({ '@tanstack/react-query': version }))).toHaveLength(
    isOld ? 1 : 0,
  )
})

test('only the packages that the options need are checked', async () => {
  const files = install({
    swr: '2.2.5',
    zod: '3.25.0',
    msw: '1.3.0',
    graphql: '15.0.0',
    vue: '3.4.0',
  })
  expect(await listWarnings(files)).toEqual([])
  expect(await listWarnings(files, { hooks: 'swr', zod: true, mocks: true })).toEqual([
    'old-version swr 2.2.5',
    'old-version zod 3.25.0',
    'old-version msw 1.3.0',
  ])
  expect(await listWarnings(install({ typescript: '5.3.3' }), { hooks: false })).toEqual([
    'old-version typescript 5.3.3',
  ])
})

test('a library is the copy that the generated folder would import', async () => {
  const files = { 'web/node_modules/react/package.json': { name: 'react', version: '17.0.0' } }
  expect(await listWarnings(files)).toEqual([])
  expect(await listWarnings(files, { output: 'web/api' })).toEqual(['old-version react 17.0.0'])
})

test('an alias of a package, or a broken package.json, gets no warning', async () => {
  const files = {
    'node_modules/react/package.json': { name: '@preact/compat', version: '17.1.2' },
    'node_modules/@tanstack/react-query/package.json': '{',
  }
  expect(await listWarnings(files)).toEqual([])
})
