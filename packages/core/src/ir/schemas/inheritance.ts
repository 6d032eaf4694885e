// The other way to write a discriminator: children that include their parent with allOf.
// https://spec.openapis.org/oas/v3.2.0#discriminator-object
import { unique } from '../../json.ts'
import type { Discriminator, Schema } from '../schema.ts'
import { annotated, intersectionOf, nonNull, nullable, UNKNOWN } from './build.ts'
import { directIds } from './cycles.ts'
import { mappedValues, tagged } from './tags.ts'
import { partsOf, reachable, type SchemaTable } from './walk.ts'

export interface Family {
  table: SchemaTable
  /** By the id of the schema that declares each. */
  discriminators: Map<string, Discriminator>
  /** The value that stands for a schema where no mapping names it. */
  implicitValue(id: string): string | undefined
}

function ancestorsByChild(table: SchemaTable): Map<string, string[]> {
  const entries = [...table].map(([id, schema]): [string, string[]] => {
    const refs = partsOf(schema, table).flatMap((part) => (part.kind === 'ref' ? part.id : []))
    return [id, refs.filter((ancestor) => ancestor !== id)]
  })
  return new Map(entries.filter(([, ancestors]) => ancestors.length > 0))
}

/** Applies `change` to a schema, or to what is beside its null. */
function besideNull(schema: Schema, change: (schema: Schema) => Schema): Schema {
  const inner = nonNull(schema)
  const changed = change(inner)
  if (changed === inner) return schema
  return annotated(inner === schema ? changed : nullable(changed), schema)
}

/** A child has its parent's own properties, but not the parent's choice among children. */
function inherited(child: string, table: SchemaTable): Schema {
  const leadsToChild = (schema: Schema): boolean =>
    reachable(directIds(schema), (id) => directIds(table.get(id))).has(child)
  const expanded = new Set([child])
  const baseOf = (schema: Schema): Schema => {
    if (!leadsToChild(schema)) return schema
    if (schema.kind === 'intersection') return intersectionOf(schema.members.map(baseOf))
    if (nonNull(schema) !== schema) return baseOf(nonNull(schema))
    if (schema.kind !== 'ref' || expanded.has(schema.id)) return UNKNOWN
    expanded.add(schema.id)
    const {
      title: _title,
      description: _description,
      ...base
    } = baseOf(table.get(schema.id) ?? UNKNOWN)
    return base
  }
  return besideNull(table.get(child) as Schema, (own) => {
    const members = own.kind === 'intersection' ? own.members : [own]
    const bases = members.map((member) => (member.kind === 'ref' ? baseOf(member) : member))
    const isSame = bases.every((base, index) => base === members[index])
    return isSame ? own : annotated(intersectionOf(bases), own)
  })
}

const choiceIn = (schema: Schema): Schema | undefined =>
  (schema.kind === 'intersection' ? schema.members : [schema]).find(({ kind }) => kind === 'union')

/** Settles one parent, and gives the value of each child that it tells apart. */
function valuesByChild(parent: string, children: string[], family: Family): Map<string, string[]> {
  const { table } = family
  const discriminator = family.discriminators.get(parent) as Discriminator
  const own = nonNull(table.get(parent) as Schema)
  const mapped = unique([...discriminator.mapping.map(({ id }) => id), discriminator.fallback])
  const choice = choiceIn(own)
  const listed = choice ? directIds(choice) : mapped.filter((id) => id !== undefined)
  const variants = children.filter((id) => listed.includes(id))

  // A mapping lists the children as well as a oneOf does.
  if (!choice && variants.length > 0) {
    const members = variants.map((id): Schema => ({ kind: 'ref', id }))
    const values = mappedValues(discriminator, parent)
    if (values.length > 0) members.push(tagged(UNKNOWN, discriminator.property, values, table))
    else if (discriminator.fallback === parent) members.push({ kind: 'object', properties: [] })
    const union: Schema = { kind: 'union', members, exclusive: true, discriminator }
    table.set(
      parent,
      besideNull(table.get(parent) as Schema, (base) => intersectionOf([base, union])),
    )
  }
  const told = (listed.length > 0 ? variants : children).filter(
    (id) => id !== discriminator.fallback,
  )
  return new Map(told.map((id) => [id, mappedValues(discriminator, id, family.implicitValue(id))]))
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
  const ancestors = ancestorsByChild(table)
  const children = new Map<string, string[]>()
  for (const [child, ids] of ancestors) {
    for (const id of ids) children.set(id, [...(children.get(id) ?? []), child])
  }
  const tags = [...discriminators].map(([parent, { property }]) => {
    return { property, values: valuesByChild(parent, children.get(parent) ?? [], family) }
  })

  const bases = [...ancestors.keys()].map((child) => [child, inherited(child, table)] as const)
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
