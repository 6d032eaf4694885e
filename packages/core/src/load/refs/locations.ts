// A URI names a document, but need not say where it is: a spec that calls itself
// https://example.com/openapi is usually read from a checkout, with its other files next to it.
import { posix } from 'node:path'
import { parseUrl, stripFragment } from './resources.ts'

/** A URL at which the document that a reference names may be found. */
export interface Location {
  url: URL
  /** A guess counts only if the file there has the reference's URI as its `$self` or `$id`. */
  isGuess?: true
}

export const isSameServer = (a: URL, b: URL): boolean =>
  a.protocol === b.protocol && a.host === b.host

/** Guesses the local files that hold `named`, if they are laid out as their URIs are. */
function guessLocalFiles(named: URL, base: URL, file: URL): Location[] {
  if (file.protocol !== 'file:' || base === file || !isSameServer(named, base)) return []
  const folder = parseUrl('.', base)?.pathname
  if (folder === undefined) return []
  const path = `./${posix.relative(folder, named.pathname)}`
  const paths = posix.extname(path) ? [path] : [path, path + posix.extname(file.pathname)]
  return paths.map((relativePath) => ({ url: new URL(relativePath, file), isGuess: true }))
}

/**
 * Lists where to look for `uri`, in order. `base` is the base URI of the reference, and `file` is
 * where the file that it is written in was read from.
 */
export function listLocations(uri: string, base: URL, file: URL): Location[] {
  const named = parseUrl(uri, base)
  const neighbor = parseUrl(uri, file)
  if (!named || !neighbor) return neighbor ? [{ url: neighbor }] : []
  const guesses = guessLocalFiles(named, base, file)
  if (stripFragment(named) === stripFragment(neighbor)) return [...guesses, { url: named }]
  return isSameServer(named, file)
    ? [{ url: named }, { url: neighbor }, ...guesses]
    : [{ url: neighbor }, ...guesses, { url: named }]
}
