// Decides how each media type of a response is read, and which type the app gets.
import { isJson, isText, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Content } from '../../model/messages.ts'
import { BINARY, UNKNOWN } from '../schemas/build.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { isBinary } from '../schemas/walk.ts'
import { everyLeaf, getBodySchema, isWildcard, toTextContent } from './contents.ts'
import type { Media } from './media.ts'
import { toStreamContent } from './streams.ts'

/** Text media types that the runtime does not recognize as text on its own. */
const OTHER_TEXT_TYPES =
  /[/+-](jwt|jose|graphql|sql|toml|sdp|javascript|pem-file|pem-certificate-chain)$/

/** Describes a response that the runtime parses by its Content-Type alone, as it does errors. */
export function toErrorContent(media: Media, table: SchemaTable): Content {
  const { mediaType } = media
  const schema = everyLeaf(media.schema, table, isBinary)
    ? UNKNOWN
    : (getBodySchema(media) ?? UNKNOWN)
  if (isWildcard(mediaType)) return { mediaType, format: 'any', schema }
  if (isJson(mediaType)) return { mediaType, format: 'json', schema }
  return isText(mediaType)
    ? toTextContent(media, table)
    : { mediaType, format: 'binary', schema: BINARY }
}

export function toResponseContent(media: Media, table: SchemaTable): Content {
  const { mediaType, schema } = media
  const baseType = stripMediaTypeParams(mediaType)
  if (baseType !== 'text/event-stream' && everyLeaf(schema, table, isBinary)) {
    return { mediaType, format: 'binary', schema: BINARY }
  }
  if (OTHER_TEXT_TYPES.test(baseType)) return toTextContent(media, table)
  return toStreamContent(media, table) ?? toErrorContent(media, table)
}
