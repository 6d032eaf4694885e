import { isObject, member, textOf } from '../../json.ts'
import type { Spec } from '../../load/index.ts'
import type { Discriminator, Schema } from '../schema.ts'
import { cutCycles, refuseAliasLoops } from './cycles.ts'
import { type Direction, Directions, writableId } from './directions.ts'
import { settleInheritance } from './inheritance.ts'
import { SchemaReader } from './reader.ts'
import { type Entry, Registry } from './registry.ts'
import { typeRequiredNames } from './required.ts'
import { tagMembers } from './tags.ts'
import { mapTree, type SchemaTable } from './walk.ts'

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

export function schemasOf({ document, refs, findings }: Spec): Schemas {
  const components = refs.object(refs.object(document, 'components'), 'schemas') ?? {}
  const registry = new Registry(components, refs, findings)
  const reader = new SchemaReader(refs, findings, registry)
  const { entries } = registry

  const implicitValue = (id: string): string | undefined => {
    const { site, label, isComponent } = entries.get(id) as Entry
    const raw = member(...site)
    const given = member(raw, 'x-discriminator-value') ?? member(raw, 'x-ms-discriminator-value')
    return textOf(given) ?? (isComponent ? label : undefined)
  }

  function finish(withUnused: boolean): SettledSchemas {
    if (withUnused) registry.addComponents()
    const table: SchemaTable = new Map()
    const discriminators = new Map<string, Discriminator>()
    // Reading a schema registers those it refers to, and this loop reaches them in turn.
    for (const { id, site } of entries.values()) {
      table.set(id, reader.read(...site))
      const raw = member(...site)
      const parts = isObject(raw) ? [raw, ...(Array.isArray(raw.allOf) ? raw.allOf : [])] : []
      const [discriminator] = parts
        .filter(isObject)
        .flatMap((part) => reader.discriminatorOf(part) ?? [])
      if (discriminator) discriminators.set(id, discriminator)
    }
    refuseAliasLoops(table, entries, findings)
    settleInheritance({ table, discriminators, implicitValue })
    cutCycles(table, entries, findings)

    const complete = (root: Schema): Schema =>
      mapTree(root, (schema) => {
        if (schema.kind === 'intersection') return typeRequiredNames(schema, table)
        return schema.kind === 'union' ? tagMembers(schema, table, implicitValue) : schema
      })
    const whole = new Map([...table].map(([id, schema]) => [id, complete(schema)]))

    const directions = new Directions(whole)
    const shaped = new Map(whole)
    for (const id of directions.split) {
      shaped.set(id, directions.shape(whole.get(id) as Schema, 'read'))
      shaped.set(writableId(id), directions.shape(whole.get(id) as Schema, 'write'))
    }
    return {
      table: shaped,
      entries,
      settle: (schema, direction) => directions.shape(complete(schema), direction),
    }
  }

  return { read: (holder, key) => reader.read(holder, key), finish }
}
