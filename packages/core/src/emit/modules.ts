import type { ResolvedOptions } from '../options/types.ts'

/** The files that can be imported as `virtual:<name>/<file>`. `index` is `virtual:<name>` itself. */
export const modulesOf = ({ proxy }: ResolvedOptions): string[] => [
  'index',
  'client',
  ...(proxy ? ['proxy'] : []),
]
