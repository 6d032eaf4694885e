// Each type is the minimum that a bundler's config accepts. Using the bundlers' own types would tie
// our declarations to the versions that we build with.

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
