// Converts a whole value by its codec. The value itself is never changed.
import { roundUnsafeIntegers } from '../utils/json.js'
import type { Values } from '../utils/values.js'
import { ANY, type Codec, type Direction, type ObjectCodec, type ScalarCodec } from './codec.js'
import { findExtraCodec, getFields, hasProperties } from './fields.js'
import { selectCodec } from './select.js'

const hasOwnJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof value === 'object' && typeof (value as Date).toJSON === 'function'

function convertScalar(value: unknown, codec: ScalarCodec, direction: Direction): unknown {
  if (direction === 'decode') return codec.decode(value)
  // A key has what is sent, because a format's `toJSON` may give two values the same text.
  return direction === 'key' && codec.toKey ? codec.toKey(value) : codec.encode(value)
}

function convertObject(value: Values, codec: ObjectCodec, direction: Direction): Values {
  const fields = getFields(codec, direction)
  const converted: Values = {}
  for (const key of Object.keys(value)) {
    const field = fields.get(key)
    const isDeclared = field && !field.isDisplaced
    // An undeclared key trades names with a property that needs its own, so that neither is lost.
    const name = field && (isDeclared || Object.hasOwn(value, field.name)) ? field.name : key
    const itemCodec = isDeclared ? field.codec : findExtraCodec(codec, key) || ANY
    const item = itemCodec === ANY ? value[key] : convertValue(value[key], itemCodec, direction)
    // A plain assignment to `__proto__` would set the prototype.
    if (name !== '__proto__') converted[name] = item
    else Object.defineProperty(converted, name, { ...OWN_PROPERTY, value: item })
  }
  return converted
}

const OWN_PROPERTY = { enumerable: true, writable: true, configurable: true }

/** A value that does not have the codec's type, such as null or a file, is returned as it is. */
export function convertValue(value: unknown, given: Codec, direction: Direction): unknown {
  if (value == null) return value
  const codec = selectCodec(value, given, direction)
  if ('decode' in codec) return convertScalar(value, codec, direction)
  if ('items' in codec && Array.isArray(value)) {
    const { prefix, items } = codec
    return value.map((item, index) => convertValue(item, prefix?.[index] ?? items, direction))
  }
  if (!('properties' in codec)) return value
  // One of the app's models may be sent as what its `toJSON` returns.
  const object = hasOwnJson(value) ? value.toJSON() : value
  return hasProperties(object) ? convertObject(object, codec, direction) : value
}

/** Converts parsed JSON to the app's names and values. */
export const decodeValue = (value: unknown, codec: Codec = ANY): unknown =>
  roundUnsafeIntegers(convertValue(value, codec, 'decode'))

/** Converts a value of the app to what is sent. An int64 beyond 2^53 becomes a bigint. */
export const encodeValue = (value: unknown, codec: Codec = ANY): unknown =>
  convertValue(value, codec, 'encode')
