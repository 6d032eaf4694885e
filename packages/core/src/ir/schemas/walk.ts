import type { Property, Schema } from '../../model/schema.ts'
import { addToGroup } from '../../utils/json.ts'
import { stripNull } from './build.ts'

/** The named schemas, by id. */
export type SchemaTable = Map<string, Schema>

export const createSchemaTable = (schemas: { id: string; schema: Schema }[]): SchemaTable =>
  new Map(schemas.map(({ id, schema }) => [id, schema]))

type SchemaTransform = (schema: Schema) => Schema

/** Works like `map`, but returns the same array if no item changed. */
function mapIfChanged<Item>(items: Item[], transform: (item: Item) => Item): Item[] {
  let changed: Item[] | undefined
  for (let index = 0; index < items.length; index++) {
    const item = transform(items[index] as Item)
    if (item === items[index]) continue
    changed ??= [...items]
    changed[index] = item
  }
  return changed ?? items
}

function mapEntrySchemas<Entry extends { schema: Schema }>(
  entries: Entry[],
  transform: SchemaTransform,
) {
  return mapIfChanged(entries, (entry) => {
    const schema = transform(entry.schema)
    return schema === entry.schema ? entry : { ...entry, schema }
  })
}

/** Transforms the direct children of a schema. Unchanged parts are shared, not copied. */
export function mapChildren(schema: Schema, transform: SchemaTransform): Schema {
  switch (schema.kind) {
    case 'object': {
      const properties = mapEntrySchemas(schema.properties, transform)
      const patterns = schema.patterns && mapEntrySchemas(schema.patterns, transform)
      const additional = schema.additional && transform(schema.additional)
      const isSame =
        properties === schema.properties &&
        patterns === schema.patterns &&
        additional === schema.additional
      return isSame ? schema : { ...schema, properties, patterns, additional }
    }
    case 'array': {
      const prefix = schema.prefix && mapIfChanged(schema.prefix, transform)
      const items = transform(schema.items)
      return prefix === schema.prefix && items === schema.items
        ? schema
        : { ...schema, prefix, items }
    }
    case 'union':
    case 'intersection': {
      const members = mapIfChanged(schema.members, transform)
      return members === schema.members ? schema : { ...schema, members }
    }
    case 'string': {
      const content = schema.content && transform(schema.content)
      return content === schema.content ? schema : { ...schema, content }
    }
    default:
      return schema
  }
}

/** Transforms every schema in a tree, innermost first. References are not followed. */
export function mapTree(root: Schema, transform: SchemaTransform): Schema {
  const visit: SchemaTransform = (schema) => transform(mapChildren(schema, visit))
  return visit(root)
}

/** Checks whether any schema in a tree passes the test. References are not followed. */
export function someSchema(root: Schema, test: (schema: Schema) => unknown): boolean {
  if (test(root)) return true
  switch (root.kind) {
    case 'object':
      for (const { schema } of root.properties) {
        if (someSchema(schema, test)) return true
      }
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

/** Collects the start nodes and every node that `next` leads to from them. Cycles are safe. */
export function collectReachable<Node>(
  starts: Iterable<Node>,
  next: (node: Node) => Iterable<Node>,
): Set<Node> {
  const found = new Set(starts)
  // A set's iterator also yields what is added during the loop.
  for (const node of found) {
    for (const neighbor of next(node)) found.add(neighbor)
  }
  return found
}

/** Collects these ids, and those of every schema that refers to one of them at any depth. */
export function collectReferrers(ids: string[], table: SchemaTable): Set<string> {
  const referrers = new Map<string, string[]>()
  for (const [id, schema] of table) {
    for (const target of collectReferencedIds(schema)) addToGroup(referrers, target, id)
  }
  return collectReachable(ids, (id) => referrers.get(id) ?? [])
}

/** Returns a reference's target in an array, or an empty array if there is no target. */
export const resolveRef = (schema: Schema, table: SchemaTable): Schema[] => {
  const target = schema.kind === 'ref' && table.get(schema.id)
  return target ? [target] : []
}

export const isBinary = ({ kind }: Schema): boolean => kind === 'binary'

const isLeaf = ({ kind }: Schema): boolean =>
  kind !== 'ref' && kind !== 'union' && kind !== 'intersection'

/** Lists every schema that a non-null value of `root` must match, following references. */
export function listIntersectionParts(root: Schema, table: SchemaTable): Schema[] {
  if (isLeaf(root)) return [root]
  const target = root.kind === 'ref' && table.get(root.id)
  if (target && isLeaf(target)) return [root, target]
  const next = (schema: Schema): Schema[] =>
    schema.kind === 'intersection'
      ? schema.members
      : [stripNull(schema), ...resolveRef(schema, table)]
  return [...collectReachable([root], next)]
}

/** Lists the concrete schemas behind references, unions and intersections. */
export function listLeaves(root: Schema, table: SchemaTable): Schema[] {
  const direct = root.kind === 'ref' ? table.get(root.id) : root
  if (direct && isLeaf(direct)) return [direct]
  const next = (schema: Schema) =>
    'members' in schema ? schema.members : resolveRef(schema, table)
  return [...collectReachable([root], next)].filter(isLeaf)
}

/** Lists the properties of all the parts of a schema. A name may appear more than once. */
export const listProperties = (schema: Schema, table: SchemaTable): Property[] =>
  listIntersectionParts(schema, table).flatMap((part) =>
    part.kind === 'object' ? part.properties : [],
  )

/** Lists the properties of every object that a schema can be. */
export const listPossibleProperties = (schema: Schema, table: SchemaTable): Property[] =>
  listLeaves(schema, table).flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []))

/** Lists each declaration of a property in the objects that some schemas can be. */
export const findProperties = (schemas: Schema[], name: string, table: SchemaTable): Property[] =>
  schemas
    .flatMap((schema) => listPossibleProperties(schema, table))
    .filter((property) => property.name === name)

/** Returns the values that all the enums of a schema allow, or undefined if it has no enum. */
export function getEnumValues(schema: Schema, table: SchemaTable): unknown[] | undefined {
  const enums = listIntersectionParts(schema, table).filter((part) => part.kind === 'enum')
  return enums[0]?.values.filter((value) => enums.every(({ values }) => values.includes(value)))
}

/** Lists the types that a leaf's values have. An enum may have several. */
export const listValueTypes = (leaf: Schema): string[] =>
  leaf.kind === 'enum' ? leaf.values.map((value) => typeof value) : [leaf.kind]
