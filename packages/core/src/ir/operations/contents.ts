import { isJson, isText } from '@openapi-hooks/runtime/media'
import type { Content } from '../api.ts'
import type { Schema } from '../schema.ts'
import { BINARY, STRING, UNKNOWN } from '../schemas/build.ts'
import { leavesOf, type SchemaTable } from '../schemas/walk.ts'
import { essenceOf, type Media } from './media.ts'
import { streamOf } from './streams.ts'

const ANY_OBJECT: Schema = { kind: 'object', properties: [] }

function isAll(
  schema: Schema | undefined,
  table: SchemaTable,
  test: (leaf: Schema) => boolean,
): boolean {
  const leaves = leavesOf(schema ?? UNKNOWN, table).filter(({ kind }) => kind !== 'null')
  return leaves.length > 0 && leaves.every(test)
}

const isBinary = (leaf: Schema): boolean => leaf.kind === 'binary'

const isString = (leaf: Schema): boolean =>
  leaf.kind === 'string' ||
  (leaf.kind === 'enum' && leaf.values.every((value) => typeof value === 'string'))

const isWildcard = (mediaType: string): boolean =>
  /^(\*|application)\/\*$/.test(essenceOf(mediaType))

/** What requests and replies have in common. */
function plainContent(media: Media, table: SchemaTable): Content {
  const { mediaType, schema } = media
  const isEventStream = essenceOf(mediaType) === 'text/event-stream'
  if (!isEventStream && isAll(schema, table, isBinary))
    return { mediaType, format: 'binary', schema: BINARY }
  const stream = streamOf(media, table)
  if (stream) return stream
  if (isJson(mediaType)) return { mediaType, format: 'json', schema: schema ?? UNKNOWN }
  if (isText(mediaType)) {
    return {
      mediaType,
      format: 'text',
      schema: schema && isAll(schema, table, isString) ? schema : STRING,
    }
  }
  return { mediaType, format: 'binary', schema: BINARY }
}

export function responseContent(media: Media, table: SchemaTable): Content {
  const { mediaType, schema } = media
  const isOpen = isWildcard(mediaType) && !isAll(schema, table, isBinary)
  return isOpen
    ? { mediaType, format: 'any', schema: schema ?? UNKNOWN }
    : plainContent(media, table)
}

export function requestContent(media: Media, table: SchemaTable): Content {
  const { mediaType, schema, fields } = media
  const essence = essenceOf(mediaType)
  const isForm = essence === 'application/x-www-form-urlencoded'
  if (isForm || essence.startsWith('multipart/')) {
    const hasFields = leavesOf(schema ?? ANY_OBJECT, table).some(({ kind }) => kind === 'object')
    if (isForm && isAll(schema, table, isString))
      return { mediaType, format: 'text', schema: STRING }
    const type = essence.includes('*') ? 'multipart/form-data' : mediaType
    return {
      mediaType: type,
      format: isForm ? 'form' : 'multipart',
      schema: (hasFields && schema) || ANY_OBJECT,
      fields,
    }
  }
  // A request has to name one media type, where the spec may give a range.
  if (
    schema &&
    !isAll(schema, table, isBinary) &&
    (isWildcard(essence) || /\*.*json$/.test(essence))
  ) {
    return { mediaType: 'application/json', format: 'json', schema }
  }
  const content = plainContent(
    { ...media, mediaType: essence === 'text/*' ? 'text/plain' : mediaType },
    table,
  )
  if (content.format === 'json' || !schema || isAll(schema, table, isBinary)) return content
  // What the spec calls a string is sent as it is, whatever its media type.
  const isScalar = isAll(schema, table, ({ kind }) => ['number', 'boolean', 'enum'].includes(kind))
  const isPlain = isScalar ? content.format === 'text' : isAll(schema, table, isString)
  const isUpload =
    content.format === 'binary' && /^(image|audio|video)\/|octet-stream|pdf|zip|tar/.test(essence)
  return isPlain && !isUpload ? { mediaType: content.mediaType, format: 'text', schema } : content
}

const holdsFile = (schema: Schema, table: SchemaTable): boolean =>
  leavesOf(schema, table)
    .flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []))
    .flatMap((property) => leavesOf(property.schema, table))
    .flatMap((leaf) => (leaf.kind === 'array' ? leavesOf(leaf.items, table) : leaf))
    .some(isBinary)

/** Puts first the media type that serves best. Among equals the spec's order holds. */
export function byPreference(contents: Content[], table: SchemaTable): Content[] {
  if (contents.length < 2) return contents
  const rank = ({ format, mediaType, schema }: Content): number => {
    if (format === 'multipart') return holdsFile(schema, table) ? 0 : 5
    if (format !== 'json') return format === 'form' ? 4 : 6
    // Servers list JSON Patch beside plain JSON for bodies that are no patch at all.
    return essenceOf(mediaType) === 'application/json'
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
