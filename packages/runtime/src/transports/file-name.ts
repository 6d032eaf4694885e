// Parses file names from Content-Disposition: RFC 6266, and the variants that servers really send.

const PARAMETER = /(?:^|;)\s*([\w*-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g

/** Decodes a Latin-1 header value, where each character is a byte. Returns undefined on failure. */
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

/**
 * Keeps a path's last segment, without characters that could hide the file or fake its extension.
 */
export const sanitizeFileName = (name: string): string =>
  name
    .replace(/.*[/\\]/s, '')
    .replace(/[\p{Cc}\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/^[\s.]+/, '')
    .trim()

/** Decodes percent-encoded or raw UTF-8. Neither is standard here, but browsers accept both. */
export const decodeFileName = (text: string): string =>
  decodeBytes(percentDecodeBytes(text), 'utf-8') ?? text

/** Returns the file name in a Content-Disposition header, or an empty string if there is none. */
export function parseFileName(disposition: string): string {
  const parameters = new Map(
    [...disposition.matchAll(PARAMETER)].map(([, name = '', quoted, bare = '']) => [
      name.toLowerCase(),
      // Only `\"` and `\\` are unescaped. Any other backslash is probably from a Windows path.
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
