// Works out which entity a response holds, so that operations on unrelated paths can be linked.
// `Pet`, `{ data: Pet }` and `PetSummary[]` are all about the entity "pet".
import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import {
  allowsKind,
  belongsToEntity,
  ENVELOPE_NAMES,
  findResponseList,
  getSuccessSchema,
  hasCommonListName,
  listMergedFields,
  normalizeFieldName,
} from '../response-fields.ts'
import { stripJsonPrefix } from '../schemas/binary.ts'
import { pickAnnotations } from '../schemas/build.ts'
import { listIntersectionParts, type SchemaTable } from '../schemas/walk.ts'
import { splitLowerCaseWords, toStrictEntityName } from './entity-names.ts'

/** Removes a response's envelope: `{ data: Pet }` and `{ pet: Pet }` both become `Pet`. */
function unwrapEnvelope(schema: Schema, table: SchemaTable): { path: string[]; schema: Schema } {
  const fields = listMergedFields(schema, table)
  const hasId = fields.some(({ name }) => name === 'id')
  const inner =
    fields.length === 1
      ? fields[0]
      : fields.find(({ name }) => !hasId && ENVELOPE_NAMES.test(normalizeFieldName(name)))
  return inner && listMergedFields(inner.schema, table).length > 0
    ? { path: [inner.name], schema: inner.schema }
    : { path: [], schema }
}

/** Returns a key for a named object's entity. `Pet`, `PetSummary` and `full-pet` share one. */
export function getEntityName(schema: Schema, table: SchemaTable): string | undefined {
  const ref = listIntersectionParts(schema, table).find((part) => part.kind === 'ref')
  if (!ref || listMergedFields(ref, table).length === 0) return undefined
  return toStrictEntityName(stripJsonPrefix(ref.id))
}

/** Returns the entity that a response holds, looking inside its envelope if it has one. */
export const getResponseEntity = (
  schema: Schema | undefined,
  table: SchemaTable,
): string | undefined => schema && getEntityName(unwrapEnvelope(schema, table).schema, table)

/** Fields that only describe a list. A response that has no other fields is still just a list. */
const LIST_METADATA_NAMES =
  /count|total|pag(e|in)|limit|offset|size|next|prev|more|cursor|meta|links|^(ok|success|status|code|message|object|kind|errors?)$/

/**
 * Returns the item schema of a query that returns a list. An entity that only contains a list, like
 * a pet with tags, does not count.
 */
export function getListItemSchema(query: Operation, table: SchemaTable): Schema | undefined {
  const response = getSuccessSchema(query)
  const list = response && findResponseList(response, table)
  if (!list || query.pagination) return list?.item
  const hasOnlyListFields = listMergedFields(response, table).every(
    ({ name }) => name === list.path[0] || LIST_METADATA_NAMES.test(normalizeFieldName(name)),
  )
  const isList =
    (hasOnlyListFields || hasCommonListName(list)) && !belongsToEntity(list, response, table)
  return isList ? list.item : undefined
}

/** Serializes a schema without its top-level annotations, so that two schemas can be compared. */
function stringifyWithoutAnnotations(schema: Schema): string {
  const annotationKeys = Object.keys(pickAnnotations(schema))
  return JSON.stringify(Object.entries(schema).filter(([key]) => !annotationKeys.includes(key)))
}

/** Checks whether every successful body of the mutation has the same schema as the query's data. */
export function returnsQueryData(mutation: Operation, query: Operation): boolean {
  const querySchema = getSuccessSchema(query)
  const successes = mutation.responses.filter(
    ({ isSuccess, contents }) => isSuccess && contents.length > 0,
  )
  const isSpecific =
    querySchema?.kind === 'ref' ||
    (querySchema?.kind === 'object' && querySchema.properties.length > 0)
  // A 202 response means that the work is not done yet, so its body is not the new state.
  return (
    isSpecific &&
    successes.length > 0 &&
    successes.every(
      ({ status, schema }) =>
        status !== '202' &&
        stringifyWithoutAnnotations(schema) === stringifyWithoutAnnotations(querySchema),
    )
  )
}

/**
 * Finds the path of the response field that holds the value of a query's path parameter. For the
 * parameter `petId`, that is the field `petId`, or else `id`.
 */
export function findIdentityField(
  query: Operation,
  parameter: string,
  table: SchemaTable,
): string[] | undefined {
  const { path, schema } = unwrapEnvelope(getSuccessSchema(query) as Schema, table)
  const findScalarField = (name: string) =>
    listMergedFields(schema, table).find(
      (field) =>
        normalizeFieldName(field.name) === name &&
        (allowsKind('string', field.schema, table) || allowsKind('number', field.schema, table)),
    )
  // Compare whole words, because a `username` is not a `name`, and a `uuid` is not an `id`.
  const lastWord = splitLowerCaseWords(parameter).at(-1) ?? ''
  const field =
    findScalarField(normalizeFieldName(parameter)) ??
    (/^(id|uuid|slug|number|key|name)$/.test(lastWord) ? findScalarField(lastWord) : undefined)
  return field && [...path, field.name]
}
