import type { Schema } from '../../model/schema.ts'
import { listLeaves, type SchemaTable } from './walk.ts'

const getValueKind = (value: unknown): string => (Array.isArray(value) ? 'array' : typeof value)

/** Checks whether some value might match both leaf schemas. Returns true when in doubt. */
function mayOverlap(a: Schema, b: Schema, table: SchemaTable, depth: number): boolean {
  if (a.kind === 'unknown' || b.kind === 'unknown') return true
  if (a.kind === 'enum') {
    if (b.kind !== 'enum') return a.values.some((value) => getValueKind(value) === b.kind)
    return a.values.some((value) => typeof value === 'object' || b.values.includes(value))
  }
  if (b.kind === 'enum') return mayOverlap(b, a, table, depth)
  if (a.kind !== b.kind || depth === 0) return a.kind === b.kind
  if (a.kind === 'array' && b.kind === 'array') {
    return !areDisjoint(a.items, b.items, table, depth - 1)
  }
  if (a.kind !== 'object' || b.kind !== 'object') return true
  // Conflicting property types separate two objects only if one of them requires the property.
  return !a.properties.some((first) => {
    const second = b.properties.find(({ name }) => name === first.name)
    const isRequired = first.required || second?.required
    return second && isRequired && areDisjoint(first.schema, second.schema, table, depth - 1)
  })
}

/**
 * Checks whether two schemas clearly have no value in common, except null. It looks up to `depth`
 * levels into objects and arrays.
 */
export function areDisjoint(a: Schema, b: Schema, table: SchemaTable, depth: number): boolean {
  const [first = [], second = []] = [a, b].map((schema) =>
    listLeaves(schema, table).filter(({ kind }) => kind !== 'never'),
  )
  if (first.length === 0 || second.length === 0) return false
  const isNull = ({ kind }: Schema) => kind === 'null'
  const shouldCompareNull = first.every(isNull) || second.every(isNull)
  return !first.some(
    (leaf) =>
      (shouldCompareNull || !isNull(leaf)) &&
      second.some((other) => mayOverlap(leaf, other, table, depth)),
  )
}
