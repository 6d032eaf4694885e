// What `useFormAction` needs to turn a form's texts into a body.
import type { FormShape, ObjectShape } from '@openapi-hooks/runtime/forms/shape'
import { listLeaves, listProperties, type SchemaTable } from '../../ir/schemas/walk.ts'
import type { Api, Operation } from '../../model/api.ts'
import type { ObjectSchema, Schema } from '../../model/schema.ts'
import { indexSchemas } from '../schema-index.ts'
import { toJsonLiteral } from '../text.ts'

/** Levels of objects and lists. A body that has too many fields at one depth gets the next. */
const DEPTHS = [5, 3, 2]
const MAX_FIELDS = 200

interface Walk {
  table: SchemaTable
  fieldsLeft: number
}

/** Many operations take the same named schema. */
const caches = new WeakMap<Api, { table: SchemaTable; texts: Map<unknown, string> }>()

const toUnion = (members: Schema[]): Schema =>
  members.length === 1 ? (members[0] as Schema) : { kind: 'union', members }

const listValueTypes = (leaf: Schema): string[] =>
  leaf.kind === 'enum' ? leaf.values.map((value) => typeof value) : [leaf.kind]

/** Undefined where nothing but a value will do, so that the server reports it as missing. */
function getBlankValue(schema: Schema, shape: FormShape, table: SchemaTable): unknown {
  const leaves = listLeaves(schema, table)
  if (shape === 'boolean') return false
  if (typeof shape === 'object' && 'items' in shape) return []
  if (leaves.some(({ kind }) => kind === 'null')) return null
  return shape === 'text' && leaves.some(({ kind }) => kind === 'string') ? '' : undefined
}

function buildObjectShape(
  whole: Schema,
  objects: ObjectSchema[],
  depth: number,
  walk: Walk,
): FormShape {
  const schemas = new Map<string, Schema[]>()
  for (const { name, schema } of objects.flatMap(({ properties }) => properties))
    if (!schemas.get(name)?.push(schema)) schemas.set(name, [schema])
  walk.fieldsLeft -= schemas.size
  if (walk.fieldsLeft < 0) return {}

  const required = listProperties(whole, walk.table).filter((property) => property.required)
  const additional = objects.flatMap((object) => object.additional ?? [])
  const other = additional.length > 0 ? buildFormShape(toUnion(additional), depth, walk) : 'text'
  const fields: [string, FormShape][] = []
  const blank: [string, unknown][] = []
  for (const [name, members] of schemas) {
    const shape = buildFormShape(toUnion(members), depth, walk)
    if (!isDefaultShape(shape) || !isDefaultShape(other) || /[.[]/.test(name))
      fields.push([name, shape])
    if (!required.some((property) => property.name === name)) continue
    const value = getBlankValue(toUnion(members), shape, walk.table)
    if (value !== undefined) blank.push([name, value])
  }
  const shape: ObjectShape = {}
  if (fields.length > 0) shape.fields = Object.fromEntries(fields)
  if (!isDefaultShape(other)) shape.other = other
  if (blank.length > 0) shape.blank = Object.fromEntries(blank)
  return shape
}

/** The runtime reads these rightly without being told. */
const isDefaultShape = (shape: FormShape): boolean =>
  typeof shape === 'string' ? shape === 'text' : Object.keys(shape).length === 0

function buildFormShape(schema: Schema, depth: number, walk: Walk): FormShape {
  if (walk.fieldsLeft < 0) return {}
  const leaves =
    schema.kind === 'ref' || 'members' in schema ? listLeaves(schema, walk.table) : [schema]
  const objects = leaves.filter((leaf) => leaf.kind === 'object')
  const strings = leaves.filter((leaf) => leaf.kind === 'string')
  const items = leaves.flatMap((leaf) =>
    leaf.kind === 'array' ? [leaf.items, ...(leaf.prefix ?? [])] : [],
  )
  const types = leaves.flatMap(listValueTypes)
  if (items.length > 0 && depth > 0)
    return { items: buildFormShape(toUnion(items), depth - 1, walk) }
  if (objects.length > 0) return depth > 1 ? buildObjectShape(schema, objects, depth - 1, walk) : {}
  if (strings.some(({ format }) => format === 'date-time')) return 'date-time'
  // Beside free text a number stays text, but beside listed words such as `auto` it is a number.
  if (strings.length > 0) return 'text'
  if (types.includes('number')) return 'number'
  return types.includes('boolean') && !types.includes('string') ? 'boolean' : 'text'
}

function printSchemaShape(schema: Schema, table: SchemaTable): string {
  if (listLeaves(schema, table).every(({ kind }) => kind === 'unknown')) return '{}'

  let shape: FormShape = {}
  for (const depth of DEPTHS) {
    const walk = { table, fieldsLeft: depth === DEPTHS.at(-1) ? Infinity : MAX_FIELDS }
    shape = buildFormShape(schema, depth, walk)
    if (walk.fieldsLeft >= 0) break
  }
  return toJsonLiteral(shape)
}

/** The shape of an operation's body, or undefined when it takes none. */
export function printFormShape({ body }: Operation, api: Api): string | undefined {
  if (!body) return undefined
  const memo = caches.get(api) ?? {
    table: indexSchemas(api.schemas).table,
    texts: new Map(),
  }
  caches.set(api, memo)
  const { schema } = body.contents[0]
  const key = schema.kind === 'ref' ? schema.id : schema
  const text = memo.texts.get(key) ?? printSchemaShape(schema, memo.table)
  memo.texts.set(key, text)
  return text
}
