// A reply seen as a list or an envelope, for the guesses at paging and invalidation.
import type { Operation } from './api.ts'
import type { Property, Schema } from './schema.ts'
import { intersectionOf } from './schemas/build.ts'
import { leavesOf, partsOf, propertiesOf, type SchemaTable } from './schemas/walk.ts'

/** `next_page`, `nextPage` and `next-page` are one name. */
export const plainName = (name: string): string => name.replace(/[^A-Za-z\d]/g, '').toLowerCase()

/** The schema of the first success that has data. */
export const replyOf = ({ responses }: Operation): Schema | undefined =>
  responses.find(
    ({ isSuccess, contents }) => isSuccess && /^(json|any)$/.test(contents[0]?.format ?? ''),
  )?.schema

/** Each property once, with all that the parts of an allOf say of it. */
export function fieldsOf(schema: Schema, table: SchemaTable): Property[] {
  const fields = new Map<string, Property>()
  for (const property of propertiesOf(schema, table)) {
    const earlier = fields.get(property.name)
    fields.set(
      property.name,
      earlier
        ? { ...property, schema: intersectionOf([earlier.schema, property.schema]) }
        : property,
    )
  }
  return [...fields.values()]
}

export type ScalarKind = 'string' | 'number' | 'boolean'

export const canBe = (kind: ScalarKind, schema: Schema, table: SchemaTable): boolean =>
  leavesOf(schema, table).some((leaf) => leaf.kind === kind)

export function itemSchemaOf(schema: Schema, table: SchemaTable): Schema | undefined {
  return partsOf(schema, table).find((part) => part.kind === 'array')?.items
}

export interface List {
  path: string[]
  item: Schema
}

const USUAL_LISTS =
  /^(items|data|results?|content|entries|records|values?|edges|nodes|list|rows|hits|elements|objects)$/
const SIDE_LISTS = /^(errors|warnings|messages|included|links|order|sort|facets|aggregations)$/
export const ENVELOPES: RegExp = /^(data|results?|payload|response|embedded|hits)$/

/** The list that a reply is, or that it is mainly about. */
export function listIn(schema: Schema, table: SchemaTable, path: string[] = []): List | undefined {
  const item = itemSchemaOf(schema, table)
  if (item) return { path, item }
  const fields = fieldsOf(schema, table)
  const lists = fields.flatMap(({ name, schema: field }): List[] => {
    const found = itemSchemaOf(field, table)
    return found ? [{ path: [...path, name], item: found }] : []
  })
  const nameOf = (list: List) => plainName(list.path.at(-1) ?? '')
  const main = lists.length > 1 ? lists.filter((list) => !SIDE_LISTS.test(nameOf(list))) : lists
  const chosen = main.length === 1 ? main[0] : main.find((list) => USUAL_LISTS.test(nameOf(list)))
  const envelope = path.length === 0 && fields.find(({ name }) => ENVELOPES.test(plainName(name)))
  const isSide = !chosen || SIDE_LISTS.test(nameOf(chosen))
  return (isSide && envelope && listIn(envelope.schema, table, [envelope.name])) || chosen
}
