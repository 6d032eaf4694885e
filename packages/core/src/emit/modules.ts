import { getHookLibrary } from '../config/hook-libraries.ts'
import type { ResolvedOptions } from '../config/options.ts'
import { unique } from '../utils/json.ts'

type ModuleOption = 'zod' | 'mocks' | 'paths' | 'proxy'

const OPTIONAL_MODULES = new Map<string, ModuleOption>([
  ['zod', 'zod'],
  ['mocks', 'mocks'],
  ['msw', 'mocks'],
  ['paths', 'paths'],
  ['proxy', 'proxy'],
])

/** Returns the option that turns a module on, or undefined when the module is not optional. */
export const findEnablingOption = (module: string): ModuleOption | undefined =>
  OPTIONAL_MODULES.get(module)

/** Lists the built-in modules that these options generate, such as `index`, `client` and `zod`. */
export const listBuiltInModules = (options: ResolvedOptions): string[] => [
  'index',
  'client',
  ...(getHookLibrary(options.hooks)?.runtime.apiProvider ? ['provider'] : []),
  ...[...OPTIONAL_MODULES].filter(([, option]) => options[option]).map(([module]) => module),
]

/** Returns the id that imports a module: `virtual:api` for `index`, `virtual:api/zod` for `zod`. */
export const toModuleId = (name: string, module: string): string =>
  `virtual:${name}${module === 'index' ? '' : `/${module}`}`

/** Returns `zod` for `zod.js` or `zod.d.ts`, and undefined for a file that users cannot import. */
export const toModuleName = (path: string): string | undefined =>
  /^(?!runtime\/|virtual\.)(.+?)(\.d\.ts|\.[jt]sx?)$/.exec(path)?.[1]

export const listModules = (paths: string[]): string[] =>
  unique(paths.flatMap((path) => toModuleName(path) ?? [])).sort()
