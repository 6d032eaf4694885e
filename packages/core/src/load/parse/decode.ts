import { isAscii, isUtf8 } from 'node:buffer'

export interface Decoded {
  text: string
  /** Where the text starts to look like some other code page than Windows-1252. */
  doubtAt?: number | undefined
}

// Windows-1252 is Latin-1 but for these 32 bytes. Some Node versions decode it as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

function utf16Of([first, second]: Buffer): string | undefined {
  // Without a byte order mark, the zero half of the first character shows the order.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))

/** `bytes` has a character for each byte. */
function decodeLegacy(bytes: string): Decoded {
  const pieces = bytes.match(UTF8_SEQUENCE_OR_BYTE) ?? []
  const strays = pieces.filter((piece) => piece.length === 1).length
  // UTF-8 into which something else was pasted.
  if (strays * 2 <= pieces.length) {
    const decodePiece = (piece: string) =>
      piece.length === 1 ? fromWindows1252(piece) : Buffer.from(piece, 'latin1').toString()
    return { text: bytes.replace(UTF8_SEQUENCE_OR_BYTE, decodePiece) }
  }
  // Western accents stand alone, where other scripts make whole words of such bytes.
  const runs = [...bytes.matchAll(/[\x80-\xff]+/g)]
  const long = runs.filter(([run]) => run.length > 1)
  const doubtAt = long.length * 2 > runs.length ? long[0]?.index : undefined
  return { text: fromWindows1252(bytes), doubtAt }
}

/** Reads text in the encodings that editors save. */
export function decode(bytes: Buffer): Decoded {
  const utf16 = utf16Of(bytes)
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) }
  if (isAscii(bytes)) return { text: bytes.toString('latin1') }
  if (isUtf8(bytes)) return { text: bytes.toString().replace(/^\ufeff+/, '') }
  return decodeLegacy(bytes.toString('latin1').replace(/^\xef\xbb\xbf/, ''))
}
