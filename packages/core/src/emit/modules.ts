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

/** The option that turns a module on. */
export const findEnablingOption = (module: string): ModuleOption | undefined =>
  OPTIONAL_MODULES.get(module)

/** Our own files that can be imported as `virtual:<name>/<file>`. `index` is `virtual:<name>` itself. */
export const listBuiltInModules = (options: ResolvedOptions): string[] => [
  'index',
  'client',
  ...[...OPTIONAL_MODULES].filter(([, option]) => options[option]).map(([module]) => module),
]

export const toModuleId = (name: string, module: string): string =>
  `virtual:${name}${module === 'index' ? '' : `/${module}`}`

/** The module that a file of the folder is, or declares. */
export const toModuleName = (path: string): string | undefined =>
  /^(?!runtime\/|virtual\.)(.+?)(\.d\.ts|\.[jt]sx?)$/.exec(path)?.[1]

export const listModules = (paths: string[]): string[] =>
  unique(paths.flatMap((path) => toModuleName(path) ?? [])).sort()
