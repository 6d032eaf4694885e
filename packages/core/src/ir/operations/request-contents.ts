// Decides how each media type of a request is encoded, and which type the app passes.
import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Content } from '../../model/messages.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { BINARY, createUnion, UNKNOWN } from '../schemas/build.ts'
import { isBinary, listLeaves, type SchemaTable } from '../schemas/walk.ts'
import { everyLeaf, getBodySchema, isString, isWildcard, toTextContent } from './contents.ts'
import type { Media } from './media.ts'
import { toResponseContent } from './response-contents.ts'

export const FORM_MEDIA_TYPE = 'application/x-www-form-urlencoded'
export const FORM_DATA_MEDIA_TYPE = 'multipart/form-data'

export const isFormData = ({ mediaType }: Content): boolean =>
  stripMediaTypeParams(mediaType) === FORM_DATA_MEDIA_TYPE

const ANY_OBJECT: Schema = { kind: 'object', properties: [] }

function toFormContent(media: Media, table: SchemaTable): Content {
  const { mediaType, fields } = media
  const schema = getBodySchema(media) ?? ANY_OBJECT
  const isMultipart = stripMediaTypeParams(mediaType).startsWith('multipart/')
  // If the spec declares a URL-encoded form as a string, the app encodes the form itself.
  const kinds = isMultipart ? ['object', 'array'] : ['object', 'string']
  const isUsable = listLeaves(schema, table).some(({ kind }) => kinds.includes(kind))
  return {
    mediaType: mediaType.includes('*') ? FORM_DATA_MEDIA_TYPE : mediaType,
    format: isMultipart ? 'multipart' : 'form',
    schema: isUsable ? schema : ANY_OBJECT,
    fields,
  }
}

export function toRequestContent(media: Media, table: SchemaTable): Content {
  const { schema } = media
  const baseType = stripMediaTypeParams(media.mediaType)
  if (baseType === FORM_MEDIA_TYPE || baseType.startsWith('multipart/')) {
    return toFormContent(media, table)
  }
  if (everyLeaf(schema, table, isBinary)) {
    return { mediaType: media.mediaType, format: 'binary', schema: BINARY }
  }
  // The spec may declare a wildcard, but a request must have one concrete media type.
  if ((schema && isWildcard(baseType)) || /\*.*json$/.test(baseType)) {
    return { mediaType: 'application/json', format: 'json', schema: schema ?? UNKNOWN }
  }
  if (isWildcard(baseType)) return { mediaType: media.mediaType, format: 'binary', schema: BINARY }

  const mediaType = baseType === 'text/*' ? 'text/plain' : media.mediaType
  const content = toResponseContent({ ...media, mediaType }, table)
  if (content.format === 'json' || !schema) return content
  const isScalar = everyLeaf(schema, table, ({ kind }) =>
    ['number', 'boolean', 'enum'].includes(kind),
  )
  if (content.format === 'text' && isScalar) return { ...content, schema }
  if (media.itemSchema || !everyLeaf(schema, table, isString)) return content
  // Specs often declare a file as a string, so both are accepted and sent unchanged.
  return content.format === 'binary'
    ? { ...content, schema: createUnion([schema, BINARY]) }
    : { mediaType, format: 'text', schema }
}

/** Describes an `in: querystring` parameter, which cannot contain a file. */
export function toQuerystringContent(media: Media, table: SchemaTable): Content {
  const content = toRequestContent(media, table)
  return ['form', 'json', 'text'].includes(content.format) ? content : toTextContent(media, table)
}

const listFormFields = (schema: Schema, table: SchemaTable): Property[] =>
  listLeaves(schema, table).flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []))

const isFileField = ({ schema }: Property, table: SchemaTable): boolean =>
  listLeaves(schema, table)
    .flatMap((leaf) => (leaf.kind === 'array' ? listLeaves(leaf.items, table) : leaf))
    .some(isBinary)

const hasFileField = (schema: Schema, table: SchemaTable): boolean =>
  listFormFields(schema, table).some((field) => isFileField(field, table))

/**
 * Prefers JSON to multipart when a body without a file is sure to be valid as JSON, because JSON
 * keeps nulls and nesting. The runtime switches to multipart whenever the body contains a file.
 */
export function preferJsonToMultipart(contents: Content[], table: SchemaTable): Content[] {
  const [multipart, json, ...others] = contents
  if (!multipart || !isFormData(multipart) || json?.format !== 'json') return contents
  const fields = listFormFields(multipart.schema, table)
  const jsonFieldNames = new Set(listFormFields(json.schema, table).map(({ name }) => name))
  const isJsonSafe =
    fields.some((field) => field.required && isFileField(field, table)) ||
    fields.every((field) => jsonFieldNames.has(field.name) || isFileField(field, table))
  return isJsonSafe ? [json, multipart, ...others] : contents
}

/** Ranks a media type by how well it suits a call. Lower is better. */
function getContentRank({ format, mediaType, schema }: Content, table: SchemaTable): number {
  if (format === 'multipart') return hasFileField(schema, table) ? 0 : 5
  if (format === 'form') return 4
  if (format !== 'json') return 6
  if (stripMediaTypeParams(mediaType) === 'application/json') return 1
  // Servers list JSON Patch beside plain JSON even for bodies that are not patches.
  return mediaType.includes('json-patch') ? 3 : 2
}

/** Sorts media types with the best first, and removes duplicates. Ties keep the spec's order. */
export function sortByPreference(contents: Content[], table: SchemaTable): Content[] {
  if (contents.length < 2) return contents
  const sorted = contents.toSorted((a, b) => getContentRank(a, table) - getContentRank(b, table))
  return sorted.filter(
    (content, index) =>
      sorted.findIndex(({ mediaType }) => mediaType === content.mediaType) === index,
  )
}
