// Reads flag enums, whose values may be combined: 3 for `1 | 2`, or `'Read, Write'` for strings.
import type { EnumSchema, NumberSchema, Schema, StringSchema } from '../../../model/schema.ts'
import { getOwn, isTrue, type JsonObject } from '../../../utils/json.ts'

/** `x-enumFlags` is NSwag's mark, and `x-ms-enum-flags` is that of Kiota and Microsoft Graph. */
export const isMarkedAsFlags = (raw: JsonObject): boolean =>
  [
    raw['x-enumFlags'],
    raw['x-enum-flags'],
    raw['x-flags'],
    getOwn(raw['x-ms-enum-flags'], 'isFlags'),
  ].some(isTrue)

function describeSums(values: number[], format: unknown): NumberSchema {
  const schema: NumberSchema = { kind: 'number', integer: true }
  if (typeof format === 'string') schema.format = format
  // A negative flag, such as `All = -1`, sets bits that no bound can describe.
  if (values.some((value) => value < 0)) return schema
  const allBits = values.reduce((bits, value) => bits | BigInt(value), 0n)
  return { ...schema, minimum: 0, maximum: Number(allBits) }
}

/** .NET puts a comma and a space between the names, and OData only a comma. */
function describeLists(values: string[]): StringSchema {
  const name = values.map((value) => value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')
  return { kind: 'string', pattern: `^(?:${name})(?:, ?(?:${name}))*$` }
}

/** Widens an enum to all combinations of its values, if they are integers or strings. */
export function toFlagsSchema(schema: EnumSchema, format: unknown): Schema {
  const { kind: _kind, ...flags } = schema
  const { values } = schema
  if (values.every((value) => typeof value === 'string')) return { ...describeLists(values), flags }
  if (!values.every(Number.isInteger)) return schema
  return { ...describeSums(values as number[], format), flags }
}
