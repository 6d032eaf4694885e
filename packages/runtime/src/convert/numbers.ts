import { getJsonType } from '../http/json-types.js'
import { reportRounding } from '../utils/json.js'
import type { ScalarCodec } from './codec.js'

const isDigits = (value: unknown): value is string =>
  typeof value === 'string' && /^-?\d+$/.test(value)

/** Returns the exact value of an integer in any form, or undefined for any other value. */
function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value
  if (Number.isInteger(value) || isDigits(value)) return BigInt(value as number | string)
  // The exact parser returns an integer beyond 2^53 as an object whose string has every digit.
  return value instanceof Number ? BigInt(String(value)) : undefined
}

/** In a union, `"007"` and `1e30` belong to another member, since an integer would change them. */
function isExactInteger(value: unknown): boolean {
  if (typeof value === 'number') return Number.isSafeInteger(value)
  const integer = toBigInt(value)
  return integer !== undefined && String(integer) === String(value)
}

function encodeInteger(value: unknown, wireType: 'number' | 'string'): unknown {
  if (typeof value === 'number' && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    throw new RangeError(`the number ${value} may have lost digits: pass a bigint or a string`)
  }
  const integer = toBigInt(value)
  if (integer === undefined) return value
  if (wireType === 'string') return String(integer)
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer
}

/**
 * An `int64` as a bigint or a string. `wireType` is how it is sent, and `'either'` is a number that
 * the server may also write as a string.
 */
export const int64 = (
  appType: 'bigint' | 'string',
  wireType: 'number' | 'string' | 'either',
): ScalarCodec => ({
  isWire: (value) =>
    (wireType === 'either' || wireType === getJsonType(value)) && isExactInteger(value),
  isApp: (value) => typeof value === appType && isExactInteger(value),
  decode(value) {
    const integer = toBigInt(value)
    if (integer === undefined) return value
    return appType === 'bigint' ? integer : String(integer)
  },
  encode: (value) => encodeInteger(value, wireType === 'string' ? 'string' : 'number'),
})

const isNumeric = (value: unknown): value is string =>
  typeof value === 'string' && /^[+-]?(\d+\.?|\d*\.\d+)(e[+-]?\d+)?$/i.test(value)

/** A number that the server may also write as a string. */
export const numericString: ScalarCodec = {
  isWire: (value) => getJsonType(value) === 'number' || isNumeric(value),
  isApp: (value) => typeof value === 'number',
  decode(value) {
    if (!isNumeric(value)) return value
    if (isDigits(value) && !Number.isSafeInteger(Number(value))) reportRounding(value)
    return Number(value)
  },
  encode: (value) => value,
}
