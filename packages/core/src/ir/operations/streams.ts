// Works out the item type and the framing of JSON Lines, JSON text sequences and server-sent
// events.
import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Framing } from '../../model/behavior.ts'
import type { Content } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { UNKNOWN } from '../schemas/build.ts'
import { listIntersectionParts, type SchemaTable } from '../schemas/walk.ts'
import { describeServerSentEvents, isTextual } from './events.ts'
import type { Media } from './media.ts'

const JSON_LINES = /[/+-](nd-?json|ldjson|jsonl|json-?lines|json-stream)$|\/stream\+json$/
const JSON_SEQUENCE = /^application\/(.*\+)?json-seq$/

/** Specs older than `itemSchema` describe a stream by one item, or by an array of its items. */
function getStreamItemSchema({ schema = UNKNOWN, itemSchema }: Media, table: SchemaTable): Schema {
  return (
    itemSchema ??
    listIntersectionParts(schema, table).find((part) => part.kind === 'array')?.items ??
    schema
  )
}

function getJsonFramingKind(baseType: string): 'lines' | 'sequence' | undefined {
  if (JSON_LINES.test(baseType)) return 'lines'
  return JSON_SEQUENCE.test(baseType) ? 'sequence' : undefined
}

/** Describes a streamed body. Returns undefined if the media type is not a stream of items. */
export function toStreamContent(media: Media, table: SchemaTable): Content | undefined {
  const { mediaType } = media
  const baseType = stripMediaTypeParams(mediaType)
  const kind = getJsonFramingKind(baseType)
  if (!kind && baseType !== 'text/event-stream') return undefined
  const item = getStreamItemSchema(media, table)
  // If a JSON stream is declared as a string, the type of its items is unknown.
  const isOpaque = item === media.schema && isTextual(item, table)
  const [items, framing]: [Schema, Framing] = kind
    ? [isOpaque ? UNKNOWN : item, { kind }]
    : describeServerSentEvents(item, table)
  return { mediaType, format: 'stream', framing, schema: { kind: 'array', items } }
}
