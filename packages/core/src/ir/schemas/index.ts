// Reads the spec's schemas in two steps. First, each operation reads the schemas that it uses,
// which registers their references. Then `finish` reads the referenced schemas and runs the passes
// that need all of them: inheritance, cycles, overrides, required names, discriminator tags, and
// read and write shapes.
import type { NodePosition } from '../../diagnostics/collector.ts'
import type { Spec } from '../../load/index.ts'
import type { Discriminator, Schema } from '../../model/schema.ts'
import { coerceString, getOwn, isObject, type JsonObject } from '../../utils/json.ts'
import { cutCycles, reportAliasLoops } from './cycles.ts'
import { type Direction, DirectionSplitter, toWritableId } from './directions.ts'
import { resolveInheritance } from './inheritance.ts'
import { resolveOverrides } from './overrides.ts'
import { SchemaReader } from './read/index.ts'
import { isMarkedNullable } from './read/types.ts'
import { type SchemaEntry, SchemaRegistry } from './registry.ts'
import { fillRequiredTypes } from './required.ts'
import { tagMembers } from './tags.ts'
import { mapTree, type SchemaTable, someSchema } from './walk.ts'

export interface ResolvedSchemas {
  /** Every named schema, and the write shape of each schema that has one. */
  table: SchemaTable
  entries: Map<string, SchemaEntry>
  /** The keys of `components.schemas`, including those that no operation uses. */
  componentKeys: string[]
  /** Every named schema as it was read, before any pass. */
  declared: SchemaTable
  /** The schemas that operations have read, each with its place in the spec. */
  sites: Map<Schema, NodePosition>
  /** Runs the same passes on a schema that an operation has read. */
  resolve(schema: Schema, direction: Direction): Schema
}

export interface SchemaCollector {
  /** Reads the schema under `key`, and registers its references. */
  read(parent: object, key: string): Schema
  /** Reads and resolves every referenced schema, and all components if `includeUnused` is set. */
  finish(includeUnused: boolean): ResolvedSchemas
}

/** Lists a raw schema and the members of its `allOf`. */
function listRawParts(raw: unknown): JsonObject[] {
  if (!isObject(raw)) return []
  return Array.isArray(raw.allOf) ? [raw, ...raw.allOf.filter(isObject)] : [raw]
}

const hasUnionKeyword = (raw: unknown): boolean => !!(getOwn(raw, 'oneOf') ?? getOwn(raw, 'anyOf'))

/** Only intersections and discriminated unions need extra passes, and most schemas have none. */
const needsResolving = (schema: Schema): boolean =>
  schema.kind === 'intersection' || (schema.kind === 'union' && !!schema.discriminator)

export function createSchemaCollector(
  { document, refs, diagnostics }: Spec,
  checksPatterns: boolean,
): SchemaCollector {
  const components = refs.getObject(refs.getObject(document, 'components'), 'schemas') ?? {}
  const registry = new SchemaRegistry(components, refs, diagnostics)
  const reader = new SchemaReader(refs, diagnostics, registry)
  reader.checksPatterns = checksPatterns
  const { entries } = registry

  const getImplicitValue = (id: string): string | undefined => {
    const { site, label, isComponent } = entries.get(id) as SchemaEntry
    const raw = getOwn(...site)
    const explicitValue =
      getOwn(raw, 'x-discriminator-value') ?? getOwn(raw, 'x-ms-discriminator-value')
    return coerceString(explicitValue) ?? (isComponent ? label : undefined)
  }

  const isAlias = (id: string): boolean => {
    const raw = getOwn(...(entries.get(id) as SchemaEntry).site)
    if (!isObject(raw) || raw.properties) return false
    return !Array.isArray(raw.allOf) || (raw.allOf.length === 1 && isMarkedNullable(raw))
  }

  const sites = new Map<Schema, NodePosition>()
  function read(parent: object, key: string): Schema {
    const schema = reader.read(parent, key)
    sites.set(schema, [parent, key])
    return schema
  }

  function finish(includeUnused: boolean): ResolvedSchemas {
    if (includeUnused) registry.addComponents()
    const table: SchemaTable = new Map()
    const discriminators = new Map<string, Discriminator>()
    // Reading a schema adds its references to `entries`, so this loop reaches those too.
    for (const { id, site } of entries.values()) {
      table.set(id, reader.read(...site))
      const parts = listRawParts(getOwn(...site))
      const [discriminator] = parts.flatMap((part) => reader.readDiscriminator(part) ?? [])
      if (!discriminator) continue
      discriminators.set(id, discriminator)
      if (!includeUnused && !parts.some(hasUnionKeyword)) registry.addDescendants(id)
    }
    const declared = new Map(table)
    reportAliasLoops(table, entries, diagnostics)
    resolveInheritance({ table, discriminators, getImplicitValue, isAlias })
    cutCycles(table, entries, diagnostics)

    const applyOverrides = (root: Schema, site: NodePosition | undefined): Schema => {
      const messages = new Set<string>()
      const schema = resolveOverrides(root, table, (message) => messages.add(message))
      const fix = 'Make the parts agree, or use `oneOf` for a choice.'
      for (const message of messages) diagnostics.warn('loose-schema', site, message, fix)
      return schema
    }
    const composed = [...table].filter(([, schema]) => someSchema(schema, needsResolving))
    const overriddenTable = new Map(table)
    for (const [id, schema] of composed) {
      overriddenTable.set(id, applyOverrides(schema, entries.get(id)?.site))
    }
    const addTypesAndTags = (root: Schema): Schema =>
      mapTree(root, (schema) => {
        if (schema.kind === 'intersection') return fillRequiredTypes(schema, overriddenTable)
        return schema.kind === 'union'
          ? tagMembers(schema, overriddenTable, getImplicitValue)
          : schema
      })
    const completedTable = new Map(overriddenTable)
    for (const [id] of composed) {
      completedTable.set(id, addTypesAndTags(overriddenTable.get(id) as Schema))
    }

    const directions = new DirectionSplitter(completedTable)
    const shapedTable = new Map(completedTable)
    for (const id of directions.splitIds) {
      const schema = completedTable.get(id) as Schema
      shapedTable.set(id, directions.buildShape(schema, 'read'))
      shapedTable.set(toWritableId(id), directions.buildShape(schema, 'write'))
    }
    return {
      table: shapedTable,
      entries,
      componentKeys: Object.keys(components),
      declared,
      sites,
      resolve(schema, direction) {
        const completed = someSchema(schema, needsResolving)
          ? addTypesAndTags(applyOverrides(schema, sites.get(schema)))
          : schema
        return directions.buildShape(completed, direction)
      },
    }
  }

  return { read, finish }
}
