import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import { getValidationMode } from '../../config/resolve.ts'
import { LIBRARY_VERSIONS, listHookVersions } from '../../config/versions.ts'
import type { Api } from '../../model/api.ts'
import type { GeneratedFile } from '../../model/emitter.ts'
import { unique } from '../../utils/json.ts'
import { GENERATED_MARK } from '../header.ts'
import { listModules } from '../modules.ts'

/** Builds the `imports` entries that resolve to stubs under the `react-server` condition. */
function mapServerStubs({ hooks }: ResolvedOptions): object {
  const stubs = Object.entries(getHookLibrary(hooks)?.runtime.serverStubs ?? {})
  return Object.fromEntries(
    stubs.map(([id, { original, stub }]) => [
      id,
      { 'react-server': `./runtime/${stub}.js`, default: original },
    ]),
  )
}

/** Returns the packages that the generated hooks import, with their version ranges. */
export function listHookDependencies({ hooks }: ResolvedOptions): Record<string, string> {
  const library = getHookLibrary(hooks)
  return library ? listHookVersions(library) : {}
}

/** Builds the fields that the folder's package.json has whether or not it is published. */
const buildBaseFields = (options: ResolvedOptions): object => ({
  type: 'module',
  sideEffects: false,
  imports: { '#self/*': './*', ...mapServerStubs(options) },
  // No comment makes Prettier skip a file, but it uses the nearest config. This one formats only
  // files with a `@format` comment. It names a parser because the JSON ones ignore `requirePragma`.
  prettier: { requirePragma: true, parser: 'babel' },
})

function buildPeerFields(options: ResolvedOptions): object {
  const { zod, mocks } = options
  const isValidating = getValidationMode(options) !== undefined
  const optional = [...(zod && !isValidating ? ['zod'] : []), ...(mocks ? ['msw'] : [])]
  return {
    peerDependencies: {
      ...listHookDependencies(options),
      ...(zod && { zod: LIBRARY_VERSIONS.zod }),
      ...(mocks && { msw: LIBRARY_VERSIONS.msw }),
    },
    peerDependenciesMeta: Object.fromEntries(optional.map((name) => [name, { optional: true }])),
  }
}

function buildPublishableManifest(
  { title }: Api,
  options: ResolvedOptions,
  paths: string[],
): object {
  const modules = listModules(paths).filter(
    (module) => paths.includes(`${module}.js`) || paths.includes(`${module}.d.ts`),
  )
  const findFile = (path: string) => (paths.includes(path) ? `./${path}` : undefined)
  const buildExportTarget = (module: string) => ({
    types: findFile(`${module}.d.ts`),
    default: findFile(`${module}.js`),
  })
  const exports = modules.map((module) => [
    module === 'index' ? '.' : `./${module}`,
    buildExportTarget(module),
  ])
  return {
    ...options.package,
    description: `A typed client for ${title ?? 'an API'}`,
    generator: GENERATED_MARK,
    ...buildBaseFields(options),
    // `main` and `types` are for resolvers that do not support `exports`.
    main: './index.js',
    types: './index.d.ts',
    exports: {
      ...Object.fromEntries(exports),
      // Types only, so that an app with `declaration: true` can name the types that it infers.
      './runtime/*.js': { types: './runtime/*.d.ts' },
      './package.json': './package.json',
    },
    // Listing the files also stops npm from applying the folder's .gitignore.
    files: unique(paths.map((path) => path.replace(/^runtime\/.*/, 'runtime'))).sort(),
    ...buildPeerFields(options),
  }
}

/** Creates the folder's package.json. `paths` lists the other files that a package must include. */
export function createPackageJson(
  api: Api,
  options: ResolvedOptions,
  paths: string[],
): GeneratedFile {
  const manifest = options.package
    ? buildPublishableManifest(api, options, paths)
    : { description: GENERATED_MARK, private: true, ...buildBaseFields(options) }
  return { path: 'package.json', content: `${JSON.stringify(manifest, null, 2)}\n` }
}
