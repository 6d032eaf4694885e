import { sep } from 'node:path'
import { hashContent, type Project } from '@openapi-hooks/core/internal'
import type { Compiler } from 'webpack'

interface Snapshot {
  unmanagedPaths?: (string | RegExp)[]
}

interface RspackCache {
  type: 'persistent'
  version?: string
  snapshot?: Snapshot
}

/** Keeps a compiler's persistent cache from serving generated files that are out of date. */
export function keepCacheFresh({ options }: Compiler, { generators, modules }: Project): void {
  const cache = options.cache as Compiler['options']['cache'] | RspackCache
  const rspackCache = cache && cache.type === 'persistent' ? cache : undefined

  // The cache assumes that a folder in node_modules changes only with its package's version.
  const snapshot: Snapshot | undefined = rspackCache?.snapshot ?? options.snapshot
  const folders = generators.map(({ options }) => options.output + sep)
  if (snapshot) snapshot.unmanagedPaths = [...(snapshot.unmanagedPaths ?? []), ...folders]

  // Rspack does not resolve an unchanged module's imports again, even after `output` has moved.
  if (rspackCache)
    rspackCache.version = hashContent(JSON.stringify([rspackCache.version, ...modules]))
}
