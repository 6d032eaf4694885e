// Adds the discriminator's value (the tag) to each member of a union, so that TypeScript can narrow
// it. With `mapping: { cat: Cat }`, the member `Cat` becomes `Cat & { type: 'cat' }`.
import type { Discriminator, Property, Schema, UnionSchema } from '../../model/schema.ts'
import { annotate, createIntersection, createObject } from './build.ts'
import {
  getEnumValues,
  listIntersectionParts,
  listLeaves,
  listProperties,
  type SchemaTable,
} from './walk.ts'

/** Returns the values that a discriminator maps to a schema, or else its implicit value. */
export function getMappedValues(
  { mapping }: Discriminator,
  id: string,
  implicit?: string,
): string[] {
  const values = mapping.filter((entry) => entry.id === id).map(({ value }) => value)
  const isUnused = implicit !== undefined && !mapping.some(({ value }) => value === implicit)
  return values.length === 0 && isUnused ? [implicit] : values
}

/** Converts a mapping key, which is always a string, to the type of the property. */
function parseMappingKey(key: string, kinds: string[]): unknown {
  if (kinds.includes('string')) return key
  if (kinds.includes('number')) return Number.isFinite(Number(key)) ? Number(key) : undefined
  if (kinds.includes('boolean')) return /^(true|false)$/.test(key) ? key === 'true' : undefined
  return kinds.includes('array') || kinds.includes('object') ? undefined : key
}

const listPropertyDeclarations = (schema: Schema, name: string, table: SchemaTable): Property[] =>
  listProperties(schema, table).filter((property) => property.name === name)

/** Returns the values that a schema allows for a property, if the property is an enum. */
export function getAllowedTagValues(
  schema: Schema,
  name: string,
  table: SchemaTable,
): unknown[] | undefined {
  const members = listPropertyDeclarations(schema, name, table).map((property) => property.schema)
  return getEnumValues({ kind: 'intersection', members }, table)
}

/** Converts mapping keys to values of a property, except those that the schema rules out. */
export function toTagValues(
  schema: Schema,
  name: string,
  keys: string[],
  table: SchemaTable,
): unknown[] {
  const enumValues = getAllowedTagValues(schema, name, table)
  if (enumValues) return enumValues.filter((value) => keys.includes(String(value)))
  const kinds = listPropertyDeclarations(schema, name, table)
    .flatMap((property) => listLeaves(property.schema, table))
    .map(({ kind }) => kind)
  return keys.map((key) => parseMappingKey(key, kinds)).filter((value) => value !== undefined)
}

/** Narrows a property to the given values, but never to one that the schema's own enum lacks. */
export function addDiscriminatorTag(
  schema: Schema,
  name: string,
  keys: string[],
  table: SchemaTable,
): Schema {
  const values = toTagValues(schema, name, keys, table)
  const isRequired = listPropertyDeclarations(schema, name, table).some(({ required }) => required)
  const isAlreadyNarrow =
    isRequired && values.length === getAllowedTagValues(schema, name, table)?.length
  if (values.length === 0 || isAlreadyNarrow) return schema
  const part = createObject([{ name, required: true, schema: { kind: 'enum', values } }])
  return annotate(createIntersection([schema, part]), schema)
}

/** Tags each member of a discriminated union with the values that select it. */
export function tagMembers(
  union: UnionSchema,
  table: SchemaTable,
  getImplicitValue: (id: string) => string | undefined,
): Schema {
  const { discriminator } = union
  if (!discriminator) return union
  const members = union.members.map((member) => {
    if (member.kind !== 'ref' || member.id === discriminator.fallback) return member
    if (!listLeaves(member, table).some(({ kind }) => kind === 'object')) return member
    // A member that is itself a union is selected by the values of its own members.
    const isUnion = listIntersectionParts(member, table).some(
      (part) =>
        part.kind === 'union' && part.members.filter(({ kind }) => kind !== 'null').length > 1,
    )
    const values = getMappedValues(
      discriminator,
      member.id,
      isUnion ? undefined : getImplicitValue(member.id),
    )
    if (
      isUnion &&
      (values.length === 0 || hasOwnTagValues(member, discriminator.property, table))
    ) {
      return member
    }
    return addDiscriminatorTag(member, discriminator.property, values, table)
  })
  return { ...union, members }
}

const hasOwnTagValues = (schema: Schema, name: string, table: SchemaTable): boolean =>
  listLeaves(schema, table).some((leaf) => getAllowedTagValues(leaf, name, table))
