// Finds the fields, the envelope and the list of a response, for guessing pagination and
// invalidation. In `{ data: { items: [...] } }`, `data` is the envelope and `items` is the list.
import type { Operation } from '../model/api.ts'
import type { Property, Schema } from '../model/schema.ts'
import { memoizeByString } from '../utils/memoize.ts'
import { createIntersection } from './schemas/build.ts'
import {
  listIntersectionParts,
  listLeaves,
  listProperties,
  type SchemaTable,
} from './schemas/walk.ts'

/** Normalizes a name for comparison: `next_page` and `nextPage` both become `nextpage`. */
export const normalizeFieldName: (name: string) => string = memoizeByString((name) =>
  name.replace(/[^A-Za-z\d]/g, '').toLowerCase(),
)

/** Returns the schema of the first successful response that can have a JSON body. */
export const getSuccessSchema = ({ responses }: Operation): Schema | undefined =>
  responses.find(
    ({ isSuccess, contents }) => isSuccess && /^(json|any)$/.test(contents[0]?.format ?? ''),
  )?.schema

/** Lists the properties that every member of a union has, as the first member declares them. */
function listCommonProperties(schema: Schema, table: SchemaTable): Property[] {
  const members =
    schema.kind === 'union' ? schema.members.filter(({ kind }) => kind !== 'null') : []
  if (members.length < 2) return []
  const [first = [], ...others] = members.map((member) => listProperties(member, table))
  return first.filter(({ name }) =>
    others.every((properties) => properties.some((other) => other.name === name)),
  )
}

function mergeFields(schema: Schema, table: SchemaTable): Property[] {
  const properties = listIntersectionParts(schema, table).flatMap((part) =>
    part.kind === 'object' ? part.properties : listCommonProperties(part, table),
  )
  const fields = new Map<string, Property>()
  for (const property of properties) {
    const earlier = fields.get(property.name)
    const combined = earlier && createIntersection([earlier.schema, property.schema])
    fields.set(property.name, combined ? { ...property, schema: combined } : property)
  }
  return [...fields.values()]
}

/** Fields are cached because hundreds of operations may return the same large schema. */
const fieldCache = new WeakMap<SchemaTable, Map<Schema | string, Property[]>>()

/** Lists each property once, combining what all the parts of an `allOf` declare about it. */
export function listMergedFields(schema: Schema, table: SchemaTable): Property[] {
  const cache = fieldCache.get(table) ?? new Map<Schema | string, Property[]>()
  const key = schema.kind === 'ref' ? schema.id : schema
  const fields = cache.get(key) ?? mergeFields(schema, table)
  fieldCache.set(table, cache.set(key, fields))
  return fields
}

export type ScalarKind = 'string' | 'number' | 'boolean'

export const allowsKind = (kind: ScalarKind, schema: Schema, table: SchemaTable): boolean =>
  listLeaves(schema, table).some((leaf) => leaf.kind === kind)

function getArrayItemSchema(schema: Schema, table: SchemaTable): Schema | undefined {
  return listIntersectionParts(schema, table).find((part) => part.kind === 'array')?.items
}

/** The array in a response that holds its items. */
export interface ResponseList {
  /** The property names that lead to the array. Empty if the response itself is the array. */
  path: string[]
  item: Schema
}

const COMMON_LIST_NAMES =
  /^(items|data|results?|content|entries|records|values?|edges|nodes|list|rows|hits|elements|objects)$/
const SECONDARY_LIST_NAMES =
  /^(errors|warnings|messages|included|links|order|sort|facets|aggregations)$/
export const ENVELOPE_NAMES: RegExp = /^(data|results?|payload|response|embedded|hits)$/

const getListName = ({ path }: ResponseList): string => normalizeFieldName(path.at(-1) ?? '')

export const hasCommonListName = (list: ResponseList): boolean =>
  COMMON_LIST_NAMES.test(getListName(list))

/** Finds the main list of a response: the response itself, or one of its array fields. */
export function findResponseList(
  schema: Schema,
  table: SchemaTable,
  path: string[] = [],
): ResponseList | undefined {
  const item = getArrayItemSchema(schema, table)
  if (item) return { path, item }
  const fields = listMergedFields(schema, table)
  const lists: ResponseList[] = []
  for (const field of fields) {
    const fieldItem = getArrayItemSchema(field.schema, table)
    if (fieldItem) lists.push({ path: [...path, field.name], item: fieldItem })
  }
  const commonlyNamed = lists.find(hasCommonListName)
  if (commonlyNamed) return commonlyNamed

  const envelope =
    path.length === 0 && fields.find(({ name }) => ENVELOPE_NAMES.test(normalizeFieldName(name)))
  const inner = envelope && findResponseList(envelope.schema, table, [envelope.name])
  if (inner) return inner
  // An array such as `errors` is the main list only if there is no other array and no envelope.
  const isOnlyList = lists.length === 1 && !envelope
  const candidates = isOnlyList
    ? lists
    : lists.filter((list) => !SECONDARY_LIST_NAMES.test(getListName(list)))
  return candidates.length === 1 ? candidates[0] : undefined
}

/** Checks whether the list is a field of an entity with an id or name, like the tags of a pet. */
export function belongsToEntity(
  { path }: ResponseList,
  response: Schema,
  table: SchemaTable,
): boolean {
  const outer = listMergedFields(response, table)
  const envelope = path.length > 1 && outer.find(({ name }) => name === path[0])
  const fields = envelope ? listMergedFields(envelope.schema, table) : outer
  return fields.some(({ name }) => /^(_?id|uuid|slug|name|title)$/.test(name))
}
