// Looks up the keys of an object in its codec, from either side.
import { isBinary, isRecord, type Values } from '../utils/values.js'
import { ANY, type Codec, type Direction, type ObjectCodec } from './codec.js'

/** What happens to one key of an object. */
export interface Field {
  name: string
  codec: Codec
  /** Set for an undeclared key that the declared property `name` is renamed to. */
  isDisplaced?: true
}

type FieldIndex = Record<Direction, Map<string, Field>>

const indexes = /*#__PURE__*/ new WeakMap<ObjectCodec, FieldIndex>()

function createFieldIndex({ properties }: ObjectCodec): FieldIndex {
  const index: FieldIndex = { decode: new Map(), encode: new Map(), key: new Map() }
  for (const [wireName, [codec = ANY, appName = wireName]] of Object.entries(properties)) {
    index.decode.set(wireName, { name: appName, codec })
    index.encode.set(appName, { name: wireName, codec })
    index.key.set(appName, { name: appName, codec })
  }
  for (const fields of [index.decode, index.encode]) {
    for (const [key, { name }] of [...fields]) {
      if (!fields.has(name)) fields.set(name, { name: key, codec: ANY, isDisplaced: true })
    }
  }
  return index
}

/** Returns an object's fields by the key that each has before it is converted. */
export function getFields(codec: ObjectCodec, direction: Direction): Map<string, Field> {
  let index = indexes.get(codec)
  if (!index) {
    index = createFieldIndex(codec)
    indexes.set(codec, index)
  }
  return index[direction]
}

/** Returns the codec of an undeclared key's value, or false if the key is not allowed. */
export const findExtraCodec = (
  { patterns, additional = ANY }: ObjectCodec,
  key: string,
): Codec | false => patterns?.find(([pattern]) => pattern.test(key))?.[1] ?? additional

/** Whether a value is sent as its properties, which an instance of the app's own class is too. */
export const hasProperties = (value: unknown): value is Values =>
  isRecord(value) &&
  (Object.getPrototypeOf(value) === Object.prototype ||
    !(value instanceof Number || value instanceof URLSearchParams || isBinary(value)))
