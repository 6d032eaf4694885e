import type { Property, Schema } from '../schema.ts'
import { annotated, intersectionOf, nonNull } from './build.ts'
import {
  forEachSchema,
  mapChildren,
  partsOf,
  propertiesOf,
  reachable,
  type SchemaTable,
  targetOf,
} from './walk.ts'

export type Direction = 'read' | 'write'

export const writableId = (id: string): string => `writable:${id}`

/** Splits schemas into what is read, without writeOnly properties, and what is written. */
export class Directions {
  /** The named schemas that have two shapes. */
  readonly split: Set<string>
  readonly #table: SchemaTable

  constructor(table: SchemaTable) {
    this.#table = table
    const users = new Map<string, Set<string>>([...table.keys()].map((id) => [id, new Set()]))
    const marked = new Set<string>()
    const isOneWay = (property: Property) =>
      this.#lacks(property, 'read') || this.#lacks(property, 'write')
    for (const [id, root] of table) {
      forEachSchema(root, (schema) => {
        if (schema.kind === 'ref') users.get(schema.id)?.add(id)
        if (schema.kind === 'object' && schema.properties.some(isOneWay)) marked.add(id)
      })
    }
    this.split = reachable(marked, (id) => users.get(id) ?? [])
  }

  #lacks({ schema }: Property, direction: Direction): boolean {
    const mark = direction === 'read' ? 'writeOnly' : 'readOnly'
    return partsOf(schema, this.#table).some((part) => part[mark])
  }

  /** A property that one part of an allOf marks is gone from the other parts too. */
  #withoutInParts(schema: Schema, names: Set<string>, direction: Direction): Schema {
    const isKept = (property: Property) =>
      !names.has(property.name) || this.#lacks(property, direction)
    const strip = (part: Schema): Schema => {
      if (part.kind === 'object') return { ...part, properties: part.properties.filter(isKept) }
      if ('members' in part) return mapChildren(part, strip)
      const [target] = targetOf(part, this.#table)
      return target && !propertiesOf(part, this.#table).every(isKept)
        ? strip(nonNull(target))
        : part
    }
    const stripped = strip(schema)
    return stripped.kind === 'intersection'
      ? annotated(intersectionOf(stripped.members), schema)
      : stripped
  }

  shape(root: Schema, direction: Direction): Schema {
    const visit = (written: Schema): Schema => {
      let schema = written
      if (schema.kind === 'intersection') {
        const gone = propertiesOf(schema, this.#table).filter((property) =>
          this.#lacks(property, direction),
        )
        if (gone.length > 0)
          schema = this.#withoutInParts(schema, new Set(gone.map(({ name }) => name)), direction)
      }
      if (schema.kind === 'ref') {
        const isWritable = direction === 'write' && this.split.has(schema.id)
        return isWritable ? { ...schema, id: writableId(schema.id) } : schema
      }
      if (
        schema.kind === 'object' &&
        schema.properties.some((property) => this.#lacks(property, direction))
      ) {
        const properties = schema.properties.filter((property) => !this.#lacks(property, direction))
        schema = { ...schema, properties }
      }
      return mapChildren(schema, visit)
    }
    return visit(root)
  }
}
