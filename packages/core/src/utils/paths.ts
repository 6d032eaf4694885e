import nodePath, { type PlatformPath, sep } from 'node:path'

/** Turns backslashes into slashes, as Vite, TypeScript and chokidar write paths on Windows. */
export const toPosixPath = (path: string): string => path.replaceAll('\\', '/')

/** Checks whether `path` is inside `folder` or is the folder itself. */
export const isInside = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep)

/** Returns the specifier that imports `file` from `folder`, always with forward slashes. */
export function toImportSpecifier(
  folder: string,
  file: string,
  path: PlatformPath = nodePath,
): string {
  const specifier = path.relative(folder, file).split(path.sep).join('/')
  return specifier.startsWith('../') || path.isAbsolute(specifier) ? specifier : `./${specifier}`
}
