// RFC 6266, and what servers send in its place.

const PARAMETER = /(?:^|;)\s*([\w*-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g

/** Headers are read as Latin-1, so each character is a byte. */
function decodeBytes(text: string, charset: string): string | undefined {
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0))
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

const percentDecodeBytes = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))

/** The last step of a path, less what could hide the file or disguise its extension. */
export const sanitizeFileName = (name: string): string =>
  name
    .replace(/.*[/\\]/s, '')
    .replace(/[\p{Cc}\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/^[\s.]+/, '')
    .trim()

/** Percent-encoded or raw UTF-8 is not in the standard, but browsers read both. */
export const decodeFileName = (text: string): string =>
  decodeBytes(percentDecodeBytes(text), 'utf-8') ?? text

/** The name in a Content-Disposition header, or an empty string. */
export function parseFileName(disposition: string): string {
  const parameters = new Map(
    [...disposition.matchAll(PARAMETER)].map(([, name = '', quoted, bare = '']) => [
      name.toLowerCase(),
      // Any other backslash is more likely from a Windows path than an escape.
      quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim(),
    ]),
  )
  const [, charset, text] = /^([^']*)'[^']*'(.*)/.exec(parameters.get('filename*') ?? '') ?? []
  const extended = text && decodeBytes(percentDecodeBytes(text), charset || 'utf-8')
  return (
    sanitizeFileName(extended ?? '') ||
    sanitizeFileName(decodeFileName(parameters.get('filename') ?? ''))
  )
}
