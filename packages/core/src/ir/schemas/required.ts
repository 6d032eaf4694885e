import type { IntersectionSchema, Schema } from '../../model/schema.ts'
import { annotate, createIntersection } from './build.ts'
import { listProperties, mapChildren, type SchemaTable } from './walk.ts'

/**
 * `allOf: [Pet, { required: [id] }]` names a property without a type. This gives the property the
 * type that the other parts declare, which keeps `undefined` out of its TypeScript type.
 */
export function fillRequiredTypes(intersection: IntersectionSchema, table: SchemaTable): Schema {
  const listDeclaredSchemas = (name: string): Schema[] =>
    listProperties(intersection, table)
      .filter((property) => property.name === name)
      .map(({ schema }) => schema)

  const fill = (part: Schema): Schema => {
    if ('members' in part) return mapChildren(part, fill)
    if (
      part.kind !== 'object' ||
      !part.properties.some(({ schema }) => schema.kind === 'unknown')
    ) {
      return part
    }
    const properties = part.properties.map((property) => {
      if (property.schema.kind !== 'unknown') return property
      const schema = annotate(
        createIntersection(listDeclaredSchemas(property.name)),
        property.schema,
      )
      return { ...property, schema }
    })
    return { ...part, properties }
  }
  return fill(intersection)
}
