import { sep } from 'node:path'

/** Turns backslashes into slashes, as Vite, TypeScript and chokidar write paths on Windows. */
export const toPosixPath = (path: string): string => path.replaceAll('\\', '/')

/** Checks whether `path` is inside `folder` or is the folder itself. */
export const isInside = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep)
