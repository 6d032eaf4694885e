import type { Property, Schema } from '../../model/schema.ts'
import { nonNull } from './build.ts'

/** The named schemas, by id. */
export type SchemaTable = Map<string, Schema>

type Change = (schema: Schema) => Schema

/** Like `map`, but gives the same list when no item changed. */
function mapped<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  let changed: Item[] | undefined
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index] as Item)
    if (item === items[index]) continue
    changed ??= [...items]
    changed[index] = item
  }
  return changed ?? items
}

function mappedHolders<Holder extends { schema: Schema }>(holders: Holder[], change: Change) {
  return mapped(holders, (holder) => {
    const schema = change(holder.schema)
    return schema === holder.schema ? holder : { ...holder, schema }
  })
}

/** Changes the schemas directly inside one. What does not change is shared, not copied. */
export function mapChildren(schema: Schema, change: Change): Schema {
  switch (schema.kind) {
    case 'object': {
      const properties = mappedHolders(schema.properties, change)
      const patterns = schema.patterns && mappedHolders(schema.patterns, change)
      const additional = schema.additional && change(schema.additional)
      const isSame =
        properties === schema.properties &&
        patterns === schema.patterns &&
        additional === schema.additional
      return isSame ? schema : { ...schema, properties, patterns, additional }
    }
    case 'array': {
      const prefix = schema.prefix && mapped(schema.prefix, change)
      const items = change(schema.items)
      return prefix === schema.prefix && items === schema.items
        ? schema
        : { ...schema, prefix, items }
    }
    case 'union':
    case 'intersection': {
      const members = mapped(schema.members, change)
      return members === schema.members ? schema : { ...schema, members }
    }
    case 'string': {
      const content = schema.content && change(schema.content)
      return content === schema.content ? schema : { ...schema, content }
    }
    default:
      return schema
  }
}

/** Changes every schema in a tree, the innermost first. References are not followed. */
export function mapTree(root: Schema, change: Change): Schema {
  const visit: Change = (schema) => change(mapChildren(schema, visit))
  return visit(root)
}

/** Whether any schema in a tree passes the test. References are not followed. */
export function someSchema(root: Schema, test: (schema: Schema) => unknown): boolean {
  if (test(root)) return true
  switch (root.kind) {
    case 'object':
      for (const { schema } of root.properties) if (someSchema(schema, test)) return true
      if (root.patterns?.some(({ schema }) => someSchema(schema, test))) return true
      return !!root.additional && someSchema(root.additional, test)
    case 'array':
      return !!root.prefix?.some((item) => someSchema(item, test)) || someSchema(root.items, test)
    case 'union':
    case 'intersection':
      return root.members.some((member) => someSchema(member, test))
    case 'string':
      return !!root.content && someSchema(root.content, test)
    default:
      return false
  }
}

export function forEachSchema(root: Schema, visit: (schema: Schema) => void): void {
  someSchema(root, (schema) => void visit(schema))
}

export function collectReferencedIds(root: Schema): Set<string> {
  const ids = new Set<string>()
  forEachSchema(root, (schema) => schema.kind === 'ref' && ids.add(schema.id))
  return ids
}

/** The starts, and all that `next` leads to from them. */
export function collectReachable<Node>(
  starts: Iterable<Node>,
  next: (node: Node) => Iterable<Node>,
): Set<Node> {
  const found = new Set(starts)
  // A set's iterator also yields what is added during the loop.
  for (const node of found) for (const neighbour of next(node)) found.add(neighbour)
  return found
}

export const resolveRef = (schema: Schema, table: SchemaTable): Schema[] => {
  const target = schema.kind === 'ref' && table.get(schema.id)
  return target ? [target] : []
}

const isLeaf = ({ kind }: Schema): boolean =>
  kind !== 'ref' && kind !== 'union' && kind !== 'intersection'

/** Every schema that a value of this one, unless it is null, must match. */
export function listIntersectionParts(root: Schema, table: SchemaTable): Schema[] {
  if (isLeaf(root)) return [root]
  const target = root.kind === 'ref' && table.get(root.id)
  if (target && isLeaf(target)) return [root, target]
  const next = (schema: Schema): Schema[] =>
    schema.kind === 'intersection'
      ? schema.members
      : [nonNull(schema), ...resolveRef(schema, table)]
  return [...collectReachable([root], next)]
}

/** The schemas that say what a value is, through references, unions and intersections. */
export function listLeaves(root: Schema, table: SchemaTable): Schema[] {
  const direct = root.kind === 'ref' ? table.get(root.id) : root
  if (direct && isLeaf(direct)) return [direct]
  const next = (schema: Schema) =>
    'members' in schema ? schema.members : resolveRef(schema, table)
  return [...collectReachable([root], next)].filter(isLeaf)
}

/** The properties that any value of the schema has. A name may come more than once. */
export const listProperties = (schema: Schema, table: SchemaTable): Property[] =>
  listIntersectionParts(schema, table).flatMap((part) =>
    part.kind === 'object' ? part.properties : [],
  )

/** The only values that a schema allows, when it lists them. */
export function listedValues(schema: Schema, table: SchemaTable): unknown[] | undefined {
  const lists = listIntersectionParts(schema, table).flatMap((part) =>
    part.kind === 'enum' ? [part.values] : [],
  )
  return lists[0]?.filter((value) => lists.every((list) => list.includes(value)))
}
