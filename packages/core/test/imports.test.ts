import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

const PACKAGES = new URL('../../', import.meta.url)
const MAX_FILES_IN_FOLDER = 20

/** A folder may import the layers before its own, and none beside or after it. */
const LAYERS = {
  core: [
    ['utils'],
    ['diagnostics', 'model'],
    ['config'],
    ['load'],
    ['ir'],
    ['emit'],
    ['output'],
    ['generator'],
    ['watch'],
    ['plugin'],
    ['index.ts', 'internal.ts'],
  ],
  runtime: [
    ['utils'],
    ['http'],
    [
      'auth',
      'convert',
      'forms',
      'invalidation',
      'pagination',
      'proxy',
      'streams',
      'transports',
      'zod',
    ],
    ['graphql', 'mocks', 'hooks/shared'],
    ['msw', 'hmr', 'hooks/react', 'hooks/tanstack', 'hooks/vue'],
    // Each hook library.
    ['hooks/*'],
  ],
}

const sources = readdirSync(PACKAGES)
  .flatMap((name) =>
    readdirSync(new URL(`${name}/src`, PACKAGES), { recursive: true, encoding: 'utf8' }).map(
      (path) => `${name}/src/${path.replaceAll('\\', '/')}`,
    ),
  )
  .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))

const readSource = (path: string) => readFileSync(new URL(path, PACKAGES), 'utf8')

/** Type imports and dynamic imports count too. */
const imports = sources.flatMap((path) =>
  ts.preProcessFile(readSource(path)).importedFiles.map(({ fileName: specifier }) => ({
    path,
    specifier,
    target: specifier.startsWith('.')
      ? posix.join(posix.dirname(path), specifier).replace(/\.js$/, '.ts')
      : undefined,
  })),
)

const importsIn = (name: string) => imports.filter(({ path }) => path.startsWith(`${name}/`))

/** Returns one cycle through each back edge, as the paths along it. */
function findCycles(name: string) {
  const cycles: string[][] = []
  const finished = new Set<string>()
  function visit(path: string, trail: string[]) {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path])
    if (trail.includes(path) || finished.has(path)) return
    for (const { path: importer, target } of importsIn(name)) {
      if (importer === path && target) visit(target, [...trail, path])
    }
    finished.add(path)
  }
  for (const { path } of importsIn(name)) visit(path, [])
  return cycles
}

describe.each(['core', 'runtime'] as const)('the folders of %s', (name) => {
  const findFolder = (path: string) => /\/src\/((?:hooks\/)?[^/]+)/.exec(path)?.[1] ?? ''
  function findLayer(path: string) {
    const folder = findFolder(path)
    const wildcard = folder.replace(/\/.*/, '/*')
    return LAYERS[name].findIndex((layer) => layer.includes(folder) || layer.includes(wildcard))
  }

  test('each have a layer', () => {
    const own = sources.filter((path) => path.startsWith(`${name}/`))
    expect(own.filter((path) => findLayer(path) < 0)).toEqual([])
  })

  test('import only earlier layers', () => {
    const crossing = importsIn(name).filter(
      ({ path, target }) => target && findFolder(target) !== findFolder(path),
    )
    expect(crossing.length).toBeGreaterThan(100)
    expect(
      crossing.filter(({ path, target = '' }) => findLayer(target) >= findLayer(path)),
    ).toEqual([])
  })
})

// The runtime is left out: within `http`, a client and a call are typed in terms of each other.
test.each(readdirSync(PACKAGES).filter((name) => name !== 'runtime'))(
  'the files of %s have no import cycle, not even through types',
  (name) => expect(findCycles(name)).toEqual([]),
)

test('other packages reach core through its public or its internal entry', () => {
  const specifiers = imports
    .filter(({ path }) => !path.startsWith('core/'))
    .filter(
      ({ specifier, target }) =>
        specifier.startsWith('@openapi-hooks/core/') || target?.startsWith('core/'),
    )
    .map(({ specifier }) => specifier)
  expect([...new Set(specifiers)]).toEqual(['@openapi-hooks/core/internal'])
})

test('core imports no bundler', () => {
  const bundler =
    /^import (?!type )[^']*'(unplugin|vite|webpack|rollup|rolldown|esbuild|next|nuxt|@rs(pack|build))\b/m
  const own = sources.filter((path) => path.startsWith('core/'))
  expect(own.filter((path) => bundler.test(readSource(path)))).toEqual([])
})

test(`no source folder holds more than ${MAX_FILES_IN_FOLDER} files`, () => {
  const folders = sources.map((path) => posix.dirname(path))
  const countFiles = (folder: string) => folders.filter((other) => other === folder).length
  expect(
    [...new Set(folders)].filter((folder) => countFiles(folder) > MAX_FILES_IN_FOLDER),
  ).toEqual([])
})
