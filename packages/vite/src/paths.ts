import { existsSync, realpathSync } from 'node:fs'
import { toPosixPath } from '@openapi-hooks/core/internal'

/** What Vite may call a folder: it follows links unless `preserveSymlinks` is set. */
export const namesOf = (folder: string): string[] => [
  ...new Set([folder, existsSync(folder) ? realpathSync(folder) : folder].map(toPosixPath)),
]
