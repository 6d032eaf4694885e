// A schema without `type` is read as the type that its keywords imply, such as an integer for
// `format: int64`. That guess gives way where another part of an intersection declares a type.
import type { IntersectionSchema, Schema } from '../../../model/schema.ts'
import { annotate, createIntersection, createUnion, toNullable, UNKNOWN } from '../build.ts'
import { listLeaves, mapChildren, resolveRef, type SchemaTable, someSchema } from '../walk.ts'

/** How many properties, items and references deep the parts are compared. */
const MAX_DEPTH = 5

export const isImplied = (schema: Schema): boolean => 'implied' in schema && !!schema.implied

const hasImpliedByTable = new WeakMap<SchemaTable, boolean>()

/** Few specs leave out a `type`, and all others skip the comparison. */
function mayReachImplied(root: Schema, table: SchemaTable): boolean {
  const hasImplied =
    hasImpliedByTable.get(table) ??
    [...table.values()].some((schema) => someSchema(schema, isImplied))
  hasImpliedByTable.set(table, hasImplied)
  return hasImplied || someSchema(root, isImplied)
}

function overruleScalar(schema: Schema, otherLeaves: Schema[]): Schema {
  const declaredKinds = otherLeaves
    .filter((leaf) => !isImplied(leaf) && leaf.kind !== 'unknown' && leaf.kind !== 'never')
    .flatMap((leaf): string[] =>
      leaf.kind === 'enum' ? leaf.values.map((value) => typeof value) : [leaf.kind],
    )
  if (declaredKinds.some((kind) => kind !== schema.kind && kind !== 'null')) {
    return annotate(UNKNOWN, schema)
  }
  return declaredKinds.includes('null') ? toNullable(schema) : schema
}

/** Removes the implied types in `schema` that `others`, which describe the same value, overrule. */
function overrule(schema: Schema, others: Schema[], table: SchemaTable, depth: number): Schema {
  if (others.length === 0 || depth > MAX_DEPTH) return schema
  const listOtherLeaves = () => others.flatMap((other) => listLeaves(other, table))
  if (isImplied(schema)) return overruleScalar(schema, listOtherLeaves())
  switch (schema.kind) {
    case 'ref': {
      const [target] = resolveRef(schema, table)
      const changed = target && overrule(target, others, table, depth + 1)
      return changed && changed !== target ? annotate(changed, schema) : schema
    }
    case 'union':
    case 'intersection': {
      const changed = mapChildren(schema, (member) => overrule(member, others, table, depth))
      if (changed === schema || !('members' in changed)) return schema
      const { kind, members } = changed
      if (kind === 'intersection') return annotate(createIntersection(members), schema)
      const allowsAnything = members.some((member) => member.kind === 'unknown')
      return allowsAnything ? annotate(createUnion(members), schema) : changed
    }
    case 'array': {
      const items = listOtherLeaves().flatMap((leaf) => (leaf.kind === 'array' ? leaf.items : []))
      const changed = overrule(schema.items, items, table, depth + 1)
      return changed === schema.items ? schema : { ...schema, items: changed }
    }
    case 'object': {
      const declared = new Map<string, Set<Schema>>()
      for (const leaf of listOtherLeaves()) {
        if (leaf.kind !== 'object' || leaf === schema) continue
        for (const { name, schema: other } of leaf.properties) {
          declared.set(name, (declared.get(name) ?? new Set<Schema>()).add(other))
        }
      }
      const properties = schema.properties.map((property) => {
        const sameName = [...(declared.get(property.name) ?? [])]
        const changed = overrule(property.schema, sameName, table, depth + 1)
        return changed === property.schema ? property : { ...property, schema: changed }
      })
      const isSame = properties.every((property, index) => property === schema.properties[index])
      return isSame ? schema : { ...schema, properties }
    }
    default:
      return schema
  }
}

export function dropImpliedTypes(intersection: IntersectionSchema, table: SchemaTable): Schema {
  if (!mayReachImplied(intersection, table)) return intersection
  const { members } = intersection
  const changed = members.map((member, index) =>
    overrule(member, members.toSpliced(index, 1), table, 0),
  )
  const isSame = changed.every((member, index) => member === members[index])
  return isSame ? intersection : annotate(createIntersection(changed), intersection)
}
