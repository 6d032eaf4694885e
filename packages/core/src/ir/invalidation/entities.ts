import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import {
  canBe,
  ENVELOPES,
  fieldsOf,
  hasUsualName,
  isPartOfThing,
  listIn,
  plainName,
  replyOf,
} from '../response-fields.ts'
import { annotationsOf } from '../schemas/build.ts'
import { listIntersectionParts, type SchemaTable } from '../schemas/walk.ts'

/** A reply less its envelope: `{ data: Pet }` and `{ pet: Pet }` are both a Pet. */
function unwrapped(schema: Schema, table: SchemaTable): { path: string[]; schema: Schema } {
  const fields = fieldsOf(schema, table)
  const hasId = fields.some(({ name }) => name === 'id')
  const inner =
    fields.length === 1
      ? fields[0]
      : fields.find(({ name }) => !hasId && ENVELOPES.test(plainName(name)))
  return inner && fieldsOf(inner.schema, table).length > 0
    ? { path: [inner.name], schema: inner.schema }
    : { path: [], schema }
}

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_.:/-]+/)

const FORMS = /^(writable|summary|brief|simple|minimal|full|details?|detailed|dto)$/

/** What a named object is of. `Pet`, `PetSummary` and `full-pet` are all of one thing. */
export function namedIn(schema: Schema, table: SchemaTable): string | undefined {
  const ref = listIntersectionParts(schema, table).find((part) => part.kind === 'ref')
  if (!ref || fieldsOf(ref, table).length === 0) return undefined
  return wordsOf(ref.id)
    .filter((word) => !FORMS.test(word))
    .join(' ')
}

export const entityOf = (schema: Schema | undefined, table: SchemaTable): string | undefined =>
  schema && namedIn(unwrapped(schema, table).schema, table)

/** What a reply may say of its list without becoming a thing of its own. */
const ABOUT_A_LIST =
  /count|total|pag(e|in)|limit|offset|size|next|prev|more|cursor|meta|links|^(ok|success|status|code|message|object|kind|errors?)$/

/** The items of a reply that is a list. A thing that merely has one, as a pet has tags, is none. */
export function itemsOf(query: Operation, table: SchemaTable): Schema | undefined {
  const reply = replyOf(query)
  const list = reply && listIn(reply, table)
  if (!list || query.pagination) return list?.item
  const isAllAboutIt = fieldsOf(reply, table).every(
    ({ name }) => name === list.path[0] || ABOUT_A_LIST.test(plainName(name)),
  )
  const isList = (isAllAboutIt || hasUsualName(list)) && !isPartOfThing(list, reply, table)
  return isList ? list.item : undefined
}

function essenceOf(schema: Schema): string {
  const notes = Object.keys(annotationsOf(schema))
  return JSON.stringify(Object.entries(schema).filter(([key]) => !notes.includes(key)))
}

/** Whether all the data that a mutation may give is just what a query gives. */
export function givesDataOf(mutation: Operation, query: Operation): boolean {
  const wanted = replyOf(query)
  const given = mutation.responses.filter(
    ({ isSuccess, contents }) => isSuccess && contents.length > 0,
  )
  const isTelling =
    wanted?.kind === 'ref' || (wanted?.kind === 'object' && wanted.properties.length > 0)
  // A 202 tells of work that is yet to be done.
  return (
    isTelling &&
    given.length > 0 &&
    given.every(({ status, schema }) => status !== '202' && essenceOf(schema) === essenceOf(wanted))
  )
}

/** Where a query's reply has the value of its path parameter: `petId` is `petId`, or else `id`. */
export function identityField(
  query: Operation,
  parameter: string,
  table: SchemaTable,
): string[] | undefined {
  const { path, schema } = unwrapped(replyOf(query) as Schema, table)
  const scalarNamed = (wanted: string) =>
    fieldsOf(schema, table).find(
      (field) =>
        plainName(field.name) === wanted &&
        (canBe('string', field.schema, table) || canBe('number', field.schema, table)),
    )
  // A whole word, since a `username` is not a `name`, nor a `uuid` an `id`.
  const lastWord = wordsOf(parameter).at(-1) ?? ''
  const field =
    scalarNamed(plainName(parameter)) ??
    (/^(id|uuid|slug|number|key|name)$/.test(lastWord) ? scalarNamed(lastWord) : undefined)
  return field && [...path, field.name]
}
