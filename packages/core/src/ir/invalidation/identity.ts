// Finds the field of an entity that a mutation's input gives the value of.
import type { Operation } from '../../model/api.ts'
import type { MutatedEntity } from '../../model/behavior.ts'
import type { Schema } from '../../model/schema.ts'
import { allowsKind, normalizeFieldName } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { findEditedFields } from './edited-fields.ts'
import type { EntityView } from './entity-index.ts'
import { getPathEntityName, splitLowerCaseWords, toEntityName } from './entity-names.ts'
import { listPlaceholders, type Resource } from './tree.ts'

export type Identity = Pick<MutatedEntity, 'field' | 'source'>

/** Unlike a name or a number, these are unique in the whole API. */
export const isGlobalIdField = (name: string): boolean => /^(_?id|uuid)$/.test(name)

const GENERIC_NOUNS = /^(item|entry|record|object|element|row|resource)$/

const FIELDS_BY_PARAMETER = new Map([
  ['pk', 'id'],
  ['index', 'number'],
])

/** Finds the field that the last path parameter names: `petId`, or else `id` for a pet. */
export function findIdInPath(
  mutation: Operation,
  item: Resource,
  views: EntityView[],
  table: SchemaTable,
): Identity | undefined {
  const { name } = listPlaceholders(mutation).at(-1) ?? {}
  const parameter = mutation.parameters.find((each) => each.in === 'path' && each.name === name)
  if (!name || !parameter) return undefined

  const isNumber = (schema: Schema) => allowsKind('number', schema, table)
  const allFields = views.flatMap(({ fields }) => fields)
  const findField = (wanted: string | undefined) =>
    allFields
      .filter((field) => normalizeFieldName(field.name) === wanted)
      .find(({ schema }) => isNumber(schema) || allowsKind('string', schema, table))
  const ownNames = [getPathEntityName(item), ...views.map((view) => view.name)]
  const isOwnName = (text: string) => ownNames.some((own) => own.endsWith(toEntityName(text)))
  const words = [...splitLowerCaseWords(name)]
  const suffix = words.pop()
  const id = findField('id')
  const field =
    findField(normalizeFieldName(name)) ??
    findField(FIELDS_BY_PARAMETER.get(name)) ??
    // In `/cart/items/{productId}`, the value is not the `id` of the cart's item.
    (words.length > 0 && (isOwnName(words.join(' ')) || GENERIC_NOUNS.test(words.join(' ')))
      ? findField(suffix)
      : undefined) ??
    // A parameter that is named after the entity, such as `{customer}`, is its id if the types fit.
    (id && isOwnName(name) && isNumber(id.schema) === isNumber(parameter.schema) ? id : undefined)
  return field && { field: field.name, source: ['path', name] }
}

/** An update of a collection's path, such as `PUT /pet`, has the id in its body. */
export function findIdInBody(
  mutation: Operation,
  views: EntityView[],
  table: SchemaTable,
): Identity | undefined {
  const edited = findEditedFields(mutation, views, table)
  const field = edited?.fields.find(isGlobalIdField)
  return edited && field ? { field, source: [...edited.source, field] } : undefined
}
