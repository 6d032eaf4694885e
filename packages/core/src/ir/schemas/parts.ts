// Helpers that rewrite the parts of an intersection.
import type { IntersectionSchema, ObjectSchema, Schema } from '../../model/schema.ts'
import { annotate, createIntersection, stripNull, toNullable } from './build.ts'
import { mapChildren, resolveRef, type SchemaTable } from './walk.ts'

/** Transforms the objects that make up a schema. A reference is inlined if its target changes. */
export function mapObjects(
  root: Schema,
  transform: (object: ObjectSchema) => ObjectSchema,
  table: SchemaTable,
): Schema {
  const visit = (part: Schema): Schema => {
    if (part.kind === 'object') return transform(part)
    if ('members' in part) {
      const changed = mapChildren(part, visit)
      if (changed === part || changed.kind !== 'intersection') return changed
      return annotate(createIntersection(changed.members), changed)
    }
    const [target] = resolveRef(part, table)
    const inner = target && stripNull(target)
    // A reference to a union is kept, because a value does not have to match all of its members.
    if (!inner || inner.kind === 'union') return part
    const changed = visit(inner)
    if (changed === inner) return part
    const {
      title: _title,
      description: _description,
      deprecated: _deprecated,
      ...inlined
    } = changed
    return annotate(inner === target ? inlined : toNullable(inlined), part)
  }
  return visit(root)
}

/** Limits the nesting, because an inlined reference may contain the same intersection forever. */
const MAX_NESTED_REWRITES = 2

/**
 * Transforms a tree from the root down. `rewrite` is applied to each intersection, and then
 * `transform` to every schema.
 */
export function rewriteTree(
  root: Schema,
  rewrite: (intersection: IntersectionSchema) => Schema,
  transform: (schema: Schema) => Schema = (schema) => schema,
): Schema {
  const inProgress: Schema[] = []
  const visit = (schema: Schema): Schema => {
    const shouldRewrite =
      schema.kind === 'intersection' &&
      inProgress.length < MAX_NESTED_REWRITES &&
      !inProgress.includes(schema)
    const rewritten = shouldRewrite ? rewrite(schema) : schema
    if (rewritten === schema) return mapChildren(transform(schema), visit)
    inProgress.push(schema)
    const result = mapChildren(transform(rewritten), visit)
    inProgress.pop()
    return result
  }
  return visit(root)
}
