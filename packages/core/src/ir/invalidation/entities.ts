import type { Operation } from '../api.ts'
import { canBe, ENVELOPES, fieldsOf, listIn, plainName, replyOf } from '../replies.ts'
import type { Schema } from '../schema.ts'
import { annotationsOf } from '../schemas/build.ts'
import { partsOf, type SchemaTable } from '../schemas/walk.ts'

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

/** The id of the named object that a schema is. */
function namedIn(schema: Schema, table: SchemaTable): string | undefined {
  const ref = partsOf(schema, table).find((part) => part.kind === 'ref')
  return ref && fieldsOf(ref, table).length > 0 ? ref.id.replace(/^writable:/, '') : undefined
}

export const entityOf = (schema: Schema | undefined, table: SchemaTable): string | undefined =>
  schema && namedIn(unwrapped(schema, table).schema, table)

/** The items of a reply that is a list. A thing that merely has one, as a pet has tags, is none. */
export function itemsOf(query: Operation, table: SchemaTable): Schema | undefined {
  const reply = replyOf(query)
  const list = reply && listIn(reply, table)
  const isThing =
    reply &&
    !query.pagination &&
    fieldsOf(reply, table).some(({ name }) => name === 'id' || name === 'name')
  return isThing ? undefined : list?.item
}

export function listedEntityOf(query: Operation, table: SchemaTable): string | undefined {
  const item = itemsOf(query, table)
  return item && namedIn(item, table)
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
  const scalars = fieldsOf(schema, table).filter(
    (field) => canBe('string', field.schema, table) || canBe('number', field.schema, table),
  )
  const wanted = plainName(parameter)
  const field =
    scalars.find(({ name }) => plainName(name) === wanted) ??
    scalars.find(
      ({ name }) =>
        /^(id|uuid|slug|number|key|name)$/.test(plainName(name)) &&
        wanted.endsWith(plainName(name)),
    )
  return field && [...path, field.name]
}
