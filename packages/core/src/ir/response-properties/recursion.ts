// A `Category` whose `parent` is always a `Category` would never end, and no response could match
// it. This finds the properties that must stay optional for that reason.
import type { Property, Schema } from '../../model/schema.ts'
import { addToGroup } from '../../utils/json.ts'
import {
  collectReachable,
  collectReferencedIds,
  forEachSchema,
  type SchemaTable,
} from '../schemas/walk.ts'

/** Lists the endless schemas that a value has to contain. An empty list, or null, is a way out. */
function listEndlessIds(
  schema: Schema,
  endlessIds: Set<string>,
  isPresent: (property: Property) => boolean,
): string[] {
  const list = (child: Schema) => listEndlessIds(child, endlessIds, isPresent)
  switch (schema.kind) {
    case 'ref':
      return endlessIds.has(schema.id) ? [schema.id] : []
    case 'object':
      return schema.properties.filter(isPresent).flatMap((property) => list(property.schema))
    case 'array':
      return [...(schema.prefix ?? []), schema.items].slice(0, schema.minItems ?? 0).flatMap(list)
    case 'intersection':
      return schema.members.flatMap(list)
    case 'union': {
      const ids = schema.members.map(list)
      return ids.every(({ length }) => length > 0) ? ids.flat() : []
    }
    default:
      return []
  }
}

/** Collects the named schemas that have no finite value if all of these properties are present. */
function collectEndlessIds(
  table: SchemaTable,
  isPresent: (property: Property) => boolean,
): Set<string> {
  const referrers = new Map<string, string[]>()
  for (const [id, schema] of table) {
    for (const target of collectReferencedIds(schema)) addToGroup(referrers, target, id)
  }
  const endlessIds = new Set(table.keys())
  const pending = new Set(table.keys())
  // A schema is checked again whenever one that it refers to turns out to end.
  for (const id of pending) {
    pending.delete(id)
    if (!endlessIds.has(id)) continue
    if (listEndlessIds(table.get(id) as Schema, endlessIds, isPresent).length > 0) continue
    endlessIds.delete(id)
    for (const referrer of referrers.get(id) ?? []) pending.add(referrer)
  }
  return endlessIds
}

/** Lists the optional properties that lead back to their own schema, with no way out. */
export function listRecursiveProperties(table: SchemaTable, exceptions: Set<Property>): Property[] {
  const found = new Set<Property>()
  const wouldBePresent = (property: Property) => property.required || !exceptions.has(property)
  const endlessIds = collectEndlessIds(table, wouldBePresent)
  const containers = new Map<string, string[]>()
  for (const id of endlessIds) {
    const targets = listEndlessIds(table.get(id) as Schema, endlessIds, wouldBePresent)
    for (const target of new Set(targets)) addToGroup(containers, target, id)
  }

  const isPresent = (property: Property) => wouldBePresent(property) && !found.has(property)
  for (const id of endlessIds) {
    const idsLeadingBack = collectReachable([id], (target) => containers.get(target) ?? [])
    const optional: Property[] = []
    forEachSchema(table.get(id) as Schema, (schema) => {
      if (schema.kind === 'object')
        optional.push(...schema.properties.filter(({ required }) => !required))
    })
    // Inner properties come first, since an object around one that stays optional does end.
    for (const property of optional.reverse()) {
      const targets = listEndlessIds(property.schema, endlessIds, isPresent)
      if (targets.some((target) => idsLeadingBack.has(target))) found.add(property)
    }
  }
  return [...found]
}
