import type { IntersectionSchema, ObjectSchema, Schema } from '../../model/schema.ts'
import { annotated, createIntersection, nonNull, nullable } from './build.ts'
import { mapChildren, resolveRef, type SchemaTable } from './walk.ts'

/** Changes the objects that a schema is made of. A reference to one that changes is spelt out. */
export function mapObjects(
  whole: Schema,
  change: (object: ObjectSchema) => ObjectSchema,
  table: SchemaTable,
): Schema {
  const visit = (part: Schema): Schema => {
    if (part.kind === 'object') return change(part)
    if ('members' in part) {
      const changed = mapChildren(part, visit)
      if (changed === part || changed.kind !== 'intersection') return changed
      return annotated(createIntersection(changed.members), changed)
    }
    const [target] = resolveRef(part, table)
    const inner = target && nonNull(target)
    // A named choice keeps its name: its members are no parts of the whole.
    if (!inner || inner.kind === 'union') return part
    const changed = visit(inner)
    if (changed === inner) return part
    const { title: _title, description: _description, deprecated: _deprecated, ...spelt } = changed
    return annotated(inner === target ? spelt : nullable(spelt), part)
  }
  return visit(whole)
}

/** What `rewrite` spells out may hold the same kind of intersection again, without end. */
const MAX_NESTED_REWRITES = 2

/** Changes a tree from the outside in: each intersection with `rewrite`, then all with `change`. */
export function rewriteTree(
  root: Schema,
  rewrite: (whole: IntersectionSchema) => Schema,
  change: (schema: Schema) => Schema = (schema) => schema,
): Schema {
  const open: Schema[] = []
  const visit = (schema: Schema): Schema => {
    const isDue =
      schema.kind === 'intersection' && open.length < MAX_NESTED_REWRITES && !open.includes(schema)
    const rewritten = isDue ? rewrite(schema) : schema
    if (rewritten === schema) return mapChildren(change(schema), visit)
    open.push(schema)
    const result = mapChildren(change(rewritten), visit)
    open.pop()
    return result
  }
  return visit(root)
}
