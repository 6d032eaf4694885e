// Turns the bytes of a streamed body into lines or records.
import { createDecoder, decodeUtf8, getCharset, sniffByteOrderMark } from '../http/charset.js'
import { getContentType } from '../http/response.js'

/** What a stream is read from. The `Response` of React Native cannot wrap a stream, so this does. */
export type StreamBody = Pick<Response, 'body' | 'headers' | 'text'>

export const LINE_END: RegExp = /\r\n?|\n/

/** Chooses a decoder by a stream's first bytes. The default one throws for invalid UTF-8. */
function createFirstDecoder(bytes: Uint8Array, charset = ''): TextDecoder {
  // UTF-16 is often valid UTF-8 too, so its label has to be trusted.
  const encoding = sniffByteOrderMark(bytes) ?? /^utf-16(?:be|le)?$/i.exec(charset)?.[0]
  return encoding ? createDecoder(encoding) : new TextDecoder('utf-8', { fatal: true })
}

/**
 * Creates a function that decodes each chunk, and is called without one at the end. Every stream
 * format is UTF-8, so the charset applies only from the first bytes that are not.
 */
function createChunkDecoder(charset: string | undefined): (chunk?: Uint8Array) => string {
  let decoder: TextDecoder | undefined
  let held: Uint8Array = new Uint8Array()
  return (chunk) => {
    const bytes = new Uint8Array(held.length + (chunk?.length ?? 0))
    bytes.set(held)
    bytes.set(chunk ?? [], held.length)
    // Only an ASCII byte can end an item. Stopping at one keeps a mark or a character in one piece.
    const end = chunk ? bytes.findLastIndex((byte) => byte < 0x80) + 1 : bytes.length
    held = bytes.subarray(end)
    if (chunk && end === 0) return ''
    if (!globalThis.TextDecoder) return decodeUtf8(bytes.subarray(0, end))
    decoder ??= createFirstDecoder(bytes, charset)
    try {
      return decoder.decode(bytes.subarray(0, end), { stream: !!chunk })
    } catch {
      decoder = createDecoder(charset)
      return decoder.decode(bytes.subarray(0, end), { stream: !!chunk })
    }
  }
}

/** Yields a body's text as it arrives. React Native's `fetch` has only the whole text, at the end. */
async function* readTextChunks(response: StreamBody): AsyncGenerator<string> {
  const reader = response.body?.getReader()
  if (!reader) return yield await response.text()
  const decode = createChunkDecoder(getCharset(getContentType(response)))
  try {
    for (let isDone = false; !isDone; ) {
      const { done, value } = await reader.read()
      isDone = done
      yield decode(value)
    }
  } finally {
    // Close the connection if the consumer stops early. An error in the body was already thrown.
    reader.cancel().catch(() => {})
  }
}

/**
 * Yields the strings that a separator ends, regardless of where the network chunks end. What follows
 * the last separator is yielded only if `keepsRest` accepts it.
 */
export async function* splitBody(
  response: StreamBody,
  separator: RegExp,
  keepsRest: (rest: string) => boolean = () => true,
): AsyncGenerator<string> {
  let rest = ''
  let endedWithCarriageReturn = false
  for await (const chunk of readTextChunks(response)) {
    if (!chunk) continue
    // The CR and LF of one line break may arrive in different chunks.
    const text: string = endedWithCarriageReturn ? chunk.replace(/^\n/, '') : chunk
    endedWithCarriageReturn = text.endsWith('\r')
    const pieces = text.split(separator)
    pieces[0] = rest + pieces[0]
    rest = pieces.pop() as string
    yield* pieces
  }
  if (keepsRest(rest)) yield rest
}
