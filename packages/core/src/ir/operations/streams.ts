// Works out the item type and the framing of JSON Lines, JSON text sequences and server-sent
// events.
import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Content } from '../../model/api.ts'
import type { Framing } from '../../model/behavior.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { createIntersection, createObject, createUnion, STRING, UNKNOWN } from '../schemas/build.ts'
import {
  getEnumValues,
  listIntersectionParts,
  listLeaves,
  listProperties,
  type SchemaTable,
} from '../schemas/walk.ts'
import type { Media } from './media.ts'

const JSON_LINES = /[/+-](nd-?json|ldjson|jsonl|json-?lines|json-stream)$|\/stream\+json$/
const JSON_SEQUENCE = /^application\/(.*\+)?json-seq$/
const EVENT_FIELDS = ['event', 'data', 'id', 'retry']

const isTextual = (schema: Schema, table: SchemaTable): boolean =>
  listLeaves(schema, table).every((leaf) =>
    leaf.kind === 'enum'
      ? leaf.values.every((value) => typeof value === 'string')
      : ['string', 'binary', 'unknown', 'null'].includes(leaf.kind),
  )

/** Specs older than `itemSchema` describe a stream by one item, or by an array of its items. */
function getStreamItemSchema({ schema = UNKNOWN, itemSchema }: Media, table: SchemaTable): Schema {
  return (
    itemSchema ??
    listIntersectionParts(schema, table).find((part) => part.kind === 'array')?.items ??
    schema
  )
}

/** Lists the properties of each object variant that the schema allows. */
function listObjectVariants(schema: Schema, table: SchemaTable): Property[][] {
  const shared = listProperties(schema, table)
  const union = listIntersectionParts(schema, table).find((part) => part.kind === 'union')
  if (!union) return [shared]
  return union.members.flatMap((member) =>
    listObjectVariants(member, table).map((own) => [...shared, ...own]),
  )
}

function getVariantField(variant: Property[], name: string): Schema {
  const declarations = variant.filter((property) => property.name === name)
  return createIntersection(declarations.map(({ schema }) => schema))
}

/** Returns the schema of an event's parsed data, or undefined if the data is plain text. */
function getJsonDataSchema(variant: Property[], table: SchemaTable): Schema | undefined {
  const data = getVariantField(variant, 'data')
  const embedded = listIntersectionParts(data, table).find(
    (part) => part.kind === 'string' && part.content,
  )
  if (embedded?.kind === 'string') return embedded.content
  return isTextual(data, table) ? undefined : data
}

/** Describes a stream whose items are whole events, with JSON data already parsed. */
function describeWholeEvents(
  item: Schema,
  variants: Property[][],
  table: SchemaTable,
): [Schema, Framing] {
  const textVariants = variants.filter((variant) => !getJsonDataSchema(variant, table))
  if (textVariants.length === variants.length) return [item, { kind: 'events', text: true }]
  const textEventNames = textVariants.flatMap(
    (variant) => getEnumValues(getVariantField(variant, 'event'), table) ?? ['message'],
  )
  const events = variants.map((variant) => {
    const fields = variant
      .filter(({ name }) => name !== 'data')
      .map((property) => createObject([property]))
    const data = {
      name: 'data',
      required: true,
      schema: getJsonDataSchema(variant, table) ?? STRING,
    }
    return createIntersection([...fields, createObject([data])])
  })
  return [createUnion(events), { kind: 'events', text: textEventNames.map(String) }]
}

/** Decides whether the item schema describes a whole server-sent event or only its data. */
function describeServerSentEvents(item: Schema, table: SchemaTable): [Schema, Framing] {
  const variants = listObjectVariants(item, table)
  const isEvent = (variant: Property[]) =>
    variant.some(({ name }) => name === 'data') &&
    variant.every(({ name }) => EVENT_FIELDS.includes(name))
  if (variants.length > 0 && variants.every(isEvent)) {
    return describeWholeEvents(item, variants, table)
  }
  return isTextual(item, table)
    ? [STRING, { kind: 'eventData', data: 'text' }]
    : [item, { kind: 'eventData', data: 'json' }]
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
