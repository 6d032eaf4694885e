// Splits a schema into separate shapes for responses (read) and requests (write) when it has
// `readOnly` or `writeOnly` properties. A `User` with a read-only `id` and a write-only `password`
// becomes `User` without `password`, and `UserWritable` without `id`. Every schema that refers to
// `User` is split in the same way.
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

/** Responses are read, and requests are written. */
export type Direction = 'read' | 'write'

/** Returns the id of a named schema's write shape. The read shape keeps the original id. */
export const toWritableId = (id: string): string => `writable:${id}`

export const isWritableId = (id: string): boolean => id.startsWith(toWritableId(''))

const isReadOnly = (schema: Schema): boolean => schema.readOnly === true
const isWriteOnly = (schema: Schema): boolean => schema.writeOnly === true

const hasDirectionFlag = (schema: Schema): boolean => isReadOnly(schema) || isWriteOnly(schema)

const omitProperties = (
  object: ObjectSchema,
  shouldOmit: (property: Property) => boolean,
): ObjectSchema =>
  object.properties.some(shouldOmit)
    ? { ...object, properties: object.properties.filter((property) => !shouldOmit(property)) }
    : object

/** Builds the read shape or the write shape of any schema. */
export class DirectionSplitter {
  /** The ids of the named schemas that have two shapes. */
  readonly splitIds: Set<string>
  readonly #table: SchemaTable
  /** The ids of the schemas that can reach `readOnly` or `writeOnly`. All others are skipped. */
  readonly #idsReachingFlags: Set<string>

  constructor(table: SchemaTable) {
    this.#table = table
    const referrers = new Map<string, Set<string>>([...table.keys()].map((id) => [id, new Set()]))
    const flaggedIds = new Set<string>()
    for (const [id, root] of table) {
      forEachSchema(root, (schema) => {
        if (schema.kind === 'ref') referrers.get(schema.id)?.add(id)
        if (hasDirectionFlag(schema)) flaggedIds.add(id)
      })
    }
    const getReferrers = (id: string) => referrers.get(id) ?? []
    this.#idsReachingFlags = collectReachable(flaggedIds, getReferrers)
    const isOneWay = (property: Property) =>
      this.#isOmitted(property, 'read') || this.#isOmitted(property, 'write')
    const hasOneWayProperty = (schema: Schema) =>
      schema.kind === 'object' && schema.properties.some(isOneWay)
    const idsWithOneWayProperty = [...this.#idsReachingFlags].filter((id) =>
      someSchema(table.get(id) as Schema, hasOneWayProperty),
    )
    this.splitIds = collectReachable(idsWithOneWayProperty, getReferrers)
  }

  #isOmitted({ schema }: Property, direction: Direction): boolean {
    const hasOmitFlag = direction === 'read' ? isWriteOnly : isReadOnly
    return listIntersectionParts(schema, this.#table).some(hasOmitFlag)
  }

  /** If one part of an `allOf` omits a property, this removes it from the other parts too. */
  #omitAcrossParts(intersection: Schema, direction: Direction): Schema {
    const omittedNames = new Set(
      listProperties(intersection, this.#table)
        .filter((property) => this.#isOmitted(property, direction))
        .map(({ name }) => name),
    )
    if (omittedNames.size === 0) return intersection
    const isOmittedElsewhere = (property: Property) =>
      omittedNames.has(property.name) && !this.#isOmitted(property, direction)
    return mapObjects(
      intersection,
      (object) => omitProperties(object, isOmittedElsewhere),
      this.#table,
    )
  }

  /**
   * Removes the other direction's properties. In a write shape, references use write shapes too.
   */
  buildShape(root: Schema, direction: Direction): Schema {
    const canReachFlag = (schema: Schema) =>
      hasDirectionFlag(schema) || (schema.kind === 'ref' && this.#idsReachingFlags.has(schema.id))
    if (!someSchema(root, canReachFlag)) return root
    const transform = (schema: Schema): Schema => {
      if (schema.kind === 'object') {
        return omitProperties(schema, (property) => this.#isOmitted(property, direction))
      }
      const isWritable =
        schema.kind === 'ref' && direction === 'write' && this.splitIds.has(schema.id)
      return isWritable ? { ...schema, id: toWritableId(schema.id) } : schema
    }
    return rewriteTree(
      root,
      (intersection) => this.#omitAcrossParts(intersection, direction),
      transform,
    )
  }
}
