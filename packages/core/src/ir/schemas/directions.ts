import type { ObjectSchema, Property, Schema } from '../../model/schema.ts'
import { mapObjects, rewriteTree } from './parts.ts'
import {
  collectReachable,
  forEachSchema,
  listIntersectionParts,
  listProperties,
  type SchemaTable,
  someSchema,
} from './walk.ts'

export type Direction = 'read' | 'write'

export const writableId = (id: string): string => `writable:${id}`

const isReadOnly = (schema: Schema): boolean => schema.readOnly === true
const isWriteOnly = (schema: Schema): boolean => schema.writeOnly === true

const hasMark = (schema: Schema): boolean => isReadOnly(schema) || isWriteOnly(schema)

const without = (object: ObjectSchema, isGone: (property: Property) => boolean): ObjectSchema =>
  object.properties.some(isGone)
    ? { ...object, properties: object.properties.filter((property) => !isGone(property)) }
    : object

/** Splits schemas into what is read, without writeOnly properties, and what is written. */
export class Directions {
  /** The named schemas that have two shapes. */
  readonly split: Set<string>
  readonly #table: SchemaTable
  /** Those that lead to a mark of any kind. All others can be passed over. */
  readonly #nearMarks: Set<string>

  constructor(table: SchemaTable) {
    this.#table = table
    const users = new Map<string, Set<string>>([...table.keys()].map((id) => [id, new Set()]))
    const withMarks = new Set<string>()
    for (const [id, root] of table) {
      forEachSchema(root, (schema) => {
        if (schema.kind === 'ref') users.get(schema.id)?.add(id)
        if (hasMark(schema)) withMarks.add(id)
      })
    }
    const usersOf = (id: string) => users.get(id) ?? []
    this.#nearMarks = collectReachable(withMarks, usersOf)
    const isOneWay = (property: Property) =>
      this.#lacks(property, 'read') || this.#lacks(property, 'write')
    const hasOneWay = (schema: Schema) =>
      schema.kind === 'object' && schema.properties.some(isOneWay)
    const marked = [...this.#nearMarks].filter((id) =>
      someSchema(table.get(id) as Schema, hasOneWay),
    )
    this.split = collectReachable(marked, usersOf)
  }

  #lacks({ schema }: Property, direction: Direction): boolean {
    const isMarked = direction === 'read' ? isWriteOnly : isReadOnly
    return listIntersectionParts(schema, this.#table).some(isMarked)
  }

  /** A property that one part of an allOf marks is gone from the other parts too. */
  #withoutInParts(whole: Schema, direction: Direction): Schema {
    const gone = new Set(
      listProperties(whole, this.#table)
        .filter((property) => this.#lacks(property, direction))
        .map(({ name }) => name),
    )
    if (gone.size === 0) return whole
    const isUnmarked = (property: Property) =>
      gone.has(property.name) && !this.#lacks(property, direction)
    return mapObjects(whole, (object) => without(object, isUnmarked), this.#table)
  }

  shape(root: Schema, direction: Direction): Schema {
    const isNearMark = (schema: Schema) =>
      hasMark(schema) || (schema.kind === 'ref' && this.#nearMarks.has(schema.id))
    if (!someSchema(root, isNearMark)) return root
    const change = (schema: Schema): Schema => {
      if (schema.kind === 'object')
        return without(schema, (property) => this.#lacks(property, direction))
      const isWritable = schema.kind === 'ref' && direction === 'write' && this.split.has(schema.id)
      return isWritable ? { ...schema, id: writableId(schema.id) } : schema
    }
    return rewriteTree(root, (whole) => this.#withoutInParts(whole, direction), change)
  }
}
