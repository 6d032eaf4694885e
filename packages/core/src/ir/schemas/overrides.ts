// Resolves an `allOf` that is written like a subclass, where a later part overrides an earlier one.
// In `allOf: [{ id: string }, { id: number }]`, JSON Schema allows no value for `id`, so its type
// would be `never`. Here the later part wins, with a warning.
import type { IntersectionSchema, ObjectSchema, Property, Schema } from '../../model/schema.ts'
import { annotate, createIntersection, pickAnnotations, stripNull } from './build.ts'
import { areDisjoint } from './disjoint.ts'
import { mapObjects, rewriteTree } from './parts.ts'
import { dropImpliedTypes } from './read/implied.ts'
import { listLeaves, resolveRef, type SchemaTable } from './walk.ts'

type Warn = (message: string) => void

/** How many levels of objects and arrays are compared to find a conflict. */
const COMPARISON_DEPTH = 2

/** Lists the object schemas that every value must match, in the order of the spec. */
function listObjectParts(intersection: Schema, table: SchemaTable): ObjectSchema[] {
  const seen = new Set<Schema>()
  const stack = [intersection]
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (seen.has(part)) continue
    seen.add(part)
    if (part.kind === 'intersection') stack.push(...part.members.toReversed())
    else stack.push(stripNull(part), ...resolveRef(part, table))
  }
  return [...seen].filter((part) => part.kind === 'object')
}

/** Drops each part whose type conflicts with a later part, such as a string before an object. */
function dropOverriddenParts(
  intersection: IntersectionSchema,
  table: SchemaTable,
  warn: Warn,
): Schema {
  // Nearly every `allOf` has only objects, whose kinds cannot conflict.
  const isObjectPart = (part: Schema) => (resolveRef(part, table)[0] ?? part).kind === 'object'
  if (intersection.members.every(isObjectPart)) return intersection
  const hasOnlyKind = (part: Schema, kind: Schema['kind']) =>
    listLeaves(part, table).every((leaf) => leaf.kind === kind)
  // OpenAPI declares binary data as a string, so a string part does not conflict with it.
  const parts = intersection.members.some((part) => hasOnlyKind(part, 'binary'))
    ? intersection.members.filter((part) => !hasOnlyKind(part, 'string'))
    : intersection.members
  const kept = parts.filter((part, index) =>
    parts.slice(index + 1).every((later) => !areDisjoint(part, later, table, 0)),
  )
  if (kept.length === intersection.members.length) return intersection
  if (kept.length < parts.length) {
    warn('No value can match all the parts of this schema, so the last part is used.')
  }
  return annotate(createIntersection(kept), intersection)
}

/** Maps each redeclared property to its replacement, or to undefined if it is dropped. */
function findPropertyReplacements(objects: ObjectSchema[], table: SchemaTable, warn: Warn) {
  const replacements = new Map<Property, Property | undefined>()
  const earlierByName = new Map<string, Property[]>()
  const isArrayProperty = ({ schema }: Property) => stripNull(schema).kind === 'array'
  for (const property of objects.flatMap(({ properties }) => properties)) {
    const { name } = property
    const kept: Property[] = []
    for (const declared of earlierByName.get(name) ?? []) {
      const earlier = replacements.get(declared) ?? declared
      const later = replacements.get(property) ?? property
      const hasConflict = areDisjoint(earlier.schema, later.schema, table, COMPARISON_DEPTH)
      // Two arrays are merged, because `map` on `unknown[] & Pet[]` would see only the first.
      const shouldReplace = hasConflict || (isArrayProperty(earlier) && isArrayProperty(later))
      if (declared === property || !shouldReplace) {
        kept.push(declared)
        continue
      }
      if (hasConflict) {
        warn(`The property "${name}" has conflicting types, so the last one is used.`)
      }
      const schema = hasConflict
        ? { ...pickAnnotations(earlier.schema), ...later.schema }
        : createIntersection([earlier.schema, later.schema])
      replacements.set(declared, undefined)
      replacements.set(property, { name, required: earlier.required || later.required, schema })
    }
    earlierByName.set(name, [...kept, property])
  }
  return replacements
}

function dropOverriddenProperties(intersection: Schema, table: SchemaTable, warn: Warn): Schema {
  const replacements = findPropertyReplacements(listObjectParts(intersection, table), table, warn)
  if (replacements.size === 0) return intersection
  const replace = (object: ObjectSchema): ObjectSchema => {
    if (!object.properties.some((property) => replacements.has(property))) return object
    const properties = object.properties.flatMap((property) =>
      replacements.has(property) ? (replacements.get(property) ?? []) : property,
    )
    return { ...object, properties }
  }
  return mapObjects(intersection, replace, table)
}

/**
 * Copies properties into each part whose `additionalProperties` would reject them. That keyword is
 * not meant to apply to the properties that another part declares.
 */
function shareDeclaredProperties(intersection: Schema, table: SchemaTable): Schema {
  const objects = listObjectParts(intersection, table)
  const listExtraKeySchemas = ({ additional, patterns = [] }: ObjectSchema): Schema[] =>
    [...(additional ? [additional] : []), ...patterns.map(({ schema }) => schema)].filter(
      ({ kind }) => kind !== 'unknown' && kind !== 'never',
    )
  if (objects.every((object) => listExtraKeySchemas(object).length === 0)) return intersection

  const allProperties = objects.flatMap(({ properties }) => properties)
  const addSiblingProperties = (object: ObjectSchema): ObjectSchema => {
    const members = listExtraKeySchemas(object)
    const conflicting = allProperties.filter(
      ({ name, schema }) =>
        !object.properties.some((own) => own.name === name) &&
        areDisjoint(schema, { kind: 'union', members }, table, COMPARISON_DEPTH),
    )
    const deduplicated = new Map(conflicting.map((property) => [property.name, property])).values()
    return conflicting.length > 0
      ? { ...object, properties: [...object.properties, ...deduplicated] }
      : object
  }
  return mapObjects(intersection, addSiblingProperties, table)
}

export const resolveOverrides = (root: Schema, table: SchemaTable, warn: Warn): Schema =>
  rewriteTree(root, (intersection) => {
    const declared = dropImpliedTypes(intersection, table)
    if (declared.kind !== 'intersection') return declared
    const parts = dropOverriddenParts(declared, table, warn)
    if (parts.kind !== 'intersection') return parts
    return shareDeclaredProperties(dropOverriddenProperties(parts, table, warn), table)
  })
