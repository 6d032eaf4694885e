// The versions that this package works with. A test keeps docs/versions.md and the root
// package.json equal to these records.

import { HOOK_LIBRARIES, type HookLibrary } from './hook-libraries.ts'

/** The version range of each package, by its name. */
export type Versions = Record<string, string>

export const NODE_VERSION = '^20.19.0 || >=22.12.0'

/** The packages that an option or a kind of input needs, and the compiler of the types. */
export const LIBRARY_VERSIONS: Record<'zod' | 'msw' | 'graphql' | 'typescript', string> = {
  zod: '^4.2',
  msw: '^2',
  graphql: '^16',
  typescript: '>=5.4',
}

/** The package of a bundler or framework that has an adapter. */
export type BundlerPackage =
  | 'vite'
  | 'next'
  | 'nuxt'
  | 'webpack'
  | '@rspack/core'
  | '@rsbuild/core'
  | 'rollup'
  | 'rolldown'
  | 'esbuild'

export const BUNDLER_VERSIONS: Record<BundlerPackage, string> = {
  vite: '>=6',
  next: '>=15',
  nuxt: HOOK_LIBRARIES.nuxt.version,
  webpack: '>=5',
  '@rspack/core': '>=1',
  '@rsbuild/core': '>=1',
  rollup: '>=4',
  rolldown: '>=1.0.0-0',
  esbuild: '>=0.18',
}

/** Returns the packages that a library's hooks import. */
export const listHookVersions = (library: HookLibrary): Versions => ({
  [library.package]: library.version,
  ...library.peers,
})

/** Returns where each part of a range starts, such as `18` and `19` for `^18 || ^19`. */
export const listLowestVersions = (range: string): string[] =>
  range.split('||').map((part) => /\d+(\.\d+)*/.exec(part)?.[0] ?? '0')
