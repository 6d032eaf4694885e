// The other way to write a discriminator: children that include their parent with allOf.

import type { Schema } from '../../model/schema.ts'
import { compareText, unique } from '../../utils/json.ts'
import { annotated, createIntersection, nonNull, nullable, UNKNOWN } from './build.ts'
import { directIds } from './cycles.ts'
import { tagged } from './tags.ts'
import { choiceIn, type Family, type Lineage, variantsOf } from './variants.ts'
import { collectReachable, listIntersectionParts, type SchemaTable } from './walk.ts'

function append(lists: Map<string, string[]>, key: string, item: string): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

function lineageOf(table: SchemaTable): Lineage {
  const lineage: Lineage = { ancestors: new Map(), children: new Map() }
  // Sorted, so that a union's order does not depend on which operation came first.
  for (const [child, schema] of [...table].sort(([a], [b]) => compareText(a, b))) {
    const ids = listIntersectionParts(schema, table).flatMap((part) =>
      part.kind === 'ref' ? part.id : [],
    )
    for (const ancestor of unique(ids).filter((id) => id !== child)) {
      append(lineage.ancestors, child, ancestor)
      append(lineage.children, ancestor, child)
    }
  }
  return lineage
}

/** Applies `change` to a schema, or to what is beside its null. */
function besideNull(schema: Schema, change: (schema: Schema) => Schema): Schema {
  const inner = nonNull(schema)
  const changed = change(inner)
  if (changed === inner) return schema
  return annotated(inner === schema ? changed : nullable(changed), schema)
}

/** A child has its parent's own properties, but not the parent's choice among children. */
function inherited(child: string, table: SchemaTable, holders: Map<string, string[]>): Schema {
  const above = collectReachable([child], (id) => holders.get(id) ?? [])
  const leadsToChild = (schema: Schema): boolean =>
    schema.kind === 'ref'
      ? above.has(schema.id)
      : 'members' in schema && schema.members.some(leadsToChild)
  const expanded = new Set([child])
  const baseOf = (schema: Schema): Schema => {
    if (!leadsToChild(schema)) return schema
    if (schema.kind === 'intersection') return createIntersection(schema.members.map(baseOf))
    if (nonNull(schema) !== schema) return baseOf(nonNull(schema))
    if (schema.kind !== 'ref' || expanded.has(schema.id)) return UNKNOWN
    expanded.add(schema.id)
    const {
      title: _title,
      description: _description,
      deprecated: _deprecated,
      examples: _examples,
      ...base
    } = baseOf(table.get(schema.id) ?? UNKNOWN)
    return base
  }
  return besideNull(table.get(child) as Schema, (own) => {
    const members = own.kind === 'intersection' ? own.members : [own]
    const bases = members.map((member) => (member.kind === 'ref' ? baseOf(member) : member))
    const isSame = bases.every((base, index) => base === members[index])
    return isSame ? own : annotated(createIntersection(bases), own)
  })
}

/** Drops a parent's own properties when each of its variants has them, leaving the plain union. */
function simplified(parent: string, schema: Schema, ancestors: Map<string, string[]>): Schema {
  return besideNull(schema, (own) => {
    const choice = own.kind === 'intersection' ? choiceIn(own) : undefined
    const inherits = (member: Schema) =>
      member.kind === 'ref' && ancestors.get(member.id)?.includes(parent)
    const isOnlyChoice = own.kind === 'intersection' && own.members.filter(choiceIn).length === 1
    return isOnlyChoice && choice?.kind === 'union' && choice.members.every(inherits) ? choice : own
  })
}

export function settleInheritance(family: Family): void {
  const { table, discriminators } = family
  const lineage = lineageOf(table)
  const { ancestors, children } = lineage
  const tags = [...discriminators].map(([parent, { property }]) => {
    return { parent, property, ...variantsOf(parent, family, lineage) }
  })
  for (const { parent, schema } of tags) {
    table.set(
      parent,
      besideNull(table.get(parent) as Schema, () => schema),
    )
  }

  const holders = new Map<string, string[]>()
  for (const [id, schema] of table) for (const part of directIds(schema)) append(holders, part, id)
  const bases = [...ancestors.keys()].map((id) => [id, inherited(id, table, holders)] as const)
  for (const [child, base] of bases) table.set(child, base)
  for (const parent of children.keys()) {
    table.set(parent, simplified(parent, table.get(parent) as Schema, ancestors))
  }

  for (const { property, values } of tags) {
    for (const child of values.keys()) {
      // A grandchild is a child too, so the child's type must allow its value.
      const all = [child, ...(children.get(child) ?? [])].flatMap((id) => values.get(id) ?? [])
      const tag = (own: Schema) => tagged(own, property, unique(all), table)
      table.set(child, besideNull(table.get(child) as Schema, tag))
    }
  }
}
