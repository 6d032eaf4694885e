import { isAscii, isUtf8 } from 'node:buffer'

export interface DecodedText {
  text: string
  /** The offset where the text starts to look like a code page other than Windows-1252. */
  suspectOffset?: number | undefined
}

// Windows-1252 differs from Latin-1 only in these 32 bytes, 0x80 to 0x9f. They are mapped here
// because some Node.js versions decode Windows-1252 as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

function detectUtf16([first, second]: Buffer): string | undefined {
  // Without a byte order mark, the zero byte of the first (ASCII) character shows the byte order.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

const decodeWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))

/** Decodes text that is not valid UTF-8. `bytes` is a string with one character for each byte. */
function decodeLegacy(bytes: string): DecodedText {
  const sequences = bytes.match(UTF8_SEQUENCE_OR_BYTE) ?? []
  const strayByteCount = sequences.filter((sequence) => sequence.length === 1).length
  // The text is mostly UTF-8, with some text in another encoding pasted into it.
  if (strayByteCount * 2 <= sequences.length) {
    const decodeSequence = (sequence: string) =>
      sequence.length === 1
        ? decodeWindows1252(sequence)
        : Buffer.from(sequence, 'latin1').toString()
    return { text: bytes.replace(UTF8_SEQUENCE_OR_BYTE, decodeSequence) }
  }
  // In Western languages, non-ASCII bytes mostly stand alone. Long runs suggest another script.
  const runs = [...bytes.matchAll(/[\x80-\xff]+/g)]
  const longRuns = runs.filter(([run]) => run.length > 1)
  const suspectOffset = longRuns.length * 2 > runs.length ? longRuns[0]?.index : undefined
  return { text: decodeWindows1252(bytes), suspectOffset }
}

/** Decodes a file in any encoding that editors commonly save: UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Buffer): DecodedText {
  const utf16 = detectUtf16(bytes)
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) }
  if (isAscii(bytes)) return { text: bytes.toString('latin1') }
  if (isUtf8(bytes)) return { text: bytes.toString().replace(/^\ufeff+/, '') }
  return decodeLegacy(bytes.toString('latin1').replace(/^\xef\xbb\xbf/, ''))
}
