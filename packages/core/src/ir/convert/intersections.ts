// Makes the parts of an intersection agree on a value that several of them declare. If a parent has
// `id: integer` and its child adds `format: int64`, the type would be `number & bigint`.
import type {
  IntersectionSchema,
  NumberSchema,
  ObjectSchema,
  Property,
  Schema,
  StringSchema,
} from '../../model/schema.ts'
import { annotate, createUnion } from '../schemas/build.ts'
import { rewriteTree } from '../schemas/parts.ts'
import { listLeaves, listValueTypes, mapChildren, type SchemaTable } from '../schemas/walk.ts'
import { groupPropertySchemas } from './members.ts'

/** How many levels of objects and arrays are compared. Schemas may be recursive. */
const MAX_DEPTH = 4

/** An enum's values are never converted, so it takes the conversion away from the other parts. */
function alignScalar(target: StringSchema | NumberSchema, others: Schema[]): Schema {
  const ofType = others.filter((other) => listValueTypes(other).includes(target.kind))
  if (ofType.length > 0 && ofType.every(({ kind }) => kind === 'enum')) {
    const { convert, ...plain } = target
    return convert ? plain : target
  }
  const convert = ofType.map((other) => 'convert' in other && other.convert).find(Boolean)
  return convert && !target.convert ? { ...target, convert } : target
}

/**
 * Lists the other parts' properties that a map has to declare too. Its values would otherwise have
 * to be both converted and not, as with a `date-time` beside a map of strings.
 */
function listExemptProperties(
  { properties, additional, patterns = [] }: ObjectSchema,
  siblings: Map<string, Schema[]>,
  table: SchemaTable,
): Property[] {
  const values = [...(additional ? [additional] : []), ...patterns.map(({ schema }) => schema)]
  if (values.every(({ kind }) => kind === 'unknown' || kind === 'never')) return []
  const isConverted = (schema: Schema) =>
    listLeaves(schema, table).some((leaf) => 'convert' in leaf)
  return [...siblings]
    .filter(([name]) => !properties.some((own) => own.name === name))
    .filter(([, schemas]) => [...schemas, ...values].some(isConverted))
    .map(([name, schemas]) => ({ name, required: false, schema: createUnion(schemas) }))
}

/** Copies the conversions of `others` into `target`. A reference is inlined if its target changes. */
function align(target: Schema, others: Schema[], table: SchemaTable, depth: number): Schema {
  if (others.length === 0) return target
  const alignChild = (child: Schema, counterparts: Schema[]): Schema => {
    if (depth === 0 || counterparts.length === 0) return child
    const ownLeaves = listLeaves(child, table)
    const leaves = counterparts.flatMap((schema) => listLeaves(schema, table))
    return align(
      child,
      leaves.filter((leaf) => !ownLeaves.includes(leaf)),
      table,
      depth - 1,
    )
  }
  switch (target.kind) {
    case 'string':
    case 'number':
      return alignScalar(target, others)
    case 'ref': {
      const inner = table.get(target.id) as Schema
      const aligned = align(inner, others, table, depth)
      return aligned === inner ? target : annotate(aligned, target)
    }
    case 'array': {
      const counterparts = others.flatMap((other) => (other.kind === 'array' ? other.items : []))
      return mapChildren(target, (child) => alignChild(child, counterparts))
    }
    case 'object': {
      const byName = groupPropertySchemas(others)
      const properties = target.properties.map((property) => {
        const counterparts = byName.get(property.name) ?? []
        const schema = alignChild(property.schema, counterparts)
        return schema === property.schema ? property : { ...property, schema }
      })
      properties.push(...listExemptProperties(target, byName, table))
      const isSame = properties.every((property, index) => property === target.properties[index])
      return isSame ? target : { ...target, properties }
    }
    default:
      return mapChildren(target, (member) => align(member, others, table, depth))
  }
}

function alignParts(intersection: IntersectionSchema, table: SchemaTable): IntersectionSchema {
  const leaves = intersection.members.map((member) => listLeaves(member, table))
  const members = intersection.members.map((member, index) => {
    const own = new Set(leaves[index])
    return align(
      member,
      leaves.flat().filter((leaf) => !own.has(leaf)),
      table,
      MAX_DEPTH,
    )
  })
  const isSame = members.every((member, index) => member === intersection.members[index])
  return isSame ? intersection : { ...intersection, members }
}

/** It takes two rounds for a conversion to pass from one member of a union to the others. */
export const alignIntersections = (root: Schema, table: SchemaTable): Schema =>
  rewriteTree(root, (intersection) => {
    const aligned = alignParts(intersection, table)
    return aligned === intersection ? aligned : alignParts(aligned, table)
  })
