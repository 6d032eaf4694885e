// Answers what the spec does and does not say about the response of a list.
import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { listSuccessesWithBody } from '../operations/responses.ts'
import { findResponseList, listMergedFields, type ResponseList } from '../response-fields.ts'
import { listLeaves, type SchemaTable } from '../schemas/walk.ts'

/** An object with no properties counts too, since NestJS writes that when it cannot tell a type. */
export function isUntyped(schema: Schema, table: SchemaTable): boolean {
  const leaves = listLeaves(schema, table).filter(({ kind }) => kind !== 'null')
  const saysNothing = (leaf: Schema) =>
    leaf.kind === 'unknown' ||
    (leaf.kind === 'object' &&
      leaf.properties.length === 0 &&
      !leaf.patterns &&
      (leaf.additional?.kind ?? 'unknown') === 'unknown')
  return leaves.length > 0 && leaves.every(saysNothing)
}

/** Checks whether a success can have a JSON body, of which the spec says nothing. */
export function hasUndescribedResponse(operation: Operation, table: SchemaTable): boolean {
  const successes = listSuccessesWithBody(operation)
  if (operation.stream || successes.length === 0) return false
  return successes
    .flatMap(({ contents }) => contents)
    .every(({ format, schema }) => /^(json|any)$/.test(format) && isUntyped(schema, table))
}

/** Lists the response's schema and that of each field on a path, as far as they are declared. */
export function listSchemasOnPath(response: Schema, path: string[], table: SchemaTable): Schema[] {
  const [name, ...rest] = path
  const field = listMergedFields(response, table).find((property) => property.name === name)
  return [response, ...(field ? listSchemasOnPath(field.schema, rest, table) : [])]
}

/** Returns the list at a path, if the response declares an array there. */
export function findListAtPath(
  response: Schema,
  path: string[] | undefined,
  table: SchemaTable,
): ResponseList | undefined {
  const field = path && listSchemasOnPath(response, path, table)[path.length]
  const list = field && findResponseList(field, table)
  return path && list?.path.length === 0 ? { path, item: list.item } : undefined
}

/** Checks whether the spec allows null for the response, or for an object around its list. */
export function allowsNullEnvelope(
  { responses }: Operation,
  items: string[],
  table: SchemaTable,
): boolean {
  return responses
    .filter(({ isSuccess }) => isSuccess)
    .flatMap(({ schema }) => listSchemasOnPath(schema, items, table).slice(0, items.length))
    .some((schema) => listLeaves(schema, table).some(({ kind }) => kind === 'null'))
}
