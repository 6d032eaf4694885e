import type { Discriminator, Property, Schema, UnionSchema } from '../../model/schema.ts'
import { annotated, createIntersection, createObject } from './build.ts'
import {
  listedValues,
  listIntersectionParts,
  listLeaves,
  listProperties,
  type SchemaTable,
} from './walk.ts'

/** The values that a discriminator maps to a schema, or else the implicit one. */
export function mappedValues({ mapping }: Discriminator, id: string, implicit?: string): string[] {
  const values = mapping.filter((entry) => entry.id === id).map(({ value }) => value)
  const isFree = implicit !== undefined && !mapping.some(({ value }) => value === implicit)
  return values.length === 0 && isFree ? [implicit] : values
}

/** A mapping's keys are text, also where the property is a number or a boolean. */
function typed(text: string, kinds: string[]): unknown {
  if (kinds.includes('string')) return text
  if (kinds.includes('number')) return Number.isFinite(Number(text)) ? Number(text) : undefined
  if (kinds.includes('boolean')) return /^(true|false)$/.test(text) ? text === 'true' : undefined
  return kinds.includes('array') || kinds.includes('object') ? undefined : text
}

const declarationsOf = (schema: Schema, name: string, table: SchemaTable): Property[] =>
  listProperties(schema, table).filter((property) => property.name === name)

/** The only values that a schema allows for a property, when it lists them. */
export function tagValuesOf(
  schema: Schema,
  name: string,
  table: SchemaTable,
): unknown[] | undefined {
  const members = declarationsOf(schema, name, table).map((property) => property.schema)
  return listedValues({ kind: 'intersection', members }, table)
}

/** The values of a property that the texts stand for, less those that the schema rules out. */
export function typedValues(
  schema: Schema,
  name: string,
  texts: string[],
  table: SchemaTable,
): unknown[] {
  const listed = tagValuesOf(schema, name, table)
  if (listed) return listed.filter((value) => texts.includes(String(value)))
  const kinds = declarationsOf(schema, name, table)
    .flatMap((property) => listLeaves(property.schema, table))
    .map(({ kind }) => kind)
  return texts.map((text) => typed(text, kinds)).filter((value) => value !== undefined)
}

/** Narrows a property to the given values, and never against what the schema itself lists. */
export function tagged(schema: Schema, name: string, texts: string[], table: SchemaTable): Schema {
  const values = typedValues(schema, name, texts, table)
  const isRequired = declarationsOf(schema, name, table).some(({ required }) => required)
  const isSaid = isRequired && values.length === tagValuesOf(schema, name, table)?.length
  if (values.length === 0 || isSaid) return schema
  const part = createObject([{ name, required: true, schema: { kind: 'enum', values } }])
  return annotated(createIntersection([schema, part]), schema)
}

/** Makes each member of a discriminated union say which value selects it, so that it narrows. */
export function tagMembers(
  union: UnionSchema,
  table: SchemaTable,
  implicitValue: (id: string) => string | undefined,
): Schema {
  const { discriminator } = union
  if (!discriminator) return union
  const members = union.members.map((member) => {
    if (member.kind !== 'ref' || member.id === discriminator.fallback) return member
    if (!listLeaves(member, table).some(({ kind }) => kind === 'object')) return member
    // A member that is a choice itself is told apart by its own members' values.
    const isChoice = listIntersectionParts(member, table).some(
      (part) =>
        part.kind === 'union' && part.members.filter(({ kind }) => kind !== 'null').length > 1,
    )
    const values = mappedValues(
      discriminator,
      member.id,
      isChoice ? undefined : implicitValue(member.id),
    )
    if (isChoice && (values.length === 0 || hasOwnValues(member, discriminator.property, table)))
      return member
    return tagged(member, discriminator.property, values, table)
  })
  return { ...union, members }
}

const hasOwnValues = (schema: Schema, name: string, table: SchemaTable): boolean =>
  listLeaves(schema, table).some((leaf) => tagValuesOf(leaf, name, table))
