// People write allOf as if it were a subclass, where a later part replaces what an earlier one says.
// To JSON Schema no value fits such parts, and the type would be `never`.
import type { IntersectionSchema, ObjectSchema, Property, Schema } from '../../model/schema.ts'
import { annotated, annotationsOf, createIntersection, nonNull } from './build.ts'
import { areDisjoint } from './disjoint.ts'
import { mapObjects, rewriteTree } from './parts.ts'
import { listLeaves, resolveRef, type SchemaTable } from './walk.ts'

type Warn = (message: string) => void

const DEPTH = 2

/** The objects that every value has to match, in the order in which they are written. */
function objectsOf(whole: Schema, table: SchemaTable): ObjectSchema[] {
  const seen = new Set<Schema>()
  const stack = [whole]
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (seen.has(part)) continue
    seen.add(part)
    if (part.kind === 'intersection') stack.push(...part.members.toReversed())
    else stack.push(nonNull(part), ...resolveRef(part, table))
  }
  return [...seen].filter((part) => part.kind === 'object')
}

function withoutOverriddenParts(whole: IntersectionSchema, table: SchemaTable, warn: Warn): Schema {
  // Nearly every allOf is of objects, which cannot clash in kind.
  if (whole.members.every((part) => (resolveRef(part, table)[0] ?? part).kind === 'object'))
    return whole
  const isAll = (part: Schema, kind: Schema['kind']) =>
    listLeaves(part, table).every((leaf) => leaf.kind === kind)
  // To the spec, bytes are a string too.
  const parts = whole.members.some((part) => isAll(part, 'binary'))
    ? whole.members.filter((part) => !isAll(part, 'string'))
    : whole.members
  const kept = parts.filter((part, index) =>
    parts.slice(index + 1).every((later) => !areDisjoint(part, later, table, 0)),
  )
  if (kept.length === whole.members.length) return whole
  if (kept.length < parts.length)
    warn('No value fits all the parts of a schema here, so the last of them is used.')
  return annotated(createIntersection(kept), whole)
}

/** What becomes of each property that a later part declares again. Undefined drops it. */
function replacementsIn(objects: ObjectSchema[], table: SchemaTable, warn: Warn) {
  const replacements = new Map<Property, Property | undefined>()
  const earlierByName = new Map<string, Property[]>()
  const isList = ({ schema }: Property) => nonNull(schema).kind === 'array'
  for (const property of objects.flatMap(({ properties }) => properties)) {
    const { name } = property
    const standing: Property[] = []
    for (const written of earlierByName.get(name) ?? []) {
      const earlier = replacements.get(written) ?? written
      const later = replacements.get(property) ?? property
      const clashes = areDisjoint(earlier.schema, later.schema, table, DEPTH)
      // Two lists become one, since `map` on `unknown[] & Pet[]` would see the first alone.
      if (written === property || !(clashes || (isList(earlier) && isList(later)))) {
        standing.push(written)
        continue
      }
      if (clashes) warn(`No value fits both types of the property "${name}", so the last is used.`)
      const schema = clashes
        ? { ...annotationsOf(earlier.schema), ...later.schema }
        : createIntersection([earlier.schema, later.schema])
      replacements.set(written, undefined)
      replacements.set(property, { name, required: earlier.required || later.required, schema })
    }
    earlierByName.set(name, [...standing, property])
  }
  return replacements
}

function withoutOverriddenProperties(whole: Schema, table: SchemaTable, warn: Warn): Schema {
  const replacements = replacementsIn(objectsOf(whole, table), table, warn)
  if (replacements.size === 0) return whole
  const replace = (object: ObjectSchema): ObjectSchema => {
    if (!object.properties.some((property) => replacements.has(property))) return object
    const properties = object.properties.flatMap((property) =>
      replacements.has(property) ? (replacements.get(property) ?? []) : property,
    )
    return { ...object, properties }
  }
  return mapObjects(whole, replace, table)
}

/** One part's `additionalProperties` is not meant for the properties that another part names. */
function withSharedNames(whole: Schema, table: SchemaTable): Schema {
  const objects = objectsOf(whole, table)
  const othersOf = ({ additional, patterns = [] }: ObjectSchema): Schema[] =>
    [additional ?? [], patterns.map(({ schema }) => schema)]
      .flat()
      .filter(({ kind }) => kind !== 'unknown' && kind !== 'never')
  if (objects.every((object) => othersOf(object).length === 0)) return whole

  const all = objects.flatMap(({ properties }) => properties)
  const share = (object: ObjectSchema): ObjectSchema => {
    const members = othersOf(object)
    const foreign = all.filter(
      ({ name, schema }) =>
        !object.properties.some((own) => own.name === name) &&
        areDisjoint(schema, { kind: 'union', members }, table, DEPTH),
    )
    const named = new Map(foreign.map((property) => [property.name, property])).values()
    return foreign.length > 0 ? { ...object, properties: [...object.properties, ...named] } : object
  }
  return mapObjects(whole, share, table)
}

export const settleOverrides = (root: Schema, table: SchemaTable, warn: Warn): Schema =>
  rewriteTree(root, (whole) => {
    const parts = withoutOverriddenParts(whole, table, warn)
    if (parts.kind !== 'intersection') return parts
    return withSharedNames(withoutOverriddenProperties(parts, table, warn), table)
  })
