// Reads a schema's `type`, or infers it from other keywords when it is missing.
import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import { didYouMean } from '../../../diagnostics/suggest.ts'
import { isTrue, type JsonObject, toArray, unique } from '../../../utils/json.ts'

export type TypeName =
  'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object' | 'file'

const TYPES = new Set(['null', 'boolean', 'integer', 'number', 'string', 'array', 'object', 'file'])

/** Type names from backend languages that appear in specs, and the type that each one means. */
const SYNONYMS: [RegExp, TypeName | 'any'][] = [
  [/^(u?int(eger)?\d*|long|short|bigint)$/, 'integer'],
  [/^(number|float\d*|double|decimal|numeric|real)$/, 'number'],
  [/^bool(ean)?$/, 'boolean'],
  [/^(str(ing)?|text|char|date|date-?time|time(stamp)?|uuid|guid|ur[il]|email|byte)$/, 'string'],
  [/^(array|list|set)$|\[\]$/, 'array'],
  [/^(object|dict(ionary)?|map|hash)$/, 'object'],
  [/^(file|binary|blob)$/, 'file'],
  [/^(null|nil|none|void)$/, 'null'],
  [/^(any|mixed|json|unknown|enum|)$/, 'any'],
]

/** Reads the `type` keyword. An empty array means that any type is allowed. */
export function readDeclaredTypes(raw: JsonObject, diagnostics: DiagnosticCollector): TypeName[] {
  const { type } = raw
  if (type === undefined) return []
  if (TYPES.has(type as string)) return [type as TypeName]
  // In YAML, an unquoted `null` is parsed as the value null and not as the string "null".
  const names = (type === null ? [null] : toArray(type)).map((value) => {
    const word = typeof value === 'object' && value ? 'a schema' : String(value)
    if (TYPES.has(word)) return word as TypeName
    const synonym = SYNONYMS.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1]
    const interpretation = synonym && synonym !== 'any' ? `"${synonym}"` : 'any value'
    const message = `"${word}" is not a JSON Schema type; it is read as ${interpretation}.`
    const suggestion = synonym ? undefined : didYouMean(word, TYPES)
    const fix = suggestion ?? 'Use string, number, integer, boolean, array, object or null.'
    diagnostics.warn('loose-schema', [raw, 'type'], message, fix)
    return synonym ?? 'any'
  })
  return names.includes('any') ? [] : unique(names as TypeName[])
}

/** Infers `object` or `array` from keywords such as `properties` and `items`. */
export function inferStructuralType(raw: JsonObject): TypeName | undefined {
  const { properties, additionalProperties, patternProperties, required } = raw
  if (properties || patternProperties || additionalProperties !== undefined) return 'object'
  if (raw.items !== undefined || raw.prefixItems) return 'array'
  return Array.isArray(required) && required.length > 0 ? 'object' : undefined
}

/** Infers a scalar type from weaker evidence, such as `format` and `minimum`. */
export function inferScalarType(raw: JsonObject): TypeName | undefined {
  const format = String(raw.format)
  if (/^u?int(32|64)$/.test(format)) return 'integer'
  if (/^(float|double)$/.test(format) || (raw.minimum ?? raw.maximum) !== undefined) return 'number'
  const hasBounds = (raw.pattern ?? raw.minLength ?? raw.maxLength) !== undefined
  const hasStringFormat = /^(date|date-time|uuid|email|uri|binary|byte)$/.test(format)
  return hasBounds || hasStringFormat || raw.contentMediaType ? 'string' : undefined
}

export const isMarkedNullable = (raw: JsonObject): boolean =>
  isTrue(raw.nullable) || isTrue(raw['x-nullable'])

export const isComposed = (raw: JsonObject): boolean =>
  typeof raw.$ref === 'string' ||
  [raw.allOf, raw.oneOf, raw.anyOf].some((members) => Array.isArray(members) && members.length > 0)
