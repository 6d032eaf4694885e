// Finds the optional properties that `responseProperties` leaves as the spec declares them, because
// their absence has a meaning.

import type { Operation } from '../../model/api.ts'
import type { IntersectionSchema, Property, Schema } from '../../model/schema.ts'
import { listResponseSchemas } from '../operations/index.ts'
import { getSuccessSchema } from '../response-fields.ts'
import { listNonNullMembers } from '../schemas/constants.ts'
import {
  findProperties,
  forEachSchema,
  listIntersectionParts,
  listPossibleProperties,
  listProperties,
  type SchemaTable,
} from '../schemas/walk.ts'

export function allowsNull(schema: Schema, table: SchemaTable): boolean {
  const check = (member: Schema) => allowsNull(member, table)
  if (schema.kind === 'ref') return check(table.get(schema.id) as Schema)
  if (schema.kind === 'union') return schema.members.some(check)
  if (schema.kind === 'intersection') return schema.members.every(check)
  return schema.kind === 'null' || schema.kind === 'unknown'
}

/** The `event`, `id` and `retry` of a server-sent event are lines of the stream, and not JSON. */
export const listEventFields = ({ responses }: Operation, table: SchemaTable): Property[] =>
  responses
    .flatMap(({ contents }) => contents)
    .filter((content) => content.format === 'stream' && content.framing.kind === 'events')
    .flatMap(({ schema }) =>
      schema.kind === 'array' ? listPossibleProperties(schema.items, table) : [],
    )
    .filter(({ name }) => name !== 'data')

/** The last page has no next cursor, so some field on the way to it must be optional or nullable. */
function listEndMarkers(operation: Operation, table: SchemaTable): Property[] {
  const response = getSuccessSchema(operation)
  let schemas = response ? [response] : []
  let markers: Property[] = []
  for (const name of operation.pagination?.next ?? []) {
    const fields = findProperties(schemas, name, table)
    schemas = fields.map(({ schema }) => schema)
    if (schemas.length > 0 && schemas.every((schema) => allowsNull(schema, table))) markers = []
    else if (fields.some(({ required }) => !required)) markers = fields
  }
  return markers
}

/** Lists the properties that a union picks from: `oneOf: [{ required: [a] }, { required: [b] }]`. */
function listChoices(intersection: IntersectionSchema, table: SchemaTable): Property[] {
  const names = new Set<string>()
  for (const part of listIntersectionParts(intersection, table)) {
    if (part.kind !== 'union' || part.discriminator) continue
    const requiredNames = listNonNullMembers(part).map((member) =>
      listProperties(member, table).flatMap(({ name, required }) => (required ? name : [])),
    )
    for (const name of requiredNames.flat()) {
      if (!requiredNames.every((own) => own.includes(name))) names.add(name)
    }
  }
  if (names.size === 0) return []
  return listProperties(intersection, table).filter(({ name }) => names.has(name))
}

/** Lists the properties that no response could always have. For recursion, see `recursion.ts`. */
export function listNeverRequired(operations: Operation[], table: SchemaTable): Property[] {
  const found = operations.map((operation) => listEndMarkers(operation, table))
  for (const root of [...table.values(), ...operations.flatMap(listResponseSchemas)]) {
    forEachSchema(root, (schema) => {
      if (schema.kind === 'intersection') found.push(listChoices(schema, table))
      if (
        schema.kind === 'object' &&
        schema.properties.length > (schema.maxProperties ?? Infinity)
      ) {
        found.push(schema.properties)
      }
    })
  }
  return found.flat()
}
