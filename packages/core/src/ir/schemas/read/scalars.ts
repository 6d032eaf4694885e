// Reads annotations, and the keywords of string, number and enum schemas.
import { isJson, isText } from '@openapi-hooks/runtime/http/media-type'
import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import type {
  Annotations,
  EnumSchema,
  NumberSchema,
  Schema,
  StringSchema,
} from '../../../model/schema.ts'
import { coerceString, isTrue, type JsonObject } from '../../../utils/json.ts'
import { BINARY, NULL, toNullable } from '../build.ts'
import { unwrapRegexLiteral } from '../patterns.ts'
import { readEnumMembers, readKnownValues } from './enum-members.ts'
import { isMarkedAsFlags, toFlagsSchema } from './flags.ts'
import type { TypeName } from './types.ts'

export const toFiniteNumber = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined

/** Copies those of the keywords that have a numeric value to `target`, and returns `target`. */
export function copyBounds<Target extends Schema>(
  target: Target,
  raw: JsonObject,
  keywords: readonly (keyof Target & string)[],
): Target {
  for (const keyword of keywords) {
    const bound = toFiniteNumber(raw[keyword])
    if (bound !== undefined) Object.assign(target, { [keyword]: bound })
  }
  return target
}

export function readAnnotations(raw: JsonObject): Annotations {
  const { title, description, example, examples } = raw
  const annotations: Annotations = {}
  if (coerceString(title)) annotations.title = coerceString(title)
  if (coerceString(description)) annotations.description = coerceString(description)
  if (isTrue(raw.deprecated)) annotations.deprecated = true
  if (raw.default !== undefined) annotations.default = raw.default
  if (Array.isArray(examples) && examples.length > 0) annotations.examples = examples
  else if (example !== undefined) annotations.examples = [example]
  if (isTrue(raw.readOnly)) annotations.readOnly = true
  else if (isTrue(raw.writeOnly)) annotations.writeOnly = true
  return annotations
}

function isBinaryString({ format, contentMediaType, contentEncoding }: JsonObject): boolean {
  if (format === 'binary' || contentEncoding === 'binary') return true
  const type = coerceString(contentMediaType)
  const isEncoded = contentEncoding || format === 'byte' || format === 'base64'
  return !!type && !isEncoded && !isJson(type) && !isText(type)
}

export function readString(raw: JsonObject, content: Schema | undefined): Schema {
  if (isBinaryString(raw)) return BINARY
  const schema = copyBounds<StringSchema>({ kind: 'string' }, raw, ['minLength', 'maxLength'])
  if (typeof raw.format === 'string') schema.format = raw.format
  if (typeof raw.pattern === 'string') schema.pattern = unwrapRegexLiteral(raw.pattern)
  if (content) schema.content = content
  const known = readKnownValues(raw, 'string')
  if (known) schema.known = known
  return schema
}

const NUMBER_BOUNDS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
] as const

export function readNumber(raw: JsonObject, isInteger: boolean): Schema {
  const schema = copyBounds<NumberSchema>({ kind: 'number' }, raw, NUMBER_BOUNDS)
  if (isInteger) schema.integer = true
  if (typeof raw.format === 'string') schema.format = raw.format
  const known = readKnownValues(raw, 'number')
  if (known) schema.known = known
  // Before OpenAPI 3.1, these two keywords are booleans that modify `minimum` and `maximum`.
  if (raw.exclusiveMinimum === true) {
    Object.assign(schema, { exclusiveMinimum: schema.minimum, minimum: undefined })
  }
  if (raw.exclusiveMaximum === true) {
    Object.assign(schema, { exclusiveMaximum: schema.maximum, maximum: undefined })
  }
  return schema
}

/** Converts a value that has missing or extra quotes to its declared type: `'1'` becomes `1`. */
function coerceToType(value: unknown, type: TypeName | undefined): unknown {
  if (type === 'string') return coerceString(value) ?? value
  if (typeof value !== 'string') return value
  if (type === 'boolean' && /^(true|false)$/.test(value)) return value === 'true'
  const isNumeric = (type === 'integer' || type === 'number') && /^-?\d+(\.\d+)?$/.test(value)
  return isNumeric ? Number(value) : value
}

/** Reads `enum` or `const`. Returns undefined if they are missing or cannot be used. */
export function readEnum(
  raw: JsonObject,
  types: TypeName[],
  diagnostics: DiagnosticCollector,
): Schema | undefined {
  const declared = raw.const !== undefined ? [raw.const] : raw.enum
  if (declared == null) return undefined
  const site = [raw, raw.const === undefined ? 'enum' : 'const'] as const
  if (!Array.isArray(declared) || declared.length === 0) {
    const message = 'This `enum` is not a list of values, so it is ignored.'
    return diagnostics.warn('loose-schema', site, message, 'List at least one value, or remove it.')
  }
  // TypeScript has no literal type for Infinity or NaN.
  if (declared.some((value) => typeof value === 'number' && !Number.isFinite(value))) {
    return undefined
  }

  const nonNullTypes = types.filter((type) => type !== 'null')
  const values = declared.map((value) =>
    coerceToType(value, nonNullTypes.length === 1 ? nonNullTypes[0] : undefined),
  )
  if (values.some((value, index) => value !== declared[index])) {
    const message = `Some values are not of the type "${nonNullTypes[0]}", and are read as if they were.`
    diagnostics.warn('loose-schema', site, message, 'Check the quotes around the values.')
  }
  const members: EnumSchema = { kind: 'enum', ...readEnumMembers(raw, values) }
  if (members.values.length === 0) return NULL
  const schema = isMarkedAsFlags(raw) ? toFlagsSchema(members, raw.format) : members
  return values.includes(null) ? toNullable(schema) : schema
}

/**
 * Warns if `default` or `example` has the wrong type. That is the common mistake, so nothing else
 * is checked.
 */
export function checkDefaultAndExample(
  raw: JsonObject,
  { kind }: Schema,
  diagnostics: DiagnosticCollector,
): void {
  if (kind !== 'number' && kind !== 'boolean') return
  for (const keyword of ['default', 'example']) {
    const value = raw[keyword]
    if (value == null || typeof coerceToType(value, kind) === kind) continue
    diagnostics.warn(
      'bad-example',
      [raw, keyword],
      `The ${keyword} is not a ${kind}, but its schema says that it should be.`,
      `Correct the ${keyword} or the \`type\`.`,
    )
  }
}
