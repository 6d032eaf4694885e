import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Schema } from '../../model/schema.ts'
import { annotated, createIntersection, NEVER, UNKNOWN } from './build.ts'
import type { Entry } from './registry.ts'
import type { SchemaTable } from './walk.ts'

/** The schemas that this one is made of directly, with no object or array in between. */
export const directIds = (schema: Schema | undefined): string[] =>
  schema?.kind === 'ref'
    ? [schema.id]
    : schema && 'members' in schema
      ? schema.members.flatMap(directIds)
      : []

/** Finds the edges that close a cycle, without recursion: a chain may be thousands long. */
function closingEdges(
  starts: string[],
  next: (id: string) => string[],
): [from: string, to: string][] {
  const edges: [string, string][] = []
  const isOpen = new Map<string, boolean>()
  for (const start of starts) {
    if (isOpen.has(start)) continue
    isOpen.set(start, true)
    const stack = [{ id: start, rest: next(start) }]
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const id = top.rest.pop()
      if (id === undefined) {
        isOpen.set(top.id, false)
        stack.pop()
      } else if (isOpen.get(id)) {
        edges.push([top.id, id])
      } else if (!isOpen.has(id)) {
        isOpen.set(id, true)
        stack.push({ id, rest: next(id) })
      }
    }
  }
  return edges
}

/** A schema that is only a reference to itself, by whatever detour, has no meaning to guess. */
export function refuseAliasLoops(
  table: SchemaTable,
  entries: Map<string, Entry>,
  diagnostics: DiagnosticCollector,
): void {
  const aliased = (id: string) => (table.get(id)?.kind === 'ref' ? directIds(table.get(id)) : [])
  for (const [id] of closingEdges([...table.keys()].sort(), aliased)) {
    const { site, label } = entries.get(id) as Entry
    const message = `The schema "${label}" is only a reference that leads back to itself.`
    diagnostics.error('ref-loop', site, message, 'Give one schema in the loop a `type`.')
    table.set(id, UNKNOWN)
  }
}

function without(schema: Schema, id: string, stand: Schema): Schema {
  if (schema.kind === 'ref') return schema.id === id ? stand : schema
  if (schema.kind === 'intersection') {
    return annotated(
      createIntersection(schema.members.map((member) => without(member, id, UNKNOWN))),
      schema,
    )
  }
  if (schema.kind !== 'union') return schema
  const members = schema.members.map((member) => without(member, id, NEVER))
  return { ...schema, members: members.filter(({ kind }) => kind !== 'never') }
}

/** No value can be checked against a schema that is its own part, and no type can say it. */
export function cutCycles(
  table: SchemaTable,
  entries: Map<string, Entry>,
  diagnostics: DiagnosticCollector,
): void {
  for (const [from, to] of closingEdges([...table.keys()].sort(), (id) =>
    directIds(table.get(id)),
  )) {
    const { site, label } = entries.get(from) as Entry
    const other = entries.get(to)?.label
    const message = `The schema "${label}" is a part of itself through "${other}", which is left out of it.`
    diagnostics.warn('loose-schema', site, message)
    table.set(from, without(table.get(from) as Schema, to, UNKNOWN))
  }
}
