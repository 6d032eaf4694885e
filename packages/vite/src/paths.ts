import { existsSync, realpathSync } from 'node:fs'

/** A path as Vite writes it on every platform. */
export const slashed = (path: string): string => path.replaceAll('\\', '/')

/** What Vite may call a folder: it follows links unless `preserveSymlinks` is set. */
export const namesOf = (folder: string): string[] => [
  ...new Set([folder, existsSync(folder) ? realpathSync(folder) : folder].map(slashed)),
]
