import type { ResolvedOptions } from '../options/types.ts'

/** The files that can be imported as `virtual:<name>/<file>`. `index` is `virtual:<name>` itself. */
export const modulesOf = ({ paths, proxy }: ResolvedOptions): string[] => [
  'index',
  'client',
  ...(paths ? ['paths'] : []),
  ...(proxy ? ['proxy'] : []),
]
