import type { NodePosition } from '../../diagnostics/collector.ts'
import type { Spec } from '../../load/index.ts'
import type { Discriminator, Schema } from '../../model/schema.ts'
import { getOwn, isObject, toText } from '../../utils/json.ts'
import { cutCycles, refuseAliasLoops } from './cycles.ts'
import { type Direction, Directions, writableId } from './directions.ts'
import { settleInheritance } from './inheritance.ts'
import { settleOverrides } from './overrides.ts'
import { SchemaReader } from './read/index.ts'
import { saysNullable } from './read/types.ts'
import { type Entry, Registry } from './registry.ts'
import { typeRequiredNames } from './required.ts'
import { tagMembers } from './tags.ts'
import { mapTree, type SchemaTable, someSchema } from './walk.ts'

export interface SettledSchemas {
  /** Every named schema, and beside each that has two shapes, the writable one. */
  table: SchemaTable
  entries: Map<string, Entry>
  /** Completes a schema that an operation read, now that all references have targets. */
  settle(schema: Schema, direction: Direction): Schema
}

export interface Schemas {
  read(holder: object, key: string): Schema
  /** Reads all that was referred to, and every component too if `withUnused`. */
  finish(withUnused: boolean): SettledSchemas
}

const listsChildren = (raw: unknown): boolean => !!(getOwn(raw, 'oneOf') ?? getOwn(raw, 'anyOf'))

/** Only these need settling, and most trees have none. */
const isComposed = (schema: Schema): boolean =>
  schema.kind === 'intersection' || (schema.kind === 'union' && !!schema.discriminator)

export function schemasOf({ document, refs, diagnostics }: Spec, checksPatterns: boolean): Schemas {
  const components = refs.object(refs.object(document, 'components'), 'schemas') ?? {}
  const registry = new Registry(components, refs, diagnostics)
  const reader = new SchemaReader(refs, diagnostics, registry)
  reader.checksPatterns = checksPatterns
  const { entries } = registry

  const implicitValue = (id: string): string | undefined => {
    const { site, label, isComponent } = entries.get(id) as Entry
    const raw = getOwn(...site)
    const given = getOwn(raw, 'x-discriminator-value') ?? getOwn(raw, 'x-ms-discriminator-value')
    return toText(given) ?? (isComponent ? label : undefined)
  }

  const isAlias = (id: string): boolean => {
    const raw = getOwn(...(entries.get(id) as Entry).site)
    if (!isObject(raw) || raw.properties) return false
    return !Array.isArray(raw.allOf) || (raw.allOf.length === 1 && saysNullable(raw))
  }

  const sites = new Map<Schema, NodePosition>()
  function read(holder: object, key: string): Schema {
    const schema = reader.read(holder, key)
    sites.set(schema, [holder, key])
    return schema
  }

  function finish(withUnused: boolean): SettledSchemas {
    if (withUnused) registry.addComponents()
    const table: SchemaTable = new Map()
    const discriminators = new Map<string, Discriminator>()
    // Reading a schema registers those it refers to, and this loop reaches them in turn.
    for (const { id, site } of entries.values()) {
      table.set(id, reader.read(...site))
      const raw = getOwn(...site)
      const parts = isObject(raw) ? [raw, ...(Array.isArray(raw.allOf) ? raw.allOf : [])] : []
      const [discriminator] = parts
        .filter(isObject)
        .flatMap((part) => reader.discriminatorOf(part) ?? [])
      if (!discriminator) continue
      discriminators.set(id, discriminator)
      if (!withUnused && !parts.some(listsChildren)) registry.addDescendants(id)
    }
    refuseAliasLoops(table, entries, diagnostics)
    settleInheritance({ table, discriminators, implicitValue, isAlias })
    cutCycles(table, entries, diagnostics)

    const overridden = (root: Schema, site: NodePosition | undefined): Schema => {
      const messages = new Set<string>()
      const schema = settleOverrides(root, table, (message) => messages.add(message))
      for (const message of messages) diagnostics.warn('loose-schema', site, message)
      return schema
    }
    const composed = [...table].filter(([, schema]) => someSchema(schema, isComposed))
    const plain = new Map(table)
    for (const [id, schema] of composed) plain.set(id, overridden(schema, entries.get(id)?.site))
    const complete = (root: Schema): Schema =>
      mapTree(root, (schema) => {
        if (schema.kind === 'intersection') return typeRequiredNames(schema, plain)
        return schema.kind === 'union' ? tagMembers(schema, plain, implicitValue) : schema
      })
    const whole = new Map(plain)
    for (const [id] of composed) whole.set(id, complete(plain.get(id) as Schema))

    const directions = new Directions(whole)
    const shaped = new Map(whole)
    for (const id of directions.split) {
      shaped.set(id, directions.shape(whole.get(id) as Schema, 'read'))
      shaped.set(writableId(id), directions.shape(whole.get(id) as Schema, 'write'))
    }
    return {
      table: shaped,
      entries,
      settle(schema, direction) {
        const done = someSchema(schema, isComposed)
          ? complete(overridden(schema, sites.get(schema)))
          : schema
        return directions.shape(done, direction)
      },
    }
  }

  return { read, finish }
}
