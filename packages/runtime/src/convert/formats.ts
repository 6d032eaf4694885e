import { getJsonType } from '../http/json-types.js'
import { roundUnsafeIntegers } from '../utils/json.js'
import { UndecodedText } from '../utils/undecoded-text.js'
import type { ScalarCodec } from './codec.js'

/** The user's module for a format. */
export interface FormatModule {
  decode(value: unknown): unknown
  encode(value: unknown): unknown
}

/** Returns false if the test throws, as a format's functions do for a value of another kind. */
function tryTest(test: () => boolean): boolean {
  try {
    return test()
  } catch {
    return false
  }
}

/** A format that the user's module converts. With `inner`, the module gets an exact `int64`. */
export function customFormat(
  module: FormatModule,
  wireType: 'string' | 'number',
  inner?: ScalarCodec,
): ScalarCodec {
  const hasWireType = (value: unknown) => getJsonType(value) === wireType
  const decode = (value: unknown) =>
    module.decode(inner ? inner.decode(value) : roundUnsafeIntegers(value))
  const encode = (value: unknown) =>
    inner ? inner.encode(module.encode(value)) : module.encode(value)
  const getClass = (value: unknown): unknown => Object(value).constructor
  return {
    isWire: (value) => hasWireType(value) && tryTest(() => decode(value) !== undefined),
    // Only the module knows its type, so a value is its own if it comes back as the same class.
    isApp: (value) => tryTest(() => getClass(decode(encode(value))) === getClass(value)),
    decode,
    encode: (value) => (value instanceof UndecodedText ? value.text : encode(value)),
  }
}
