// Finds the `oneOf`s whose members differ on the wire, but may not once their values are converted.
import { groupPropertySchemas } from '../../ir/convert/members.ts'
import { listLeaves, type SchemaTable } from '../../ir/schemas/walk.ts'
import type { Conversion, Schema } from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'

/** How many levels of objects and arrays are compared. Schemas may be recursive. */
const MAX_DEPTH = 4

export const getConversion = (schema: Schema): Conversion | undefined =>
  'convert' in schema ? schema.convert : undefined

/** Whether a converted value of `leaf` may pass for one of `other`, though its wire value did not. */
function canPassFor(leaf: Schema, other: Schema): boolean {
  const [own, others] = [getConversion(leaf), getConversion(other)]
  if (!own || other.kind === 'null') return false
  if (own.module) return own.module !== others?.module
  // Zod takes a Date for an object.
  if (own.to === 'Date') return other.kind === 'object'
  const isString = own.to === 'string' && other.kind === 'enum'
  return isString || (leaf.kind !== other.kind && own.to === (others?.to ?? other.kind))
}

/** Whether conversion may make a value match several of these schemas. */
export function overlapWhenConverted(
  schemas: Schema[],
  table: SchemaTable,
  depth: number = MAX_DEPTH,
): boolean {
  const leaves = unique(schemas.flatMap((schema) => listLeaves(schema, table)))
  if (leaves.length < 2) return false
  const converted = leaves.filter(getConversion)
  if (converted.some((leaf) => leaves.some((other) => canPassFor(leaf, other)))) return true
  if (depth === 0) return false
  const items = leaves.flatMap((leaf) =>
    leaf.kind === 'array' ? [...(leaf.prefix ?? []), leaf.items] : [],
  )
  const mapValues = leaves.flatMap((leaf) => (leaf.kind === 'object' && leaf.additional) || [])
  const properties = [...groupPropertySchemas(leaves).values()]
  return [items, mapValues, ...properties.map((group) => [...group, ...mapValues])].some(
    (group) => group.length > 1 && overlapWhenConverted(group, table, depth - 1),
  )
}
