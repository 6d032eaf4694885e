// Decides which strings and numbers the `convert` option turns into another type.
import type { ConvertOptions } from '../../config/convert-options.ts'
import type {
  Conversion,
  NumberSchema,
  Schema,
  StringSchema,
  UnionSchema,
} from '../../model/schema.ts'
import { getOwn } from '../../utils/json.ts'
import { annotate } from '../schemas/build.ts'
import { mapChildren } from '../schemas/walk.ts'

/** OpenAPI's two formats, and those that specs made from Protocol Buffers use. */
const INT64_FORMAT = /^([us]?int64|s?fixed64)$/

function findConversion(
  { kind, format = '', flags }: StringSchema | NumberSchema,
  { dates, int64, formats }: ConvertOptions,
): Conversion | undefined {
  if (flags) return undefined
  const module = getOwn(formats, format) as string | undefined
  const isInt64 = !!int64 && INT64_FORMAT.test(format) && (kind === 'number' || int64 === 'bigint')
  if (isInt64) return module === undefined ? { to: int64 } : { to: int64, module }
  if (module !== undefined) return { to: kind, module }
  return dates && kind === 'string' && format === 'date-time' ? { to: 'Date' } : undefined
}

/** Whether a pattern allows numerals and nothing else. The samples are too short to be slow. */
function isNumeralPattern(pattern: string): boolean {
  try {
    const regExp = new RegExp(pattern)
    const matches = (text: string) => regExp.test(text)
    return (
      ['1', '42'].every(matches) && !['a', '1a', 'a1', '1-1', '1 1', '1,1', '1.1.1'].some(matches)
    )
  } catch {
    return false
  }
}

const allowDigits = (number: NumberSchema): NumberSchema => ({
  ...number,
  convert: { to: 'number', ...number.convert, isAlsoString: true },
})

/** Replaces a union of a number and its digits with the number alone. */
function mergeNumericString(union: UnionSchema): Schema {
  const number = union.members.find((member) => member.kind === 'number')
  if (!number || number.convert?.module) return union
  const isDigits = (member: Schema): boolean =>
    member.kind === 'string' &&
    (member.pattern === undefined
      ? !!member.format && member.format === number.format
      : isNumeralPattern(member.pattern))
  if (!union.members.some(isDigits)) return union
  const merged = allowDigits(number)
  const members = union.members
    .filter((member) => !isDigits(member))
    .map((member) => (member === number ? merged : member))
  return members.length > 1 ? { ...union, members } : annotate(merged, union)
}

/** Returns the schema with `convert` set on each string and number that is converted. */
export function markConversions(root: Schema, options: ConvertOptions): Schema {
  function visit(schema: Schema): Schema {
    if (schema.kind === 'string' || schema.kind === 'number') {
      const convert = findConversion(schema, options)
      const marked = convert ? { ...schema, convert } : schema
      // OpenAPI 3.0 has no list of types, so there ASP.NET leaves the type of a number out.
      const isNumeric = options.numericStrings && marked.kind === 'number' && marked.implied
      return isNumeric && !convert?.module ? allowDigits(marked) : marked
    }
    const marked = mapChildren(schema, visit)
    return options.numericStrings && marked.kind === 'union' ? mergeNumericString(marked) : marked
  }
  return visit(root)
}
