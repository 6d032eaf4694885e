// Reads the fields whose types the `convert` option changes.
import { UndecodedText } from '../utils/undecoded-text.js'
import type { FieldDecoder, ScalarShape } from './shape.js'
import { parseScalar } from './values.js'

/** The part of a codec that a form uses. */
interface FieldCodec {
  isWire(value: unknown): boolean
  decode(value: unknown): unknown
}

/** Returns the exact value of an integer, or undefined for any other text. */
function parseInteger(text: string): bigint | undefined {
  if (/^\s*[+-]?\d+\s*$/.test(text)) return BigInt(text)
  // A number input also allows `1e3` and `5.0`.
  const number = parseScalar('number', text)
  return Number.isSafeInteger(number) ? BigInt(number as number) : undefined
}

/** Returns the app's value for a field's text, or undefined if the codec cannot read it. */
function decodeText(text: string, codec: FieldCodec, shape: ScalarShape | 'int64'): unknown {
  if (shape !== 'int64') {
    const value = parseScalar(shape, text)
    return codec.isWire(value) ? codec.decode(value) : undefined
  }
  const integer = parseInteger(text)
  try {
    return integer === undefined ? undefined : codec.decode(integer)
  } catch {
    return undefined
  }
}

/**
 * Creates the decoder of a field. Text that cannot be decoded is kept, for the server to reject.
 * With `isAlwaysEncoded`, it is marked, so that a format's module does not take it for its own type.
 */
export const decodeField =
  (
    getCodec: () => FieldCodec,
    shape: ScalarShape | 'int64',
    isAlwaysEncoded = false,
  ): FieldDecoder =>
  (text) =>
    decodeText(text, getCodec(), shape) ?? (isAlwaysEncoded ? new UndecodedText(text) : text)
