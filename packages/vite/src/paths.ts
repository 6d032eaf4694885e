import { existsSync, realpathSync } from 'node:fs'
import { toPosixPath } from '@openapi-hooks/core/internal'

/**
 * Returns both paths that Vite may use for a folder: it resolves links unless `preserveSymlinks` is
 * set.
 */
export const listFolderAliases = (folder: string): string[] => [
  ...new Set([folder, existsSync(folder) ? realpathSync(folder) : folder].map(toPosixPath)),
]
