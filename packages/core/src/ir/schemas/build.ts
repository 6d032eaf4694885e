// Constructors for IR schemas. They simplify as they build: nested unions are flattened, and the
// parts of an intersection are merged where possible.
import type {
  Annotations,
  ArraySchema,
  EnumSchema,
  ObjectSchema,
  Property,
  Schema,
  UnionSchema,
} from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'

export const UNKNOWN: Schema = { kind: 'unknown' }
export const NEVER: Schema = { kind: 'never' }
export const NULL: Schema = { kind: 'null' }
export const STRING: Schema = { kind: 'string' }
export const BINARY: Schema = { kind: 'binary' }

/** Keywords are listed one by one, here and below, because that is much faster than a loop. */
function copyAnnotations<Target extends Annotations>(source: Annotations, target: Target): Target {
  const { title, description, deprecated, examples, readOnly, writeOnly } = source
  if (title !== undefined) target.title = title
  if (description !== undefined) target.description = description
  if (deprecated) target.deprecated = deprecated
  if (source.default !== undefined) target.default = source.default
  if (examples) target.examples = examples
  if (readOnly) target.readOnly = readOnly
  if (writeOnly) target.writeOnly = writeOnly
  return target
}

const hasAnnotations = (source: Annotations): boolean =>
  (source.description ??
    source.title ??
    source.examples ??
    source.deprecated ??
    source.readOnly ??
    source.writeOnly ??
    source.default) !== undefined

export const pickAnnotations = (schema: Annotations): Annotations => copyAnnotations(schema, {})

export function omitAnnotations(schema: Schema): Schema {
  const annotations = pickAnnotations(schema)
  return Object.fromEntries(
    Object.entries(schema).filter(([key]) => !(key in annotations)),
  ) as Schema
}

/** Returns `schema` with the annotations of `source`, which override its own. */
export const annotate = (schema: Schema, source: Annotations): Schema =>
  hasAnnotations(source) ? copyAnnotations(source, Object.assign({}, schema)) : schema

/** Returns a key that is equal for references to one schema, and for bare schemas of one kind. */
function getMemberKey(member: Schema): string | Schema {
  if (member.kind === 'ref') return member.id
  return Object.keys(member).length === 1 ? member.kind : member
}

function dedupeMembers(members: Schema[]): Schema[] {
  const seen = new Set<string | Schema>()
  return members.filter((member) => {
    const key = getMemberKey(member)
    if (seen.has(key)) return false
    seen.add(key)
    return true
  })
}

export function createUnion(schemas: Schema[]): Schema {
  const [first] = schemas
  if (schemas.length === 1 && first && first.kind !== 'union' && first.kind !== 'never') {
    return first
  }
  const flat = schemas.flatMap((schema) =>
    schema.kind === 'union' && !schema.discriminator && !schema.exclusive ? schema.members : schema,
  )
  const members = dedupeMembers(flat.filter(({ kind }) => kind !== 'never'))
  if (members.length <= 1) return members[0] ?? NEVER
  return members.find(({ kind }) => kind === 'unknown') ?? { kind: 'union', members }
}

export function toNullable(schema: Schema): Schema {
  if (schema.kind === 'object' || schema.kind === 'string' || schema.kind === 'enum') {
    return copyAnnotations<Schema>(schema, { kind: 'union', members: [schema, NULL] })
  }
  if (schema.kind !== 'union') return annotate(createUnion([schema, NULL]), schema)
  return { ...schema, members: dedupeMembers([...schema.members, NULL]) }
}

/** Returns `T` for the union `T | null`, and any other schema unchanged. */
export function stripNull(schema: Schema): Schema {
  if (schema.kind !== 'union' || schema.discriminator) return schema
  const others = schema.members.filter(({ kind }) => kind !== 'null')
  return others.length === 1 ? (others[0] as Schema) : schema
}

export const createObject = (properties: Property[]): ObjectSchema => ({
  kind: 'object',
  properties,
})

const isOpenObject = (schema: Schema): schema is ObjectSchema =>
  schema.kind === 'object' && !schema.additional && !schema.patterns

const isPlainArray = (schema: Schema): schema is ArraySchema =>
  schema.kind === 'array' && !schema.prefix

function mergeObjects(first: ObjectSchema, second: ObjectSchema): ObjectSchema {
  const properties = new Map(first.properties.map((property) => [property.name, property]))
  for (const { name, required, schema } of second.properties) {
    const earlier = properties.get(name)
    properties.set(name, {
      name,
      required: required || !!earlier?.required,
      schema: earlier ? createIntersection([earlier.schema, schema]) : schema,
    })
  }
  return { ...first, ...second, properties: [...properties.values()] }
}

const enumMatchesKind = ({ values }: EnumSchema, { kind }: Schema): boolean =>
  values.every((value) => typeof value === kind)

/** Merges a constraint, such as a `minimum`, into every member of a union, if all can take it. */
function mergeIntoMembers(union: UnionSchema, other: Schema): Schema | undefined {
  const members = union.members.flatMap((member) => mergeSchemas(member, other) ?? [])
  return members.length === union.members.length ? { ...union, members } : undefined
}

/** Merges two schemas into one that means both. Returns undefined if that is not simple. */
function mergeSchemas(first: Schema, second: Schema): Schema | undefined {
  if (isOpenObject(first) && isOpenObject(second)) return mergeObjects(first, second)
  const [left, right] = [stripNull(first), stripNull(second)]
  if (isPlainArray(left) && isPlainArray(right)) {
    const array = { ...left, ...right, items: createIntersection([left.items, right.items]) }
    return left !== first && right !== second ? toNullable(array) : array
  }
  if (first.kind === 'enum' && second.kind === 'enum') {
    const values = first.values.filter((value) => second.values.includes(value))
    return values.length > 0 ? { kind: 'enum', values: unique(values) } : undefined
  }
  if (first.kind === 'union' && second.kind !== 'object') return mergeIntoMembers(first, second)
  if (first.kind === 'enum' && enumMatchesKind(first, second)) return first
  if (second.kind === 'enum' && enumMatchesKind(second, first)) return second
  if (first.kind !== second.kind) return undefined
  const isScalar = ['string', 'number', 'boolean', 'binary', 'null'].includes(first.kind)
  if (!isScalar) return undefined
  const merged = { ...first, ...second }
  // The type is declared if either part declares it.
  if ('implied' in merged && !('implied' in first && 'implied' in second)) delete merged.implied
  return merged
}

/** Merges a schema into the first member that can take it, or else appends it. */
function addIntersectionMember(members: Schema[], schema: Schema): void {
  for (let index = 0; index < members.length; index++) {
    const combined = mergeSchemas(members[index] as Schema, schema)
    if (combined) {
      members[index] = combined
      return
    }
  }
  members.push(schema)
}

export function createIntersection(schemas: Schema[]): Schema {
  const flat = schemas.flatMap((schema) =>
    schema.kind === 'intersection' ? schema.members : schema,
  )
  if (flat.some(({ kind }) => kind === 'never')) return NEVER
  const members: Schema[] = []
  for (const schema of dedupeMembers(flat.filter(({ kind }) => kind !== 'unknown'))) {
    addIntersectionMember(members, schema)
  }
  const result: Schema =
    members.length > 1 ? { kind: 'intersection', members } : (members[0] ?? UNKNOWN)
  return schemas.reduce(annotate, result)
}
