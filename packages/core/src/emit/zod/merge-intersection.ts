import { annotate, createIntersection, createObject } from '../../ir/schemas/build.ts'
import { collectReachable, resolveRef, type SchemaTable } from '../../ir/schemas/walk.ts'
import type { ObjectSchema, Property, Schema } from '../../model/schema.ts'

const hasOnlyProperties = (schema: Schema): schema is ObjectSchema =>
  schema.kind === 'object' &&
  !schema.patterns &&
  !schema.additional &&
  !schema.minProperties &&
  schema.maxProperties === undefined

/**
 * Merges an `allOf` of plain objects into one object, because a Zod object has `pick` and `shape`
 * and a Zod intersection does not. Any other schema is returned unchanged.
 */
export function mergeIntersection(schema: Schema, table: SchemaTable): Schema {
  if (schema.kind !== 'intersection') return schema
  const listChildren = (part: Schema) =>
    part.kind === 'intersection' ? part.members : resolveRef(part, table)
  const parts = [...collectReachable<Schema>([schema], listChildren)].filter(
    ({ kind }) => kind !== 'ref' && kind !== 'intersection',
  )
  if (!parts.every(hasOnlyProperties)) return schema

  const byName = new Map<string, Property[]>()
  for (const property of parts.flatMap(({ properties }) => properties)) {
    byName.set(property.name, [...(byName.get(property.name) ?? []), property])
  }
  const properties = [...byName].map(([name, sameName]): Property => {
    const distinct = new Map(
      sameName.map((property) => [JSON.stringify(property.schema), property.schema]),
    )
    return {
      name,
      required: sameName.some(({ required }) => required),
      schema: createIntersection([...distinct.values()]),
    }
  })
  return annotate(createObject(properties), schema)
}
