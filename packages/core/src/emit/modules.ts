import type { ResolvedOptions } from '../options/types.ts'

type Switch = 'zod' | 'mocks' | 'paths' | 'proxy'

const OPTIONAL = new Map<string, Switch>([
  ['zod', 'zod'],
  ['mocks', 'mocks'],
  ['msw', 'mocks'],
  ['paths', 'paths'],
  ['proxy', 'proxy'],
])

/** The option that turns a module on. */
export const optionFor = (module: string): Switch | undefined => OPTIONAL.get(module)

/** The files that can be imported as `virtual:<name>/<file>`. `index` is `virtual:<name>` itself. */
export const modulesOf = (options: ResolvedOptions): string[] => [
  'index',
  'client',
  ...[...OPTIONAL].filter(([, option]) => options[option]).map(([module]) => module),
]
