// Prints where in a body React Native's `{ uri, name, type }` stands for a file.
import { isBinary, listLeaves, type SchemaTable } from '../../ir/schemas/walk.ts'
import type { Api } from '../../model/api.ts'
import type { Body } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { memoize } from '../../utils/memoize.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toStringLiteral } from '../text.ts'

const getSchemaTable = memoize((api: Api): SchemaTable => indexSchemas(api.schemas).table)

/** Lists the concrete schemas of a value, with an array standing for its items. */
const listItemSchemas = (schema: Schema, table: SchemaTable): Schema[] =>
  listLeaves(schema, table).flatMap((leaf) =>
    leaf.kind === 'array'
      ? [...(leaf.prefix ?? []), leaf.items].flatMap((item) => listLeaves(item, table))
      : leaf,
  )

/** Chooses the runtime's `UriFileRule` for a value that may match any of these schemas. */
function chooseRule(schemas: Schema[]): string {
  const hasObject = schemas.some(({ kind }) => kind === 'object')
  if (!schemas.some(isBinary)) return hasObject ? 'never' : 'local'
  return hasObject || schemas.some(({ kind }) => kind === 'unknown') ? 'local' : 'always'
}

/** Groups the schemas of a body's fields by name, with `*` for the fields that have no own schema. */
function groupFieldSchemas(bodySchemas: Schema[], table: SchemaTable): Map<string, Schema[]> {
  const fields = new Map<string, Schema[]>()
  for (const object of bodySchemas.filter((schema) => schema.kind === 'object')) {
    const others = object.additional ? [{ name: '*', schema: object.additional }] : []
    for (const { name, schema } of [...object.properties, ...others]) {
      fields.set(name, [...(fields.get(name) ?? []), ...listItemSchemas(schema, table)])
    }
  }
  return fields
}

/** Wraps the encoder of a body that can hold a file. Any other encoder is returned as it is. */
export function printUriFileWrapper(
  encoder: string | undefined,
  { contents }: Body,
  api: Api,
  imports: RuntimeImports,
): string | undefined {
  const formats = contents.map(({ format }) => format)
  if (!formats.includes('multipart') && !formats.includes('binary')) return encoder
  const table = getSchemaTable(api)
  const schemas = contents.flatMap(({ schema }) => listItemSchemas(schema, table))
  const fields = groupFieldSchemas(schemas, table)
  const defaultRule = chooseRule(fields.get('*') ?? [])
  const fieldRules = [...fields].map(([name, fieldSchemas]) => {
    const rule = chooseRule(fieldSchemas)
    const isDefault = rule === (name === '*' ? 'local' : defaultRule)
    return [name, isDefault ? undefined : toStringLiteral(rule)] as const
  })
  return imports.call(
    'http/serializers/uri-files',
    'withUriFiles',
    encoder,
    toSparseObjectLiteral(fieldRules),
    formats.includes('binary') ? toStringLiteral(chooseRule(schemas)) : undefined,
  )
}
