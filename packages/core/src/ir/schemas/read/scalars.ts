import { isJson, isText } from '@openapi-hooks/runtime/http/media-type'
import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import type { Annotations, NumberSchema, Schema, StringSchema } from '../../../model/schema.ts'
import { isObject, isTrue, type JsonObject, toText, toTextArray } from '../../../utils/json.ts'
import { BINARY, NULL, nullable } from '../build.ts'
import { sourceOf } from '../patterns.ts'
import type { TypeName } from './types.ts'

export const numberOf = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined

/** Copies the numeric keywords that are given. */
export function withBounds<Target extends Schema>(
  target: Target,
  raw: JsonObject,
  keywords: readonly (keyof Target & string)[],
): Target {
  for (const keyword of keywords) {
    const bound = numberOf(raw[keyword])
    if (bound !== undefined) Object.assign(target, { [keyword]: bound })
  }
  return target
}

export function readAnnotations(raw: JsonObject): Annotations {
  const { title, description, example, examples } = raw
  const found: Annotations = {}
  if (toText(title)) found.title = toText(title)
  if (toText(description)) found.description = toText(description)
  if (isTrue(raw.deprecated)) found.deprecated = true
  if (raw.default !== undefined) found.default = raw.default
  if (Array.isArray(examples) && examples.length > 0) found.examples = examples
  else if (example !== undefined) found.examples = [example]
  if (isTrue(raw.readOnly)) found.readOnly = true
  else if (isTrue(raw.writeOnly)) found.writeOnly = true
  return found
}

function holdsBytes({ format, contentMediaType, contentEncoding }: JsonObject): boolean {
  if (format === 'binary' || contentEncoding === 'binary') return true
  const type = toText(contentMediaType)
  const isEncoded = contentEncoding || format === 'byte' || format === 'base64'
  return !!type && !isEncoded && !isJson(type) && !isText(type)
}

export function readString(raw: JsonObject, content: Schema | undefined): Schema {
  if (holdsBytes(raw)) return BINARY
  const schema = withBounds<StringSchema>({ kind: 'string' }, raw, ['minLength', 'maxLength'])
  if (typeof raw.format === 'string') schema.format = raw.format
  if (typeof raw.pattern === 'string') schema.pattern = sourceOf(raw.pattern)
  if (content) schema.content = content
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
  const schema = withBounds<NumberSchema>({ kind: 'number' }, raw, NUMBER_BOUNDS)
  if (isInteger) schema.integer = true
  if (typeof raw.format === 'string') schema.format = raw.format
  // Before OpenAPI 3.1, these two are flags on the plain bounds.
  if (raw.exclusiveMinimum === true) {
    Object.assign(schema, { exclusiveMinimum: schema.minimum, minimum: undefined })
  }
  if (raw.exclusiveMaximum === true) {
    Object.assign(schema, { exclusiveMaximum: schema.maximum, maximum: undefined })
  }
  return schema
}

/** Undoes what missing or extra quotes did to a value of a known type. */
function coerced(value: unknown, type: TypeName | undefined): unknown {
  if (type === 'string') return toText(value) ?? value
  if (typeof value !== 'string') return value
  if (type === 'boolean' && /^(true|false)$/.test(value)) return value === 'true'
  const isNumeric = (type === 'integer' || type === 'number') && /^-?\d+(\.\d+)?$/.test(value)
  return isNumeric ? Number(value) : value
}

function labelsOf(raw: JsonObject): string[] {
  const microsoft = raw['x-ms-enum']
  const described = isObject(microsoft) && Array.isArray(microsoft.values) ? microsoft.values : []
  const names = described.map((entry) => (isObject(entry) ? entry.name : undefined))
  return toTextArray(raw['x-enum-varnames'] ?? raw['x-enumNames'] ?? raw['x-enum-names'] ?? names)
}

/** Reads `enum` or `const`, and gives undefined when they allow any value of the type. */
export function readEnum(
  raw: JsonObject,
  types: TypeName[],
  diagnostics: DiagnosticCollector,
): Schema | undefined {
  const written = raw.const !== undefined ? [raw.const] : raw.enum
  if (written == null) return undefined
  const site = [raw, raw.const === undefined ? 'enum' : 'const'] as const
  if (!Array.isArray(written) || written.length === 0) {
    return diagnostics.warn('loose-schema', site, '`enum` is no list of values, and is ignored.')
  }
  // No type can name Infinity or NaN.
  if (written.some((value) => typeof value === 'number' && !Number.isFinite(value)))
    return undefined

  const others = types.filter((type) => type !== 'null')
  const all = written.map((value) => coerced(value, others.length === 1 ? others[0] : undefined))
  if (all.some((value, index) => value !== written[index])) {
    const message = `Some values are not of the type "${others[0]}", and are read as if they were.`
    diagnostics.warn('loose-schema', site, message)
  }
  const labels = labelsOf(raw)
  const labelled = new Map(all.map((value, index) => [value, labels[index] ?? '']))
  const hasNull = labelled.delete(null)
  if (labelled.size === 0) return NULL
  const schema: Schema = { kind: 'enum', values: [...labelled.keys()] }
  if ([...labelled.values()].every(Boolean)) schema.labels = [...labelled.values()]
  return hasNull ? nullable(schema) : schema
}

/** Checks no more than the kind of value, which is where examples and defaults go wrong. */
export function checkSamples(
  raw: JsonObject,
  { kind }: Schema,
  diagnostics: DiagnosticCollector,
): void {
  if (kind !== 'number' && kind !== 'boolean') return
  for (const keyword of ['default', 'example']) {
    const value = raw[keyword]
    if (value == null || typeof coerced(value, kind) === kind) continue
    diagnostics.warn(
      'bad-example',
      [raw, keyword],
      `The ${keyword} is not a ${kind}, as its schema is.`,
    )
  }
}
