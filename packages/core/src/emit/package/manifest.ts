import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import { getValidationMode } from '../../config/resolve.ts'
import type { Api } from '../../model/api.ts'
import type { GeneratedFile } from '../../model/emitter.ts'
import { unique } from '../../utils/json.ts'
import { GENERATED_MARK } from '../header.ts'
import { listModules } from '../modules.ts'

/** A Server Component resolves these to a stub, through the `react-server` condition. */
function mapServerStubs({ hooks }: ResolvedOptions): object {
  const stubs = Object.entries(getHookLibrary(hooks)?.runtime.serverStubs ?? {})
  return Object.fromEntries(
    stubs.map(([id, { original, stub }]) => [
      id,
      { 'react-server': `./runtime/${stub}.js`, default: original },
    ]),
  )
}

/** The packages that the hooks import, with their versions. */
export function listHookDependencies({ hooks }: ResolvedOptions): Record<string, string> {
  const library = getHookLibrary(hooks)
  return library ? { [library.package]: library.version, ...library.peers } : {}
}

const buildBaseFields = (options: ResolvedOptions): object => ({
  type: 'module',
  sideEffects: false,
  imports: { '#self/*': './*', ...mapServerStubs(options) },
})

function buildPeerFields(options: ResolvedOptions): object {
  const { zod, mocks } = options
  const isValidating = getValidationMode(options) !== undefined
  const optional = [...(zod && !isValidating ? ['zod'] : []), ...(mocks ? ['msw'] : [])]
  return {
    peerDependencies: {
      ...listHookDependencies(options),
      ...(zod && { zod: '^4.2' }),
      ...(mocks && { msw: '^2' }),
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
  const fileIfThere = (path: string) => (paths.includes(path) ? `./${path}` : undefined)
  const targetOf = (module: string) => ({
    types: fileIfThere(`${module}.d.ts`),
    default: fileIfThere(`${module}.js`),
  })
  const exports = modules.map((module) => [
    module === 'index' ? '.' : `./${module}`,
    targetOf(module),
  ])
  return {
    ...options.package,
    description: `A typed client for ${title ?? 'an API'}`,
    generator: GENERATED_MARK,
    ...buildBaseFields(options),
    // For resolvers that know no `exports`.
    main: './index.js',
    types: './index.d.ts',
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
    // Also what keeps npm from following the folder's .gitignore.
    files: unique(paths.map((path) => path.replace(/^runtime\/.*/, 'runtime'))).sort(),
    ...buildPeerFields(options),
  }
}

/** `paths` are those of the other files that a package needs. */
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
