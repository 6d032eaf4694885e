// The parts of Metro's config that we read. Its own types would tie ours to one version of Metro.

/** Resolves an import, as Metro's `resolver.resolveRequest` does. */
export type Resolver = (
  context: { resolveRequest: Resolver },
  moduleName: string,
  platform: string | null,
) => unknown

export interface MetroSettings {
  projectRoot?: string
  watchFolders?: readonly string[]
  resolver?: { resolveRequest?: Resolver | null }
}
