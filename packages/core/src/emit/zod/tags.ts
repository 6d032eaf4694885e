import type { NamedSchema } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { isContainer } from '../../utils/json.ts'

type NamedSchemas = Map<string, NamedSchema>

/**
 * Lists the schemas that a value must all match, following references and intersections.
 *
 * Unlike `listIntersectionParts`, this does not look inside a nullable union. A member or a tag
 * that may be null cannot be picked by `z.discriminatedUnion`, which would then reject the null.
 */
function flattenIntersections(schema: Schema, named: NamedSchemas): Schema[] {
  if (schema.kind === 'ref') {
    return flattenIntersections((named.get(schema.id) as NamedSchema).schema, named)
  }
  return schema.kind === 'intersection'
    ? schema.members.flatMap((member) => flattenIntersections(member, named))
    : [schema]
}

/** Lists the values that a union member allows for a required property, if an enum limits them. */
function listTagValues(member: Schema, property: string, named: NamedSchemas): unknown[] {
  const declared = flattenIntersections(member, named)
    .flatMap((part) => (part.kind === 'object' ? part.properties : []))
    .filter(({ name }) => name === property)
  if (!declared.some(({ required }) => required)) return []
  const [first = [], ...others] = declared
    .flatMap(({ schema }) => flattenIntersections(schema, named))
    .flatMap((part) => (part.kind === 'enum' ? [part.values] : []))
  return first.filter((value) => others.every((values) => values.includes(value)))
}

/**
 * Returns the values that each union member allows for the discriminator property. Returns
 * undefined unless those values alone tell the members apart.
 */
export function findDistinctTags(
  members: Schema[],
  property: string,
  named: NamedSchemas,
): unknown[][] | undefined {
  const tags = members.map((member) => listTagValues(member, property, named))
  const allTags = tags.flat()
  const isUsable = tags.every(({ length }) => length > 0) && !allTags.some(isContainer)
  return isUsable && new Set(allTags).size === allTags.length ? tags : undefined
}
