// NestJS cannot see the type of a field such as `page = 1`. It describes the field as an empty
// object, inline or as a `$ref` to a schema named `Object`, and only the default shows the type.
import type { Refs } from '../../../load/refs/index.ts'
import { getOwn, isObject, type JsonObject, toArray } from '../../../utils/json.ts'
import { isComposed, type TypeName } from './types.ts'

/** An object's default is sometimes written as a string of JSON. */
const JSON_TEXT = /^\s*([{[]|null\s*$|$)/

const isEmptyObject = (raw: unknown): boolean =>
  isObject(raw) &&
  raw.type === 'object' &&
  Object.keys(raw.properties ?? {}).length === 0 &&
  (raw.additionalProperties ?? raw.patternProperties ?? raw.enum) === undefined &&
  !isComposed(raw)

/** Returns the reference of a schema that is only a `$ref`, or an `allOf` of one. */
function getSoleRef({ $ref, allOf, oneOf, anyOf, properties }: JsonObject): string | undefined {
  const refs = [...toArray($ref), ...toArray(allOf).map((part) => getOwn(part, '$ref'))]
  const isSole = refs.length === 1 && !(oneOf ?? anyOf ?? properties)
  return isSole && typeof refs[0] === 'string' ? refs[0] : undefined
}

function getValueType(value: unknown): TypeName | undefined {
  if (Array.isArray(value)) return 'array'
  const type = typeof value
  return type === 'number' || type === 'boolean' || type === 'string' ? type : undefined
}

/** Returns the type that an empty object stands for, or undefined if it really is an object. */
export function inferPlaceholderType(raw: JsonObject, refs: Refs): TypeName | undefined {
  const sample = raw.default ?? raw.example
  const type = getValueType(sample)
  if (!type || (raw.type !== undefined && raw.type !== 'object')) return undefined
  const ref = getSoleRef(raw)
  if (!isEmptyObject(ref === undefined ? raw : refs.find(ref)?.value)) return undefined
  const isJsonText = typeof sample === 'string' && JSON_TEXT.test(sample)
  if (ref?.endsWith('/Object')) return isJsonText && raw.default !== '' ? undefined : type
  // Any other empty object is more likely to be meant, so only a scalar default overrules it.
  return raw.default == null || type === 'array' || isJsonText ? undefined : type
}
