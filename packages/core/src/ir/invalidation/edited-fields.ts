// Finds the body fields that `optimistic: true` may copy into a cached entity. A field whose type
// differs is left out: `labels: [1, 2]` must not replace a list of label objects.
import type { Operation } from '../../model/api.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { listMergedFields } from '../response-fields.ts'
import { listLeaves, listValueTypes, type SchemaTable } from '../schemas/walk.ts'
import type { EntityView } from './entity-index.ts'

/** Deeper objects are not compared, which also ends the comparison of recursive schemas. */
const MAX_DEPTH = 3

/** Checks whether a component that expects the `shown` type can be given the `sent` one. */
function fitsType(sent: Schema, shown: Schema, table: SchemaTable, depth: number): boolean {
  if (sent.kind === 'ref' && shown.kind === 'ref' && sent.id === shown.id) return true
  const shownLeaves = listLeaves(shown, table)
  if (shownLeaves.every(({ kind }) => kind === 'unknown')) return true
  const fitsLeaf = (leaf: Schema, target: Schema): boolean => {
    if (leaf.kind === 'array' && target.kind === 'array') {
      return depth > 0 && fitsType(leaf.items, target.items, table, depth - 1)
    }
    if (leaf.kind !== 'object' || target.kind !== 'object') {
      return (
        leaf.kind !== 'binary' &&
        listValueTypes(leaf).some((kind) => listValueTypes(target).includes(kind))
      )
    }
    const sentFields = listMergedFields(sent, table)
    return (
      depth > 0 &&
      listMergedFields(shown, table).every(({ name, schema }) => {
        const field = sentFields.find((other) => other.name === name)
        return !!field && fitsType(field.schema, schema, table, depth - 1)
      })
    )
  }
  const sentLeaves = listLeaves(sent, table).filter(({ kind }) => kind !== 'null')
  const misfits = sentLeaves.filter((leaf) => !shownLeaves.some((target) => fitsLeaf(leaf, target)))
  // A decimal is often sent as a number or a string, and returned as only one of them.
  const isDecimalPart = ({ kind }: Schema) => kind === 'number' || kind === 'string'
  return misfits.length === 0
    ? sentLeaves.length > 0
    : misfits.length < sentLeaves.length && sentLeaves.every(isDecimalPart)
}

/** Returns the editable fields, and where the input has them. Undefined if there are none. */
export function findEditedFields(
  { body }: Operation,
  views: EntityView[],
  table: SchemaTable,
  idField?: string,
): { source: string[]; fields: string[] } | undefined {
  if (!body) return undefined
  const shownFields = views.flatMap(({ fields }) => fields)
  const isEditable = ({ name, schema }: Property) => {
    const shown = shownFields.filter((field) => field.name === name)
    return (
      name !== idField &&
      shown.length > 0 &&
      shown.every((field) => fitsType(schema, field.schema, table, MAX_DEPTH))
    )
  }
  const outer = listMergedFields(body.contents[0].schema, table)
  const [envelope] = outer.length === 1 ? outer : []
  const candidates: [string[], Property[]][] = [[['body'], outer]]
  if (envelope) candidates.push([['body', envelope.name], listMergedFields(envelope.schema, table)])
  return candidates
    .map(([source, fields]) => ({
      source,
      fields: fields.filter(isEditable).map(({ name }) => name),
    }))
    .find(({ fields }) => fields.length > 0)
}
