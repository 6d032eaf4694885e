// Each is the least that a bundler's config accepts. The bundlers' own types would have to be
// installed wherever this package is built, as it is in an install from git.

/** A plugin for webpack or Rspack. */
export interface CompilerPlugin {
  apply(compiler: object): void
}

/** A plugin for Rsbuild or esbuild. */
export interface SetupPlugin {
  name: string
  setup(host: object): void | Promise<void>
}

/** A plugin for Rollup or Rolldown. */
export interface NamedPlugin {
  name: string
}
