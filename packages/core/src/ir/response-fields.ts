// A reply seen as a list or an envelope, for the guesses at paging and invalidation.
import type { Operation } from '../model/api.ts'
import type { Property, Schema } from '../model/schema.ts'
import { createIntersection } from './schemas/build.ts'
import {
  listIntersectionParts,
  listLeaves,
  listProperties,
  type SchemaTable,
} from './schemas/walk.ts'

/** `next_page`, `nextPage` and `next-page` are one name. */
export const plainName = (name: string): string => name.replace(/[^A-Za-z\d]/g, '').toLowerCase()

/** The schema of the first success that has data. */
export const replyOf = ({ responses }: Operation): Schema | undefined =>
  responses.find(
    ({ isSuccess, contents }) => isSuccess && /^(json|any)$/.test(contents[0]?.format ?? ''),
  )?.schema

/** The properties that every member of a union has, as the first member has them. */
function commonProperties(schema: Schema, table: SchemaTable): Property[] {
  const members =
    schema.kind === 'union' ? schema.members.filter(({ kind }) => kind !== 'null') : []
  if (members.length < 2) return []
  const [first = [], ...others] = members.map((member) => listProperties(member, table))
  return first.filter(({ name }) => others.every((own) => own.some((other) => other.name === name)))
}

function readFields(schema: Schema, table: SchemaTable): Property[] {
  const properties = listIntersectionParts(schema, table).flatMap((part) =>
    part.kind === 'object' ? part.properties : commonProperties(part, table),
  )
  const fields = new Map<string, Property>()
  for (const property of properties) {
    const earlier = fields.get(property.name)
    const both = earlier && createIntersection([earlier.schema, property.schema])
    fields.set(property.name, both ? { ...property, schema: both } : property)
  }
  return [...fields.values()]
}

/** Hundreds of operations may give one large schema. */
const knownFields = new WeakMap<SchemaTable, Map<Schema | string, Property[]>>()

/** Each property once, with all that the parts of an allOf say of it. */
export function fieldsOf(schema: Schema, table: SchemaTable): Property[] {
  const known = knownFields.get(table) ?? new Map<Schema | string, Property[]>()
  const key = schema.kind === 'ref' ? schema.id : schema
  const fields = known.get(key) ?? readFields(schema, table)
  knownFields.set(table, known.set(key, fields))
  return fields
}

export type ScalarKind = 'string' | 'number' | 'boolean'

export const canBe = (kind: ScalarKind, schema: Schema, table: SchemaTable): boolean =>
  listLeaves(schema, table).some((leaf) => leaf.kind === kind)

function itemSchemaOf(schema: Schema, table: SchemaTable): Schema | undefined {
  return listIntersectionParts(schema, table).find((part) => part.kind === 'array')?.items
}

export interface List {
  path: string[]
  item: Schema
}

const USUAL_LISTS =
  /^(items|data|results?|content|entries|records|values?|edges|nodes|list|rows|hits|elements|objects)$/
const SIDE_LISTS = /^(errors|warnings|messages|included|links|order|sort|facets|aggregations)$/
export const ENVELOPES: RegExp = /^(data|results?|payload|response|embedded|hits)$/

const nameOf = ({ path }: List): string => plainName(path.at(-1) ?? '')

export const hasUsualName = (list: List): boolean => USUAL_LISTS.test(nameOf(list))

/** The list that a reply is, or that it is mainly about. */
export function listIn(schema: Schema, table: SchemaTable, path: string[] = []): List | undefined {
  const item = itemSchemaOf(schema, table)
  if (item) return { path, item }
  const fields = fieldsOf(schema, table)
  const lists = fields.flatMap(({ name, schema: field }): List[] => {
    const found = itemSchemaOf(field, table)
    return found ? [{ path: [...path, name], item: found }] : []
  })
  const usual = lists.find(hasUsualName)
  if (usual) return usual

  const envelope = path.length === 0 && fields.find(({ name }) => ENVELOPES.test(plainName(name)))
  const inner = envelope && listIn(envelope.schema, table, [envelope.name])
  if (inner) return inner
  // `errors` is the subject only of a reply that holds nothing else.
  const isAlone = lists.length === 1 && !envelope
  const main = isAlone ? lists : lists.filter((list) => !SIDE_LISTS.test(nameOf(list)))
  return main.length === 1 ? main[0] : undefined
}

/** Whether the list belongs to something with an identity, as tags do to a pet. */
export function isPartOfThing({ path }: List, reply: Schema, table: SchemaTable): boolean {
  const outer = fieldsOf(reply, table)
  const envelope = path.length > 1 && outer.find(({ name }) => name === path[0])
  const fields = envelope ? fieldsOf(envelope.schema, table) : outer
  return fields.some(({ name }) => /^(_?id|uuid|slug|name|title)$/.test(name))
}
