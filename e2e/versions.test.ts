import { cpSync, mkdtempSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { HOOK_LIBRARIES } from '../packages/core/src/config/hook-libraries.ts'
import {
  LIBRARY_VERSIONS,
  listHookVersions,
  type Versions,
} from '../packages/core/src/config/versions.ts'
import { CHECKOUT, run } from './support/commands.ts'
import { writeFile } from './support/files.ts'
import { copyCoreWith } from './support/other-versions.ts'

const HOOK_VERSIONS: Versions = Object.assign(
  {},
  ...Object.values(HOOK_LIBRARIES).map(listHookVersions),
)
const SUITE = ['test/hook-libraries', 'test/invalidation']

/** Asks the registry for the first or the last release in each package's range. */
async function findReleases(ranges: Versions, end: 'lowest' | 'newest'): Promise<Versions> {
  const entries = Object.entries(ranges).map(async ([name, range]) => {
    const printed = await run(
      CHECKOUT,
      'npm',
      'view',
      `${name}@${range}`,
      'version',
      '--json',
      '--silent',
    )
    const releases: string[] = [JSON.parse(printed)].flat()
    releases.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    return [name, releases.at(end === 'lowest' ? 0 : -1)]
  })
  return Object.fromEntries(await Promise.all(entries))
}

/** Runs core's tests, except those whose full names match one of `skipped`. */
async function expectToPass(core: string, args: string[], skipped: string[]) {
  const vitest = join(CHECKOUT, 'node_modules/vitest/vitest.mjs')
  const pattern = `^(?!.*(${skipped.join('|')}))`
  const output = await run(core, 'node', vitest, 'run', '--maxWorkers=2', '-t', pattern, ...args)
  expect(Number(/Tests +(\d+) passed/.exec(output)?.[1])).toBeGreaterThan(100)
}

async function readDocumentedCode() {
  const paths = ['README.md', 'docs/*.md', 'examples/*.ts', 'examples/*.tsx', 'packages/*/src/*.ts']
  const listing = await run(
    CHECKOUT,
    'git',
    'ls-files',
    '-z',
    '-co',
    '--exclude-standard',
    ...paths,
  )
  return listing
    .split('\0')
    .filter(Boolean)
    .map((path) => ({ path, text: readFileSync(join(CHECKOUT, path), 'utf8') }))
}

describe('at the lowest versions', { timeout: 900_000 }, () => {
  let core: string
  beforeAll(async () => {
    const { zod, msw, typescript } = LIBRARY_VERSIONS
    core = await copyCoreWith(
      await findReleases({ ...HOOK_VERSIONS, zod, msw, typescript }, 'lowest'),
    )
  })

  test('the hooks, their types, invalidation, Zod and MSW work', () =>
    expectToPass(
      core,
      [...SUITE, 'test/zod/validate', 'test/zod/converted', 'test/mocks/msw'],
      [
        // The usual run of these covers newer compilers, and they are slow.
        'on TypeScript 7',
        '`declaration: true`',
        // Server Components and form actions need React 19.
        'Server Component can import',
        'react-query every @example',
        // React 18 warns about a provider that is loaded lazily, as docs/hooks.md says.
        'it can be loaded after hooks have mounted',
        // Nuxt 3.21.0 does not cancel, as docs/versions.md says.
        'nuxt cancels what is in flight',
      ],
    ))

  test('the docs, the examples and the JSDoc use only what the libraries have', async () => {
    const require = createRequire(join(core, 'package.json'))
    const queryClient = new (require('@tanstack/react-query').QueryClient)()
    const calls = /(?:\b\w*[qQ]ueryClient|QueryClient\(\))\s*\.(\w+)[(<]/g
    const imports = /import \{([^}]*)\} from '(@tanstack\/(?:react|vue)-query|swr(?:\/\w+)?)'/g
    const uses = (await readDocumentedCode()).flatMap(({ path, text }) => [
      ...[...text.matchAll(calls)].map(([, name]) => ({ path, name, owner: queryClient })),
      ...[...text.matchAll(imports)].flatMap(([, list, from]) =>
        [...list.matchAll(/(?:^|,)\s*(?!type )(\w+)/g)].map(([, name]) => ({
          path,
          name,
          owner: require(from),
        })),
      ),
    ])
    expect(uses.length).toBeGreaterThan(20)
    const missing = uses.filter(({ name, owner }) => !(name in owner))
    expect(missing.map(({ path, name }) => `${path}: ${name}`)).toEqual([])
  })
})

test('the hooks and invalidation work at the newest versions', { timeout: 900_000 }, async () => {
  const core = await copyCoreWith(await findReleases(HOOK_VERSIONS, 'newest'))
  // The usual run checks the types, with versions that are nearly as new.
  await expectToPass(core, SUITE, ['on TypeScript', '`declaration: true`', 'every @example'])
})

const MUTATION = `import { MutationObserver, QueryClient } from '@tanstack/react-query'
import { client } from './generated/api/client.js'
import { createKiteOptions } from './generated/api/index.js'

client.configure({ baseUrl: 'http://127.0.0.1', fetch: () => Response.json({ name: 'Sent' }) })
const input = { body: { name: 'Delta' } }
const send = (options) => new MutationObserver(new QueryClient(), options).mutate(input)
console.log((await send(createKiteOptions())).name)
console.log((await send(createKiteOptions({ optimistic: () => [] }))).name)
await createKiteOptions().mutationFn(input)
process.exit()`

test('on React Query 5.87, generating warns, and so does each mutation', async () => {
  const root = mkdtempSync(join(inject('scratch'), 'old-react-query-'))
  cpSync(new URL('projects/vite-react/openapi.yaml', import.meta.url), join(root, 'openapi.yaml'))
  writeFile(root, 'package.json', '{ "type": "module" }')
  writeFile(root, 'mutation.js', MUTATION)
  await run(root, 'pnpm', 'add', '--prefer-offline', '@tanstack/react-query@5.87.4', 'react@19')
  expect(await run(root, 'node', join(CHECKOUT, 'bin/openapi-hooks.js'), 'generate')).toMatch(
    /@tanstack\/react-query 5\.87\.4 is installed.* 5\.90\. \[old-version\]/,
  )
  const output = await run(root, 'node', 'mutation.js')
  expect(output.match(/Sent/g)).toHaveLength(2)
  // A direct call of `mutationFn` has no context on any version, and gets no warning.
  expect(output.match(/Upgrade TanStack Query/g)).toHaveLength(2)
})
