import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import { didYouMean } from '../../../diagnostics/suggest.ts'
import { isTrue, type JsonObject, toArray, unique } from '../../../utils/json.ts'

export type TypeName =
  'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object' | 'file'

const TYPES = new Set(['null', 'boolean', 'integer', 'number', 'string', 'array', 'object', 'file'])

/** What people write when they think in their backend's language. */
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

/** The types that `type` names. An empty list leaves them open. */
export function declaredTypes(raw: JsonObject, diagnostics: DiagnosticCollector): TypeName[] {
  const { type } = raw
  if (type === undefined) return []
  if (TYPES.has(type as string)) return [type as TypeName]
  // In YAML, an unquoted `null` is not the word but the value.
  const names = (type === null ? [null] : toArray(type)).map((written) => {
    const word = typeof written === 'object' && written ? 'a schema' : String(written)
    if (TYPES.has(word)) return word as TypeName
    const meant = SYNONYMS.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1]
    const reading = meant && meant !== 'any' ? `"${meant}"` : 'any value'
    const message = `"${word}" is no JSON Schema type; it is read as ${reading}.`
    diagnostics.warn(
      'loose-schema',
      [raw, 'type'],
      message,
      meant ? undefined : didYouMean(word, TYPES),
    )
    return meant ?? 'any'
  })
  return names.includes('any') ? [] : unique(names as TypeName[])
}

/** The type that a schema without `type` plainly means. */
export function structuralType(raw: JsonObject): TypeName | undefined {
  const { properties, additionalProperties, patternProperties, required } = raw
  if (properties || patternProperties || additionalProperties !== undefined) return 'object'
  if (raw.items !== undefined || raw.prefixItems) return 'array'
  return Array.isArray(required) && required.length > 0 ? 'object' : undefined
}

/** The same, from keywords that say less. */
export function scalarType(raw: JsonObject): TypeName | undefined {
  const format = String(raw.format)
  if (/^u?int(32|64)$/.test(format)) return 'integer'
  if (/^(float|double)$/.test(format) || (raw.minimum ?? raw.maximum) !== undefined) return 'number'
  const hasBounds = (raw.pattern ?? raw.minLength ?? raw.maxLength) !== undefined
  const isText = /^(date|date-time|uuid|email|uri|binary|byte)$/.test(format)
  return hasBounds || isText || raw.contentMediaType ? 'string' : undefined
}

export const saysNullable = (raw: JsonObject): boolean =>
  isTrue(raw.nullable) || isTrue(raw['x-nullable'])

export const isComposed = (raw: JsonObject): boolean =>
  typeof raw.$ref === 'string' ||
  [raw.allOf, raw.oneOf, raw.anyOf].some((list) => Array.isArray(list) && list.length > 0)
