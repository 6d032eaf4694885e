// Builds the table that tells `useFormAction` how to turn a form's strings into a request body.
import type { ScalarShape } from '@openapi-hooks/runtime/forms/shape'
import {
  listLeaves,
  listProperties,
  listValueTypes,
  type SchemaTable,
} from '../../ir/schemas/walk.ts'
import type { Api, Operation } from '../../model/api.ts'
import type { NumberSchema, ObjectSchema, Schema, StringSchema } from '../../model/schema.ts'
import { isObject } from '../../utils/json.ts'
import type { Codecs } from '../convert/index.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toJsonLiteral, toObjectLiteral } from '../text.ts'

/** The runtime's `FormShape`, with a function that prints each decoder in the decoder's place. */
type FormShape = ScalarShape | DecoderPrinter | { items: FormShape } | ObjectShape

interface ObjectShape {
  fields?: Record<string, FormShape>
  other?: FormShape
  blank?: Record<string, unknown>
}

interface DecoderContext {
  codecs: Codecs
  imports: RuntimeImports
}

type DecoderPrinter = (context: DecoderContext) => string

/** The nesting depths to try, in order. A body with too many fields at one depth gets the next. */
const DEPTHS = [5, 3, 2]
const MAX_FIELDS = 200

interface WalkState {
  table: SchemaTable
  fieldsLeft: number
}

/** Printed shapes are cached, because many operations take the same named schema. */
const caches = new WeakMap<
  Api | RuntimeImports,
  { table: SchemaTable; printed: Map<unknown, string> }
>()

const toUnion = (members: Schema[]): Schema =>
  members.length === 1 ? (members[0] as Schema) : { kind: 'union', members }

/**
 * Returns the value to send for a required field that was left empty. Returns undefined when the
 * field has no empty value, so that the server reports it as missing.
 */
function getBlankValue(schema: Schema, shape: FormShape, table: SchemaTable): unknown {
  const leaves = listLeaves(schema, table)
  if (shape === 'boolean') return false
  if (typeof shape === 'object' && 'items' in shape) return []
  if (leaves.some(({ kind }) => kind === 'null')) return null
  if (leaves.some(({ kind }) => kind === 'binary')) return undefined
  return shape === 'text' && leaves.some(({ kind }) => kind === 'string') ? '' : undefined
}

function buildObjectShape(
  parent: Schema,
  objects: ObjectSchema[],
  depth: number,
  walk: WalkState,
): FormShape {
  const schemasByName = new Map<string, Schema[]>()
  for (const { name, schema } of objects.flatMap(({ properties }) => properties)) {
    const sameName = schemasByName.get(name)
    if (sameName) sameName.push(schema)
    else schemasByName.set(name, [schema])
  }
  walk.fieldsLeft -= schemasByName.size
  if (walk.fieldsLeft < 0) return {}

  const required = listProperties(parent, walk.table).filter((property) => property.required)
  const additional = objects.flatMap((object) => object.additional ?? [])
  const other = additional.length > 0 ? buildFormShape(toUnion(additional), depth, walk) : 'text'
  const fields: [string, FormShape][] = []
  const blank: [string, unknown][] = []
  for (const [name, members] of schemasByName) {
    const shape = buildFormShape(toUnion(members), depth, walk)
    // The runtime would read an unlisted name such as `a.b` or `a[0]` as a nested field.
    const looksNested = /[.[]/.test(name)
    if (!isDefaultShape(shape) || !isDefaultShape(other) || looksNested) fields.push([name, shape])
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

/** Whether the runtime reads a field of this shape correctly by default, so it needs no entry. */
const isDefaultShape = (shape: FormShape): boolean =>
  typeof shape === 'object' ? Object.keys(shape).length === 0 : shape === 'text'

/** Returns the decoder for a field, if the app has another type for it than a form gives. */
function buildDecoder(leaves: Schema[]): DecoderPrinter | undefined {
  const scalars = leaves.filter((leaf) => leaf.kind === 'string' || leaf.kind === 'number')
  const isDecoded = ({ kind, convert }: StringSchema | NumberSchema) =>
    !!convert && (convert.to !== kind || !!convert.module)
  const decoded = scalars.find(isDecoded)
  if (!decoded) return undefined
  const { kind, format, convert } = decoded
  // In a union with any string, the text stays a string, unless it is a date.
  if (format !== 'date-time' && scalars.some((leaf) => leaf.kind === 'string' && !leaf.convert)) {
    return undefined
  }
  const isInt64 = convert?.to !== kind && convert?.to !== 'Date'
  const plainShape = kind === 'number' ? 'number' : format === 'date-time' ? format : 'text'
  const isOnlyType = leaves.every((leaf) => leaf.kind === 'null' || 'convert' in leaf)
  return ({ codecs, imports }) =>
    imports.call(
      'forms/decoders',
      'decodeField',
      codecs.getScalarCodec(decoded),
      `'${isInt64 ? 'int64' : plainShape}'`,
      convert?.module && isOnlyType ? 'true' : undefined,
    )
}

function buildFormShape(schema: Schema, depth: number, walk: WalkState): FormShape {
  if (walk.fieldsLeft < 0) return {}
  const leaves =
    schema.kind === 'ref' || 'members' in schema ? listLeaves(schema, walk.table) : [schema]
  const objects = leaves.filter((leaf) => leaf.kind === 'object')
  const strings = leaves.filter((leaf) => leaf.kind === 'string')
  const items = leaves.flatMap((leaf) =>
    leaf.kind === 'array' ? [leaf.items, ...(leaf.prefix ?? [])] : [],
  )
  const types = leaves.flatMap(listValueTypes)
  if (items.length > 0 && depth > 0) {
    return { items: buildFormShape(toUnion(items), depth - 1, walk) }
  }
  if (objects.length > 0) return depth > 1 ? buildObjectShape(schema, objects, depth - 1, walk) : {}
  const decoder = buildDecoder(leaves)
  if (decoder) return decoder
  if (strings.some(({ format }) => format === 'date-time')) return 'date-time'
  // In a union with any string, a number stays a string. With an enum such as `auto`, it is parsed.
  if (strings.length > 0) return 'text'
  if (types.includes('number')) return 'number'
  return types.includes('boolean') && !types.includes('string') ? 'boolean' : 'text'
}

/** Prints a shape, or a part of one. */
function printShape(shape: unknown, context: DecoderContext | undefined): string {
  if (typeof shape === 'function') return shape(context)
  if (!isObject(shape)) return toJsonLiteral(shape)
  return toObjectLiteral(
    Object.entries(shape).map(([key, part]) => [key, printShape(part, context)]),
  )
}

function printSchemaShape(schema: Schema, table: SchemaTable, context?: DecoderContext): string {
  if (listLeaves(schema, table).every(({ kind }) => kind === 'unknown')) return '{}'

  let shape: FormShape = {}
  for (const depth of DEPTHS) {
    const walk = { table, fieldsLeft: depth === DEPTHS.at(-1) ? Infinity : MAX_FIELDS }
    shape = buildFormShape(schema, depth, walk)
    if (walk.fieldsLeft >= 0) break
  }
  return printShape(shape, context)
}

/** Prints the form shape of an operation's body. Returns undefined when it has no body. */
export function printFormShape(
  { body }: Operation,
  api: Api,
  context?: DecoderContext,
): string | undefined {
  if (!body) return undefined
  // A decoder is imported as it is printed, so its code is good for one module only.
  const owner = context?.imports ?? api
  const cache = caches.get(owner) ?? {
    table: indexSchemas(api.schemas).table,
    printed: new Map(),
  }
  caches.set(owner, cache)
  const { schema } = body.contents[0]
  const key = schema.kind === 'ref' ? schema.id : schema
  const code = cache.printed.get(key) ?? printSchemaShape(schema, cache.table, context)
  cache.printed.set(key, code)
  return code
}
