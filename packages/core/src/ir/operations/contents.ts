// What requests and responses share in deciding how a media type is encoded and typed.
import { getJsonType, type JsonType } from '@openapi-hooks/runtime/http/json-types'
import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Content } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'
import { STRING, UNKNOWN } from '../schemas/build.ts'
import { listLeaves, type SchemaTable } from '../schemas/walk.ts'
import type { Media } from './media.ts'

/** Checks whether the schema has at least one non-null leaf, and all of them pass the test. */
export function everyLeaf(
  schema: Schema | undefined,
  table: SchemaTable,
  test: (leaf: Schema) => boolean,
): boolean {
  const leaves = listLeaves(schema ?? UNKNOWN, table).filter(({ kind }) => kind !== 'null')
  return leaves.length > 0 && leaves.every(test)
}

export const isString = (leaf: Schema): boolean =>
  leaf.kind === 'string' ||
  (leaf.kind === 'enum' && leaf.values.every((value) => typeof value === 'string'))

function listLeafTypes(leaf: Schema): JsonType[] {
  if (leaf.kind === 'enum') return leaf.values.map(getJsonType)
  if (leaf.kind === 'binary') return ['string']
  return ['unknown', 'never'].includes(leaf.kind) ? [] : [leaf.kind as JsonType]
}

/** Lists the types of JSON value that a schema names. It is empty if the schema names none. */
export const listJsonTypes = (schema: Schema, table: SchemaTable): JsonType[] =>
  unique(listLeaves(schema, table).flatMap(listLeafTypes))

export const isWildcard = (mediaType: string): boolean =>
  /^(\*|application)\/\*$/.test(stripMediaTypeParams(mediaType))

export const toTextContent = ({ mediaType, schema }: Media, table: SchemaTable): Content => ({
  mediaType,
  format: 'text',
  schema: schema && everyLeaf(schema, table, isString) ? schema : STRING,
})

/** Returns the schema of the whole body, even if the media type has only an `itemSchema`. */
export const getBodySchema = ({ schema, itemSchema }: Media): Schema | undefined =>
  schema ?? (itemSchema && { kind: 'array', items: itemSchema })
