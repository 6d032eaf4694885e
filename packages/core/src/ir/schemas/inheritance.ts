// Resolves discriminators that use inheritance, where each child includes its parent with `allOf`.
// Given `Pet` with the discriminator `type`, and `Cat` and `Dog` that extend `Pet`:
//
// 1. `Pet` becomes a union of its children (see variants.ts).
// 2. `Cat` and `Dog` get a copy of `Pet`'s own properties, since a reference would be circular.
// 3. Each child's `type` is narrowed to its own value, such as `'Cat'`.
import type { Schema } from '../../model/schema.ts'
import { compareStrings, unique } from '../../utils/json.ts'
import { annotate, createIntersection, stripNull, toNullable, UNKNOWN } from './build.ts'
import { listDirectRefIds } from './cycles.ts'
import { addDiscriminatorTag } from './tags.ts'
import { findUnionPart, findVariants, type InheritanceContext, type Lineage } from './variants.ts'
import { collectReachable, listIntersectionParts, type SchemaTable } from './walk.ts'

function appendToGroup(groups: Map<string, string[]>, key: string, item: string): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

/** Finds the ancestors and descendants of every named schema. */
function buildLineage(table: SchemaTable): Lineage {
  const lineage: Lineage = { ancestors: new Map(), descendants: new Map() }
  // Sort by id, so that the order of a union does not depend on which operation was read first.
  for (const [child, schema] of [...table].sort(([a], [b]) => compareStrings(a, b))) {
    const ids = listIntersectionParts(schema, table)
      .filter((part) => part.kind === 'ref')
      .map(({ id }) => id)
    for (const ancestor of unique(ids).filter((id) => id !== child)) {
      appendToGroup(lineage.ancestors, child, ancestor)
      appendToGroup(lineage.descendants, ancestor, child)
    }
  }
  return lineage
}

/** Transforms a schema. For `T | null`, it transforms `T` and keeps the null. */
function mapNonNull(schema: Schema, transform: (schema: Schema) => Schema): Schema {
  const inner = stripNull(schema)
  const transformed = transform(inner)
  if (transformed === inner) return schema
  return annotate(inner === schema ? transformed : toNullable(transformed), schema)
}

/** Returns a child with its parent's own properties inlined, except the parent's union. */
function inlineParents(
  child: string,
  table: SchemaTable,
  referrers: Map<string, string[]>,
): Schema {
  const idsLeadingToChild = collectReachable([child], (id) => referrers.get(id) ?? [])
  const leadsToChild = (schema: Schema): boolean =>
    schema.kind === 'ref'
      ? idsLeadingToChild.has(schema.id)
      : 'members' in schema && schema.members.some(leadsToChild)
  const expanded = new Set([child])
  const inlineBase = (schema: Schema): Schema => {
    if (!leadsToChild(schema)) return schema
    if (schema.kind === 'intersection') return createIntersection(schema.members.map(inlineBase))
    if (stripNull(schema) !== schema) return inlineBase(stripNull(schema))
    if (schema.kind !== 'ref' || expanded.has(schema.id)) return UNKNOWN
    expanded.add(schema.id)
    // The parent's documentation does not describe the child.
    const {
      title: _title,
      description: _description,
      deprecated: _deprecated,
      examples: _examples,
      ...base
    } = inlineBase(table.get(schema.id) ?? UNKNOWN)
    return base
  }
  return mapNonNull(table.get(child) as Schema, (own) => {
    const members = own.kind === 'intersection' ? own.members : [own]
    const bases = members.map((member) => (member.kind === 'ref' ? inlineBase(member) : member))
    const isSame = bases.every((base, index) => base === members[index])
    return isSame ? own : annotate(createIntersection(bases), own)
  })
}

/** Reduces a parent to its plain union if every variant already has the parent's properties. */
function simplifyParent(parent: string, schema: Schema, ancestors: Map<string, string[]>): Schema {
  return mapNonNull(schema, (own) => {
    if (own.kind !== 'intersection') return own
    const union = findUnionPart(own)
    if (!union || own.members.filter(findUnionPart).length !== 1) return own
    const extendsParent = (member: Schema) =>
      member.kind === 'ref' && ancestors.get(member.id)?.includes(parent)
    return union.members.every(extendsParent) ? union : own
  })
}

/** Rewrites the parents and children in the schema table, in place. */
export function resolveInheritance(context: InheritanceContext): void {
  const { table, discriminators } = context
  const lineage = buildLineage(table)
  const { ancestors, descendants } = lineage
  const parents = [...discriminators].map(([parent, { property }]) => {
    return { parent, property, ...findVariants(parent, context, lineage) }
  })
  // Step 1: add the union of its variants to each parent.
  for (const { parent, schema } of parents) {
    table.set(
      parent,
      mapNonNull(table.get(parent) as Schema, () => schema),
    )
  }

  // Step 2: copy each parent's own properties into its children.
  const referrers = new Map<string, string[]>()
  for (const [id, schema] of table) {
    for (const part of listDirectRefIds(schema)) appendToGroup(referrers, part, id)
  }
  const bases = [...ancestors.keys()].map(
    (id) => [id, inlineParents(id, table, referrers)] as const,
  )
  for (const [child, base] of bases) table.set(child, base)
  for (const parent of descendants.keys()) {
    table.set(parent, simplifyParent(parent, table.get(parent) as Schema, ancestors))
  }

  // Step 3: narrow the discriminator property of each child.
  for (const { property, values } of parents) {
    for (const child of values.keys()) {
      // A grandchild is also an instance of the child, so the child's type must allow its value.
      const allowedValues = [child, ...(descendants.get(child) ?? [])].flatMap(
        (id) => values.get(id) ?? [],
      )
      const addTag = (own: Schema) =>
        addDiscriminatorTag(own, property, unique(allowedValues), table)
      table.set(child, mapNonNull(table.get(child) as Schema, addTag))
    }
  }
}
