import { getJsonType } from '../http/json-types.js'
import { roundUnsafeIntegers } from '../utils/json.js'
import { UndecodedText } from '../utils/undecoded-text.js'
import { type FormatSource, formatSources, isEqual } from '../utils/values.js'
import type { ScalarCodec } from './codec.js'

/** The user's module for a format. */
export interface FormatModule {
  decode(value: unknown): unknown
  encode(value: unknown): unknown
}

/** Returns undefined if `encode` throws, as it may for a format that is only ever received. */
export function isEqualFormat(
  { codec }: FormatSource,
  a: unknown,
  b: unknown,
): boolean | undefined {
  try {
    return codec.encode(a) === codec.encode(b)
  } catch {
    return undefined
  }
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
  function decode(value: unknown): unknown {
    const wire = inner ? inner.decode(value) : roundUnsafeIntegers(value)
    const decoded = module.decode(wire)
    if (typeof decoded === 'object' && decoded) formatSources.set(decoded, { codec, wire })
    return decoded
  }
  const encode = (value: unknown) =>
    inner ? inner.encode(module.encode(value)) : module.encode(value)
  const getClass = (value: unknown): unknown => Object(value).constructor
  const codec: ScalarCodec = {
    isWire: (value) => hasWireType(value) && tryTest(() => decode(value) !== undefined),
    // Only the module knows its type, so a value is its own if it comes back as the same class.
    isApp: (value) => tryTest(() => getClass(decode(encode(value))) === getClass(value)),
    // The class says little of a number, a Date or a plain object, so those must come back equal.
    isDoubtful(value) {
      const source = formatSources.get(value as object)
      return source ? source.codec !== codec : !isEqual(decode(encode(value)), value)
    },
    decode,
    encode(value) {
      if (value instanceof UndecodedText) return value.text
      // A value that the app made may be an id, which invalidation compares with those in keys.
      if (typeof value === 'object' && value && !formatSources.has(value)) {
        formatSources.set(value, { codec, wire: module.encode(value) })
      }
      return encode(value)
    },
  }
  return codec
}
