import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Content } from '../../model/api.ts'
import type { Framing } from '../../model/behavior.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { createIntersection, createObject, createUnion, STRING, UNKNOWN } from '../schemas/build.ts'
import {
  listedValues,
  listIntersectionParts,
  listLeaves,
  listProperties,
  type SchemaTable,
} from '../schemas/walk.ts'
import type { Media } from './media.ts'

const LINES = /[/+-](nd-?json|ldjson|jsonl|json-?lines|json-stream)$|\/stream\+json$/
const SEQUENCE = /^application\/(.*\+)?json-seq$/
const EVENT_FIELDS = ['event', 'data', 'id', 'retry']

const isTextual = (schema: Schema, table: SchemaTable): boolean =>
  listLeaves(schema, table).every((leaf) =>
    leaf.kind === 'enum'
      ? leaf.values.every((value) => typeof value === 'string')
      : ['string', 'binary', 'unknown', 'null'].includes(leaf.kind),
  )

/** Before `itemSchema`, specs describe a stream by its item, or by the list of its items. */
function itemOf({ schema = UNKNOWN, itemSchema }: Media, table: SchemaTable): Schema {
  return (
    itemSchema ??
    listIntersectionParts(schema, table).find((part) => part.kind === 'array')?.items ??
    schema
  )
}

/** The properties of each kind of object that the schema allows. */
function variantsOf(schema: Schema, table: SchemaTable): Property[][] {
  const shared = listProperties(schema, table)
  const choice = listIntersectionParts(schema, table).find((part) => part.kind === 'union')
  if (!choice) return [shared]
  return choice.members.flatMap((member) =>
    variantsOf(member, table).map((own) => [...shared, ...own]),
  )
}

const fieldOf = (variant: Property[], name: string): Schema =>
  createIntersection(variant.flatMap((property) => (property.name === name ? property.schema : [])))

/** The schema of an event's data once it is parsed, or undefined when the data is plain text. */
function jsonDataOf(variant: Property[], table: SchemaTable): Schema | undefined {
  const data = fieldOf(variant, 'data')
  const embedded = listIntersectionParts(data, table).find(
    (part) => part.kind === 'string' && part.content,
  )
  if (embedded?.kind === 'string') return embedded.content
  return isTextual(data, table) ? undefined : data
}

function wholeEvents(item: Schema, variants: Property[][], table: SchemaTable): [Schema, Framing] {
  const textual = variants.filter((variant) => !jsonDataOf(variant, table))
  if (textual.length === variants.length) return [item, { kind: 'events', text: true }]
  const text = textual.flatMap(
    (variant) => listedValues(fieldOf(variant, 'event'), table) ?? ['message'],
  )
  const events = variants.map((variant) => {
    const fields = variant
      .filter(({ name }) => name !== 'data')
      .map((property) => createObject([property]))
    const data = { name: 'data', required: true, schema: jsonDataOf(variant, table) ?? STRING }
    return createIntersection([...fields, createObject([data])])
  })
  return [createUnion(events), { kind: 'events', text: text.map(String) }]
}

function serverEvents(item: Schema, table: SchemaTable): [Schema, Framing] {
  const variants = variantsOf(item, table)
  const isEvent = (variant: Property[]) =>
    variant.some(({ name }) => name === 'data') &&
    variant.every(({ name }) => EVENT_FIELDS.includes(name))
  if (variants.length > 0 && variants.every(isEvent)) return wholeEvents(item, variants, table)
  return isTextual(item, table)
    ? [STRING, { kind: 'eventData', data: 'text' }]
    : [item, { kind: 'eventData', data: 'json' }]
}

/** Gives undefined for a media type that is no stream of items. */
export function streamOf(media: Media, table: SchemaTable): Content | undefined {
  const { mediaType } = media
  const essence = stripMediaTypeParams(mediaType)
  const kind = LINES.test(essence) ? 'lines' : SEQUENCE.test(essence) ? 'sequence' : undefined
  if (!kind && essence !== 'text/event-stream') return undefined
  const item = itemOf(media, table)
  // A stream of JSON texts that is declared as a string says nothing about its items.
  const isOpaque = item === media.schema && isTextual(item, table)
  const [items, framing]: [Schema, Framing] = kind
    ? [isOpaque ? UNKNOWN : item, { kind }]
    : serverEvents(item, table)
  return { mediaType, format: 'stream', framing, schema: { kind: 'array', items } }
}
