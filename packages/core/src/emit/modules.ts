import type { ResolvedOptions } from '../options/types.ts'

/** The files that can be imported as `virtual:<name>/<file>`. `index` is `virtual:<name>` itself. */
export const modulesOf = ({ zod, mocks, paths, proxy }: ResolvedOptions): string[] => [
  'index',
  'client',
  ...(zod ? ['zod'] : []),
  ...(mocks ? ['mocks', 'msw'] : []),
  ...(paths ? ['paths'] : []),
  ...(proxy ? ['proxy'] : []),
]
