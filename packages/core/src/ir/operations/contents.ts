import { isJson, isText, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Content } from '../../model/api.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { BINARY, createUnion, STRING, UNKNOWN } from '../schemas/build.ts'
import { listLeaves, type SchemaTable } from '../schemas/walk.ts'
import type { Media } from './media.ts'
import { streamOf } from './streams.ts'

export const FORM = 'application/x-www-form-urlencoded'

const ANY_OBJECT: Schema = { kind: 'object', properties: [] }

function isAll(
  schema: Schema | undefined,
  table: SchemaTable,
  test: (leaf: Schema) => boolean,
): boolean {
  const leaves = listLeaves(schema ?? UNKNOWN, table).filter(({ kind }) => kind !== 'null')
  return leaves.length > 0 && leaves.every(test)
}

const isBinary = (leaf: Schema): boolean => leaf.kind === 'binary'

const isString = (leaf: Schema): boolean =>
  leaf.kind === 'string' ||
  (leaf.kind === 'enum' && leaf.values.every((value) => typeof value === 'string'))

const isWildcard = (mediaType: string): boolean =>
  /^(\*|application)\/\*$/.test(stripMediaTypeParams(mediaType))

/** Text that the runtime would not know as such from its media type. */
const OTHER_TEXT = /[/+-](jwt|jose|graphql|sql|toml|sdp|javascript|pem-file|pem-certificate-chain)$/

const textContent = ({ mediaType, schema }: Media, table: SchemaTable): Content => ({
  mediaType,
  format: 'text',
  schema: schema && isAll(schema, table, isString) ? schema : STRING,
})

/** The schema of the whole, for a media type that may describe only its items. */
const wholeOf = ({ schema, itemSchema }: Media): Schema | undefined =>
  schema ?? (itemSchema && { kind: 'array', items: itemSchema })

/** What the runtime makes of a reply that it reads by its Content-Type alone, as it does errors. */
export function errorContent(media: Media, table: SchemaTable): Content {
  const { mediaType } = media
  const schema = (!isAll(media.schema, table, isBinary) && wholeOf(media)) || UNKNOWN
  if (isWildcard(mediaType)) return { mediaType, format: 'any', schema }
  if (isJson(mediaType)) return { mediaType, format: 'json', schema }
  return isText(mediaType)
    ? textContent(media, table)
    : { mediaType, format: 'binary', schema: BINARY }
}

export function responseContent(media: Media, table: SchemaTable): Content {
  const { mediaType, schema } = media
  const essence = stripMediaTypeParams(mediaType)
  if (essence !== 'text/event-stream' && isAll(schema, table, isBinary)) {
    return { mediaType, format: 'binary', schema: BINARY }
  }
  if (OTHER_TEXT.test(essence)) return textContent(media, table)
  return streamOf(media, table) ?? errorContent(media, table)
}

function formContent(media: Media, table: SchemaTable): Content {
  const { mediaType, fields } = media
  const schema = wholeOf(media) ?? ANY_OBJECT
  const isMultipart = stripMediaTypeParams(mediaType).startsWith('multipart/')
  // A form that the spec calls a string is one that the app encodes itself.
  const kinds = isMultipart ? ['object', 'array'] : ['object', 'string']
  const isUsable = listLeaves(schema, table).some(({ kind }) => kinds.includes(kind))
  return {
    mediaType: mediaType.includes('*') ? 'multipart/form-data' : mediaType,
    format: isMultipart ? 'multipart' : 'form',
    schema: isUsable ? schema : ANY_OBJECT,
    fields,
  }
}

export function requestContent(media: Media, table: SchemaTable): Content {
  const { schema } = media
  const essence = stripMediaTypeParams(media.mediaType)
  if (essence === FORM || essence.startsWith('multipart/')) return formContent(media, table)
  if (isAll(schema, table, isBinary))
    return { mediaType: media.mediaType, format: 'binary', schema: BINARY }
  // A request has to name one media type, where the spec may give a range.
  if ((schema && isWildcard(essence)) || /\*.*json$/.test(essence)) {
    return { mediaType: 'application/json', format: 'json', schema: schema ?? UNKNOWN }
  }
  if (isWildcard(essence)) return { mediaType: media.mediaType, format: 'binary', schema: BINARY }

  const mediaType = essence === 'text/*' ? 'text/plain' : media.mediaType
  const content = responseContent({ ...media, mediaType }, table)
  if (content.format === 'json' || !schema) return content
  const isScalar = isAll(schema, table, ({ kind }) => ['number', 'boolean', 'enum'].includes(kind))
  if (content.format === 'text' && isScalar) return { ...content, schema }
  if (media.itemSchema || !isAll(schema, table, isString)) return content
  // Specs call a file a string too, so either is sent as it is.
  return content.format === 'binary'
    ? { ...content, schema: createUnion([schema, BINARY]) }
    : { mediaType, format: 'text', schema }
}

/** `in: querystring`, which can hold no file. */
export function querystringContent(media: Media, table: SchemaTable): Content {
  const content = requestContent(media, table)
  return ['form', 'json', 'text'].includes(content.format) ? content : textContent(media, table)
}

const fieldsOf = (schema: Schema, table: SchemaTable): Property[] =>
  listLeaves(schema, table).flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []))

const isFileField = ({ schema }: Property, table: SchemaTable): boolean =>
  listLeaves(schema, table)
    .flatMap((leaf) => (leaf.kind === 'array' ? listLeaves(leaf.items, table) : leaf))
    .some(isBinary)

const holdsFile = (schema: Schema, table: SchemaTable): boolean =>
  fieldsOf(schema, table).some((field) => isFileField(field, table))

/**
 * The runtime sends a body that holds a file as multipart. So where one without a file is sure to
 * be right as JSON, which keeps its nulls and nesting, JSON goes first and takes either.
 */
export function withJsonUnlessFile(contents: Content[], table: SchemaTable): Content[] {
  const [upload, json, ...others] = contents
  if (!upload || stripMediaTypeParams(upload.mediaType) !== 'multipart/form-data') return contents
  if (json?.format !== 'json') return contents
  const fields = fieldsOf(upload.schema, table)
  const inJson = new Set(fieldsOf(json.schema, table).map(({ name }) => name))
  const isSure =
    fields.some((field) => field.required && isFileField(field, table)) ||
    fields.every((field) => inJson.has(field.name) || isFileField(field, table))
  if (!isSure) return contents
  return [{ ...json, schema: createUnion([json.schema, upload.schema]) }, upload, ...others]
}

/** Puts first the media type that serves best. Among equals the spec's order holds. */
export function byPreference(contents: Content[], table: SchemaTable): Content[] {
  if (contents.length < 2) return contents
  const rank = ({ format, mediaType, schema }: Content): number => {
    if (format === 'multipart') return holdsFile(schema, table) ? 0 : 5
    if (format !== 'json') return format === 'form' ? 4 : 6
    // Servers list JSON Patch beside plain JSON for bodies that are no patch at all.
    return stripMediaTypeParams(mediaType) === 'application/json'
      ? 1
      : mediaType.includes('json-patch')
        ? 3
        : 2
  }
  const sorted = contents.toSorted((a, b) => rank(a) - rank(b))
  return sorted.filter(
    (content, index) =>
      sorted.findIndex(({ mediaType }) => mediaType === content.mediaType) === index,
  )
}
