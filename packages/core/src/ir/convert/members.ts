// Questions about the members of a union or an intersection, which names and codecs both ask.
import type { Schema, UnionSchema } from '../../model/schema.ts'
import { addToGroup, isContainer } from '../../utils/json.ts'
import { getEnumValues, listLeaves, listProperties, type SchemaTable } from '../schemas/walk.ts'

/** Groups the schemas of the objects' properties by name. Other schemas are ignored. */
export function groupPropertySchemas(schemas: Schema[]): Map<string, Schema[]> {
  const groups = new Map<string, Schema[]>()
  for (const schema of schemas) {
    if (schema.kind !== 'object') continue
    for (const property of schema.properties) addToGroup(groups, property.name, property.schema)
  }
  return groups
}

/** A required property whose value tells which member of a union an object is. */
export interface UnionTag {
  name: string
  /** The values that select each member. They are empty for a member that is not an object. */
  values: unknown[][]
}

/** Finds a union's tag, whether or not the spec declares it as a discriminator. */
export function findUnionTag({ members }: UnionSchema, table: SchemaTable): UnionTag | undefined {
  const isObject = (member: Schema) =>
    listLeaves(member, table).some(({ kind }) => kind === 'object')
  const objects = members.filter(isObject)
  if (objects.length < 2) return undefined
  const properties = new Map(objects.map((member) => [member, listProperties(member, table)]))

  function listValues(member: Schema, name: string): unknown[] {
    const declared = properties.get(member)?.filter((property) => property.name === name) ?? []
    if (!declared.some(({ required }) => required)) return []
    const all: Schema = { kind: 'intersection', members: declared.map(({ schema }) => schema) }
    return getEnumValues(all, table) ?? []
  }

  for (const { name } of properties.get(objects[0] as Schema) ?? []) {
    if (!objects.every((member) => listValues(member, name).length > 0)) continue
    const values = members.map((member) => listValues(member, name))
    const all = values.flat()
    if (new Set(all).size === all.length && !all.some(isContainer)) return { name, values }
  }
  return undefined
}
