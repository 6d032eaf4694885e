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

/** Keywords are named one by one here and below, which is far quicker than looping over a list. */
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

export const annotationsOf = (schema: Annotations): Annotations => copyAnnotations(schema, {})

/** Gives `schema` the annotations of `source`, over its own. */
export const annotated = (schema: Schema, source: Annotations): Schema =>
  hasAnnotations(source) ? copyAnnotations(source, Object.assign({}, schema)) : schema

function withoutRepeats(members: Schema[]): Schema[] {
  const seen = new Set<unknown>()
  return members.filter((member) => {
    const isBare = Object.keys(member).length === 1
    const identity = member.kind === 'ref' ? member.id : isBare ? member.kind : member
    return !seen.has(identity) && seen.add(identity)
  })
}

export function createUnion(schemas: Schema[]): Schema {
  const [first] = schemas
  if (schemas.length === 1 && first && first.kind !== 'union' && first.kind !== 'never')
    return first
  const flat = schemas.flatMap((schema) =>
    schema.kind === 'union' && !schema.discriminator && !schema.exclusive ? schema.members : schema,
  )
  const members = withoutRepeats(flat.filter(({ kind }) => kind !== 'never'))
  if (members.length <= 1) return members[0] ?? NEVER
  return members.find(({ kind }) => kind === 'unknown') ?? { kind: 'union', members }
}

export function nullable(schema: Schema): Schema {
  if (schema.kind === 'object' || schema.kind === 'string' || schema.kind === 'enum') {
    return copyAnnotations<Schema>(schema, { kind: 'union', members: [schema, NULL] })
  }
  if (schema.kind !== 'union') return annotated(createUnion([schema, NULL]), schema)
  return { ...schema, members: withoutRepeats([...schema.members, NULL]) }
}

/** The other member of a union with null, or else the schema itself. */
export function nonNull(schema: Schema): Schema {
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

const isList = (schema: Schema): schema is ArraySchema => schema.kind === 'array' && !schema.prefix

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

const fits = ({ values }: EnumSchema, { kind }: Schema): boolean =>
  values.every((value) => typeof value === kind)

/** A bound beside a choice holds for each of its members. */
function mergedIntoEach(choice: UnionSchema, other: Schema): Schema | undefined {
  const members = choice.members.flatMap((member) => merged(member, other) ?? [])
  return members.length === choice.members.length ? { ...choice, members } : undefined
}

/** One schema that means the same as the two together, where that is simple to say. */
function merged(first: Schema, second: Schema): Schema | undefined {
  if (isOpenObject(first) && isOpenObject(second)) return mergeObjects(first, second)
  const [left, right] = [nonNull(first), nonNull(second)]
  if (isList(left) && isList(right)) {
    const list = { ...left, ...right, items: createIntersection([left.items, right.items]) }
    return left !== first && right !== second ? nullable(list) : list
  }
  if (first.kind === 'enum' && second.kind === 'enum') {
    const values = first.values.filter((value) => second.values.includes(value))
    return values.length > 0 ? { kind: 'enum', values: unique(values) } : undefined
  }
  if (first.kind === 'union' && second.kind !== 'object') return mergedIntoEach(first, second)
  if (first.kind === 'enum' && fits(first, second)) return first
  if (second.kind === 'enum' && fits(second, first)) return second
  if (first.kind !== second.kind) return undefined
  const isScalar = ['string', 'number', 'boolean', 'binary', 'null'].includes(first.kind)
  return isScalar ? { ...first, ...second } : undefined
}

export function createIntersection(schemas: Schema[]): Schema {
  const flat = schemas.flatMap((schema) =>
    schema.kind === 'intersection' ? schema.members : schema,
  )
  if (flat.some(({ kind }) => kind === 'never')) return NEVER
  const members: Schema[] = []
  for (const schema of withoutRepeats(flat.filter(({ kind }) => kind !== 'unknown'))) {
    let both: Schema | undefined
    const index = members.findIndex((member) => {
      both = merged(member, schema)
      return both
    })
    if (both) members[index] = both
    else members.push(schema)
  }
  const whole: Schema =
    members.length > 1 ? { kind: 'intersection', members } : (members[0] ?? UNKNOWN)
  return schemas.reduce(annotated, whole)
}
