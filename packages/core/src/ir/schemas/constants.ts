import type { NamedSchema } from '../../model/api.ts'
import type { Flags, Schema } from '../../model/schema.ts'

type Constant = NonNullable<NamedSchema['constants']>[number]

/** One value of an enum, with what the spec says about it. */
export interface EnumMember {
  value: string | number
  label: string | undefined
  description: string | undefined
  deprecated: boolean
}

/** Returns the values that a schema lists itself: as an enum, as flags or as an open enum. */
export function getListedValues(schema: Schema): Flags | undefined {
  if (schema.kind === 'enum') return schema
  return schema.kind === 'string' || schema.kind === 'number'
    ? (schema.flags ?? schema.known)
    : undefined
}

/** Lists the members of a union except null, or else the schema itself. */
export const listNonNullMembers = (schema: Schema): Schema[] =>
  schema.kind === 'union' ? schema.members.filter(({ kind }) => kind !== 'null') : [schema]

/**
 * Lists the members of an enum of strings or numbers, which may be nullable, open, or a union of
 * constants. The list is empty for any other schema.
 */
export function listEnumMembers(schema: Schema): EnumMember[] {
  const parts = listNonNullMembers(schema)
  const members = new Map<unknown, EnumMember>()
  for (const part of parts) {
    const { values = [], labels, descriptions } = getListedValues(part) ?? {}
    // OpenAPI 3.1 describes the values of an enum with a `oneOf` of annotated constants.
    const own = parts.length > 1 && values.length === 1 ? part : undefined
    for (const [index, value] of values.entries()) {
      if (typeof value !== 'string' && typeof value !== 'number') return []
      const label = labels?.[index] ?? (typeof value === 'number' ? own?.title : undefined)
      const title = own?.title === (label ?? value) ? undefined : own?.title
      const description = descriptions?.[index] || own?.description || title
      members.set(value, { value, label, description, deprecated: !!own?.deprecated })
    }
  }
  const types = new Set<string>([...members.keys()].map((value) => typeof value))
  // One constant beside a wide type, as in `string | 'none'`, is a special value and not an enum.
  const opensEnum = (part: Schema) => members.size > 1 && types.has(part.kind)
  const isEnum = parts.every((part) => getListedValues(part) || opensEnum(part))
  return isEnum ? [...members.values()] : []
}

/**
 * Lists the entries of an enum's const object, keyed by the spec's names or else by the values.
 * Returns undefined unless the schema is an enum of strings or numbers.
 */
export function listEnumConstants(schema: Schema): Constant[] | undefined {
  const taken = new Set<string>()
  const constants = listEnumMembers(schema).map(({ value, label = String(value) }): Constant => {
    let key = label
    for (let number = 2; taken.has(key); number++) key = `${label}_${number}`
    taken.add(key)
    return [key, value]
  })
  return constants.length > 0 ? constants : undefined
}
