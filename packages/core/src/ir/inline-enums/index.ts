// Applies `enums: 'all'`: each inline enum becomes a named schema, and its copies refer to that.
import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import type { JsonObject } from '../../utils/json.ts'
import type { AssignedNames } from '../names/index.ts'
import { mapOperationSchemas } from '../operations/index.ts'
import { annotate, NULL, omitAnnotations } from '../schemas/build.ts'
import { listNonNullMembers } from '../schemas/constants.ts'
import type { ResolvedSchemas } from '../schemas/index.ts'
import { mapChildren } from '../schemas/walk.ts'
import { collectInlineEnums, getEnumIdentity, type InlineEnum } from './collect.ts'

/** Returns an enum without what belongs to one of its uses: null, a default, `readOnly` and so on. */
function toDefinition(schema: Schema): Schema {
  const members = listNonNullMembers(schema)
  return omitAnnotations(
    members.length > 1 ? ({ ...schema, members } as Schema) : (members[0] as Schema),
  )
}

function toReference(schema: Schema, id: string): Schema {
  const ref: Schema = { kind: 'ref', id }
  const isNullable = schema.kind === 'union' && schema.members.some(({ kind }) => kind === 'null')
  return annotate(isNullable ? { kind: 'union', members: [ref, NULL] } : ref, schema)
}

/** A named enum. `json` is its definition, by which a copy that an `allOf` narrowed is told apart. */
interface NamedEnum extends InlineEnum {
  id: string
  json: string
}

export function nameInlineEnums(
  document: JsonObject,
  operations: Operation[],
  resolved: ResolvedSchemas,
  names: AssignedNames,
): void {
  const byIdentity = new Map<unknown, NamedEnum>()
  // Equal enums that want one name share it, as when each member of a union has a `status`.
  const distinct = new Map<string, NamedEnum>()
  const counts = new Map<string, number>()
  for (const found of collectInlineEnums(document, operations, resolved, names.schemas)) {
    const { schema, wanted } = found
    const identity = getEnumIdentity(schema)
    if (byIdentity.has(identity)) continue
    const json = JSON.stringify(toDefinition(schema))
    let named = distinct.get(wanted + json)
    if (!named) {
      const count = (counts.get(wanted) ?? 0) + 1
      counts.set(wanted, count)
      named = { ...found, json, id: `enum:${wanted}${count > 1 ? `:${count}` : ''}` }
      distinct.set(wanted + json, named)
    }
    byIdentity.set(identity, named)
  }

  const replace = (schema: Schema): Schema => {
    const named = byIdentity.get(getEnumIdentity(schema))
    const isCopy = named && named.json === JSON.stringify(toDefinition(schema))
    return isCopy ? toReference(schema, named.id) : mapChildren(schema, replace)
  }
  const { table } = resolved
  for (const id of names.schemas.keys()) table.set(id, replace(table.get(id) as Schema))
  for (const operation of operations) mapOperationSchemas(operation, replace)
  for (const { id, schema } of distinct.values()) {
    table.set(id, annotate(toDefinition(schema), { description: schema.description }))
  }
  names.addEnumNames([...distinct.values()].map(({ id, wanted }) => ({ owner: id, wanted })))
}
