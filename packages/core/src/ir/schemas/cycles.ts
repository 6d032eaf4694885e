// Finds schemas that are defined directly in terms of themselves, which TypeScript rejects.
// `A: { $ref: A }` is an error, and `A: { oneOf: [A, string] }` becomes `string` with a warning.
// Recursion through a property or an array item, as in a tree, is valid and is left alone.
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Schema } from '../../model/schema.ts'
import { annotate, createIntersection, NEVER, UNKNOWN } from './build.ts'
import type { SchemaEntry } from './registry.ts'
import type { SchemaTable } from './walk.ts'

/** Lists the ids that a schema refers to directly, without an object or array in between. */
export function listDirectRefIds(schema: Schema | undefined): string[] {
  if (!schema) return []
  if (schema.kind === 'ref') return [schema.id]
  return 'members' in schema ? schema.members.flatMap(listDirectRefIds) : []
}

/**
 * Finds the edges that close a cycle, by depth-first search. It keeps its own stack, because a
 * chain of references may be thousands long.
 */
function findBackEdges(
  starts: string[],
  getNeighbors: (id: string) => string[],
): [from: string, to: string][] {
  const edges: [string, string][] = []
  // An id is true while it is on the stack, false once it is finished, and absent until visited.
  const isOnStack = new Map<string, boolean>()
  for (const start of starts) {
    if (isOnStack.has(start)) continue
    isOnStack.set(start, true)
    const stack = [{ id: start, unvisited: getNeighbors(start) }]
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const id = top.unvisited.pop()
      if (id === undefined) {
        isOnStack.set(top.id, false)
        stack.pop()
      } else if (isOnStack.get(id)) {
        edges.push([top.id, id])
      } else if (!isOnStack.has(id)) {
        isOnStack.set(id, true)
        stack.push({ id, unvisited: getNeighbors(id) })
      }
    }
  }
  return edges
}

/** Reports a loop made only of `$ref`s as an error, because its meaning cannot be guessed. */
export function reportAliasLoops(
  table: SchemaTable,
  entries: Map<string, SchemaEntry>,
  diagnostics: DiagnosticCollector,
): void {
  const listAliasTargets = (id: string) =>
    table.get(id)?.kind === 'ref' ? listDirectRefIds(table.get(id)) : []
  for (const [id] of findBackEdges([...table.keys()].sort(), listAliasTargets)) {
    const { site, label } = entries.get(id) as SchemaEntry
    const message = `The schema "${label}" is only a reference that leads back to itself.`
    diagnostics.error('ref-loop', site, message, 'Give one schema in the loop a `type`.')
    table.set(id, UNKNOWN)
  }
}

/** Replaces the direct references to `id` with a schema that has no effect in their position. */
function removeDirectRef(schema: Schema, id: string, replacement: Schema): Schema {
  if (schema.kind === 'ref') return schema.id === id ? replacement : schema
  if (schema.kind === 'intersection') {
    return annotate(
      createIntersection(schema.members.map((member) => removeDirectRef(member, id, UNKNOWN))),
      schema,
    )
  }
  if (schema.kind !== 'union') return schema
  const members = schema.members.map((member) => removeDirectRef(member, id, NEVER))
  return { ...schema, members: members.filter(({ kind }) => kind !== 'never') }
}

/** Cuts cycles through unions and intersections, which can be neither typed nor validated. */
export function cutCycles(
  table: SchemaTable,
  entries: Map<string, SchemaEntry>,
  diagnostics: DiagnosticCollector,
): void {
  const listTargets = (id: string) => listDirectRefIds(table.get(id))
  for (const [from, to] of findBackEdges([...table.keys()].sort(), listTargets)) {
    const { site, label } = entries.get(from) as SchemaEntry
    const other = entries.get(to)?.label
    const message = `The schema "${label}" includes itself through "${other}", so that reference is ignored.`
    diagnostics.warn('loose-schema', site, message, 'Remove the circular reference.')
    table.set(from, removeDirectRef(table.get(from) as Schema, to, UNKNOWN))
  }
}
