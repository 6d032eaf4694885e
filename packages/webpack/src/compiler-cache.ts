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

/** Closes the two ways in which a persistent cache could outlive the generated files. */
export function keepCacheFresh({ options }: Compiler, { generators, modules }: Project): void {
  const cache = options.cache as Compiler['options']['cache'] | RspackCache
  const rspackCache = cache && cache.type === 'persistent' ? cache : undefined

  // A folder in node_modules is otherwise taken to change only with its package's version.
  const snapshot: Snapshot | undefined = rspackCache?.snapshot ?? options.snapshot
  const folders = generators.map(({ options }) => options.output + sep)
  if (snapshot) snapshot.unmanagedPaths = [...(snapshot.unmanagedPaths ?? []), ...folders]

  // Rspack does not resolve the imports of an unchanged module again, though `output` has moved.
  if (rspackCache)
    rspackCache.version = hashContent(JSON.stringify([rspackCache.version, ...modules]))
}
