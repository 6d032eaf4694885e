import type { IntersectionSchema, Schema } from '../../model/schema.ts'
import { annotated, createIntersection } from './build.ts'
import { listProperties, mapChildren, type SchemaTable } from './walk.ts'

/**
 * `allOf: [Pet, { required: [id] }]` names a property without a type. It gets the one that the
 * other parts declare, which keeps `undefined` out of its TypeScript type.
 */
export function typeRequiredNames(whole: IntersectionSchema, table: SchemaTable): Schema {
  const declaredAs = (name: string): Schema[] =>
    listProperties(whole, table).flatMap((property) =>
      property.name === name ? property.schema : [],
    )

  const fill = (part: Schema): Schema => {
    if ('members' in part) return mapChildren(part, fill)
    if (part.kind !== 'object' || !part.properties.some(({ schema }) => schema.kind === 'unknown'))
      return part
    const properties = part.properties.map((property) => {
      if (property.schema.kind !== 'unknown') return property
      const schema = annotated(createIntersection(declaredAs(property.name)), property.schema)
      return { ...property, schema }
    })
    return { ...part, properties }
  }
  return fill(whole)
}
