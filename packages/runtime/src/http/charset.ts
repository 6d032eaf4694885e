/** Returns the `charset` parameter of a Content-Type. It skips the quoted values of others. */
export const getCharset = (contentType: string): string | undefined =>
  /^(?:[^"]|"(?:\\.|[^"\\])*")*?;\s*charset="?([^\s";,]+)/i.exec(contentType)?.[1]

/** Returns the encoding that a byte order mark names, if the bytes start with one. */
export function sniffByteOrderMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined
}

/** Creates a decoder, for UTF-8 if the charset is missing or unknown. */
export function createDecoder(charset: string | undefined): TextDecoder {
  try {
    return new TextDecoder(charset)
  } catch {
    return new TextDecoder()
  }
}

/** Decodes UTF-8, and throws if it is invalid. Jest's jsdom and React Native lack `TextDecoder`. */
export function decodeUtf8(bytes: Uint8Array): string {
  if (globalThis.TextDecoder) return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  const escaped = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`)
  try {
    return decodeURIComponent(escaped.join('')).replace(/^\ufeff/, '')
  } catch {
    throw new SyntaxError('the text is not UTF-8, and there is no TextDecoder for other charsets')
  }
}

/** Decodes UTF-8. Returns undefined if it is invalid, or has the zero bytes of UTF-16. */
export function tryDecodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0) ? undefined : decodeUtf8(bytes)
  } catch {
    return undefined
  }
}

/**
 * Decodes text. A byte order mark wins over the charset (https://encoding.spec.whatwg.org/#decode).
 * JSON is UTF-8 whatever its label (RFC 8259, section 8.1), so there the charset is only a fallback.
 */
export function decodeText(bytes: Uint8Array, charset: string | undefined, isJson = false): string {
  try {
    // Zero bytes are valid UTF-8, but in JSON they mean UTF-16.
    if (isJson && !bytes.includes(0)) return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // It is not UTF-8, so the label applies.
  }
  const decoder = createDecoder(sniffByteOrderMark(bytes) ?? charset)
  // Without `stream`, Node 20 decodes the euro sign and curly quotes of windows-1252 wrongly.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}
