import type { NamedSchema } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { printRegExp } from '../patterns.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral } from '../text.ts'

/** The keywords that the runtime has as they are. */
const COPIED_KEYWORDS = new Set(
  'kind format minLength maxLength integer minimum maximum exclusiveMinimum exclusiveMaximum multipleOf values minItems maxItems uniqueItems minProperties maxProperties'.split(
    ' ',
  ),
)

/** No export starts with `_`, and no import. */
export const toMockSchemaName = ({ name }: NamedSchema): string => `_${name}`

/** Writes a schema as the data that the runtime makes mocks from. */
export function printMockSchema(schema: Schema, named: Map<string, NamedSchema>): string {
  const of = (inner: Schema) => printMockSchema(inner, named)
  const list = (inner: Schema[] | undefined) => inner && `[${inner.map(of).join(', ')}]`
  const samples = [
    ...(schema.examples ?? []),
    ...(schema.kind === 'number' || schema.kind === 'string'
      ? [schema.default ?? []].flat().filter(Boolean)
      : []),
  ]
  const examples = samples.length > 0 ? toJsonLiteral(samples) : undefined
  if (schema.kind === 'ref') {
    const name = toMockSchemaName(named.get(schema.id) as NamedSchema)
    return examples ? `{ kind: 'intersection', members: [${name}], examples: ${examples} }` : name
  }

  const entries = Object.entries(schema).flatMap(([key, value]): [string, string | undefined][] =>
    COPIED_KEYWORDS.has(key) && value !== undefined ? [[key, toJsonLiteral(value)]] : [],
  )
  if (schema.kind === 'string') entries.push(['pattern', printRegExp(schema.pattern)])
  if (schema.kind === 'array')
    entries.push(['prefix', list(schema.prefix)], ['items', of(schema.items)])
  if (schema.kind === 'union' && schema.exclusive && !schema.discriminator)
    entries.push(['exclusive', 'true'])
  if ('members' in schema) entries.push(['members', list(schema.members)])
  if (schema.kind === 'object') {
    const { properties, patterns = [], additional } = schema
    const required = properties.filter((property) => property.required).map(({ name }) => name)
    const compiled = patterns.flatMap(({ pattern, schema: value }) =>
      printRegExp(pattern) ? `[${printRegExp(pattern)}, ${of(value)}]` : [],
    )
    entries.push(
      [
        'properties',
        toObjectLiteral(properties.map((property) => [property.name, of(property.schema)])),
      ],
      ['required', required.length > 0 ? toJsonLiteral(required) : undefined],
      ['patterns', compiled.length > 0 ? `[${compiled.join(', ')}]` : undefined],
      ['additional', additional && of(additional)],
    )
  }
  return toSparseObjectLiteral([...entries, ['examples', examples]]) as string
}
