import type { NamedSchema } from '../../model/api.ts'
import type { NumberSchema, ObjectSchema, Schema, StringSchema } from '../../model/schema.ts'
import type { Codecs } from '../convert/index.ts'
import { printRegExp } from '../patterns.ts'
import type { SchemaIndex } from '../schema-index.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral } from '../text.ts'

/** The keywords that are copied into a mock schema unchanged. */
const COPIED_KEYWORDS = new Set([
  'kind',
  'format',
  'minLength',
  'maxLength',
  'integer',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'values',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
])

export interface MockContext extends SchemaIndex {
  codecs: Codecs | undefined
}

type Entry = [key: string, code: string | undefined]

/** Returns the variable that holds a mock schema. No import or export starts with `_`. */
export const toMockSchemaName = ({ name }: NamedSchema): string => `_${name}`

/** Prints the values that a mock prefers: the examples, and a truthy string or number default. */
function printExamples(schema: Schema): string | undefined {
  const examples = [...(schema.examples ?? [])]
  if (schema.kind === 'number' || schema.kind === 'string') {
    examples.push(...[schema.default].flat().filter(Boolean))
  }
  return examples.length > 0 ? toJsonLiteral(examples) : undefined
}

function listObjectEntries(
  { properties, patterns = [], additional }: ObjectSchema,
  print: (schema: Schema) => string,
): Entry[] {
  const required = properties.filter((property) => property.required).map(({ name }) => name)
  const patternPairs: string[] = []
  for (const { pattern, schema } of patterns) {
    const regExp = printRegExp(pattern)
    if (regExp) patternPairs.push(`[${regExp}, ${print(schema)}]`)
  }
  return [
    ['properties', toObjectLiteral(properties.map(({ name, schema }) => [name, print(schema)]))],
    ['required', required.length > 0 ? toJsonLiteral(required) : undefined],
    ['patterns', patternPairs.length > 0 ? `[${patternPairs.join(', ')}]` : undefined],
    ['additional', additional && print(additional)],
  ]
}

/** Lists what a value needs beyond its schema, so that its codec can read it. */
function listConversionEntries(schema: StringSchema | NumberSchema, codecs: Codecs): Entry[] {
  const { kind, convert } = schema
  if (!convert) return []
  const entries: Entry[] = []
  if (convert.module) entries.push(['reader', `${codecs.getScalarCodec(schema)}()`])
  if (convert.to === kind || convert.to === 'Date') return entries
  if (kind === 'string') {
    return schema.pattern ? entries : [...entries, ['pattern', '/^-?\\d+$/']]
  }
  return [...entries, ['isExact', 'true'], ['integer', schema.integer ? undefined : 'true']]
}

/** Prints a schema as the data from which the runtime creates mock values. */
export function printMockSchema(schema: Schema, context: MockContext): string {
  const { named, codecs } = context
  const print = (child: Schema) => printMockSchema(child, context)
  const printArray = (children: Schema[]) => `[${children.map(print).join(', ')}]`

  const examples = printExamples(schema)
  if (schema.kind === 'ref') {
    const name = toMockSchemaName(named.get(schema.id) as NamedSchema)
    return examples ? `{ kind: 'intersection', members: [${name}], examples: ${examples} }` : name
  }

  const entries: Entry[] = []
  for (const [key, value] of Object.entries(schema)) {
    if (COPIED_KEYWORDS.has(key) && value !== undefined) entries.push([key, toJsonLiteral(value)])
  }
  if (schema.kind === 'string') entries.push(['pattern', printRegExp(schema.pattern)])
  if (codecs && 'convert' in schema) entries.push(...listConversionEntries(schema, codecs))
  if ('flags' in schema && schema.flags)
    entries.push(['values', toJsonLiteral(schema.flags.values)])
  if (schema.kind === 'array') {
    entries.push(['prefix', schema.prefix && printArray(schema.prefix)])
    entries.push(['items', print(schema.items)])
  }
  if (schema.kind === 'union' && schema.exclusive && !schema.discriminator) {
    entries.push(['exclusive', 'true'])
  }
  if ('members' in schema) entries.push(['members', printArray(schema.members)])
  if (schema.kind === 'object') entries.push(...listObjectEntries(schema, print))
  return toSparseObjectLiteral([...entries, ['examples', examples]]) as string
}
