// Works out the item type of a stream of server-sent events, and how each event's text is parsed.
import type { JsonType } from '@openapi-hooks/runtime/http/json-types'
import type { EventField, EventFormat } from '@openapi-hooks/runtime/streams/format'
import type { Framing } from '../../model/behavior.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'
import { createIntersection, createObject, createUnion, STRING } from '../schemas/build.ts'
import {
  getEnumValues,
  isBinary,
  listIntersectionParts,
  listLeaves,
  listProperties,
  type SchemaTable,
} from '../schemas/walk.ts'
import { listJsonTypes } from './contents.ts'

/** The properties of one kind of event. A name may appear more than once. */
type Variant = Property[]

/** The fields beside `data`, with the type that each has unless it is declared otherwise. */
const USUAL_TYPES: Record<EventField, JsonType> = { event: 'string', id: 'string', retry: 'number' }
const FIELDS = Object.keys(USUAL_TYPES) as EventField[]

export const isTextual = (schema: Schema, table: SchemaTable): boolean =>
  listJsonTypes(schema, table).every((type) => type === 'string' || type === 'null')

/** Lists the properties of each object variant that the schema allows. */
function listObjectVariants(schema: Schema, table: SchemaTable): Variant[] {
  const shared = listProperties(schema, table)
  const union = listIntersectionParts(schema, table).find((part) => part.kind === 'union')
  if (!union) return [shared]
  return union.members.flatMap((member) =>
    listObjectVariants(member, table).map((own) => [...shared, ...own]),
  )
}

function getVariantField(variant: Variant, name: string): Schema {
  const declarations = variant.filter((property) => property.name === name)
  return createIntersection(declarations.map(({ schema }) => schema))
}

const requiresField = (variant: Variant, name: string): boolean =>
  variant.some((property) => property.name === name && property.required)

/** Lists the names that an event of this kind can have. Returns undefined if it can have any. */
const listEventNames = (variant: Variant, table: SchemaTable): string[] | undefined =>
  getEnumValues(getVariantField(variant, 'event'), table)?.map(String)

/** Returns the `contentSchema` of a string. */
const findEmbeddedSchema = (data: Schema, table: SchemaTable): Schema | undefined =>
  listIntersectionParts(data, table)
    .map((part) => (part.kind === 'string' ? part.content : undefined))
    .find(Boolean)

/** Returns the schema of an event's parsed data, or undefined if the data is plain text. */
const getJsonDataSchema = (data: Schema, table: SchemaTable): Schema | undefined =>
  findEmbeddedSchema(data, table) ?? (isTextual(data, table) ? undefined : data)

/** Whether data that can be JSON can also be a string, which servers send without quotes. */
const mixesTextAndJson = (data: Schema, table: SchemaTable): boolean =>
  !findEmbeddedSchema(data, table) && listJsonTypes(data, table).includes('string')

/** Lists the types to parse where text and JSON are mixed. Data of any type is JSON too. */
function listParsedTypes(schemas: Schema[], table: SchemaTable): JsonType[] {
  const types = schemas.map((schema) => listJsonTypes(schema, table))
  return unique(types.flatMap((own): JsonType[] => (own.length > 0 ? own : ['object', 'array'])))
}

/** Works out which events have JSON data: by their names if possible, or else by the data itself. */
function describeData(variants: Variant[], table: SchemaTable): EventFormat {
  const kinds = variants.map((variant) => {
    const data = getVariantField(variant, 'data')
    const names = listEventNames(variant, table)
    return { variant, names, data, parsed: getJsonDataSchema(data, table) }
  })
  const jsonKinds = kinds.filter(({ parsed }) => parsed)
  const textKinds = kinds.filter(({ parsed }) => !parsed)
  if (jsonKinds.length === 0) return { text: true }

  const jsonNames = unique(jsonKinds.flatMap(({ names }) => names ?? []))
  const unnamedJsonKinds = jsonKinds.filter(({ names }) => !names)
  const hasUnnamedText = textKinds.some(({ names }) => !names)
  // An event without a name is a `message`, unless its kind requires one.
  const isMessageJson = unnamedJsonKinds.some(({ variant }) => !requiresField(variant, 'event'))
  const text = unique(
    textKinds.flatMap(({ names }) => names ?? (isMessageJson ? [] : ['message'])),
  ).filter((name) => !jsonNames.includes(name))
  const isMixed =
    (hasUnnamedText && unnamedJsonKinds.length > 0) ||
    textKinds.some(({ names }) => names?.some((name) => jsonNames.includes(name))) ||
    jsonKinds.some(({ data }) => mixesTextAndJson(data, table))
  const parsedSchemas = jsonKinds.flatMap(({ parsed }) => parsed ?? [])
  return {
    text,
    ...(hasUnnamedText && unnamedJsonKinds.length === 0 && { json: jsonNames }),
    ...(isMixed && { jsonTypes: listParsedTypes(parsedSchemas, table) }),
  }
}

/** Finds the fields that are declared with an unusual type, and those that every event must have. */
function describeFields(variants: Variant[], table: SchemaTable): Omit<EventFormat, 'text'> {
  const unusual = FIELDS.flatMap((name) => {
    const types: JsonType[] = unique(
      variants.flatMap((variant) => listJsonTypes(getVariantField(variant, name), table)),
    ).filter((type) => type !== 'null')
    return types.length === 0 || types.includes(USUAL_TYPES[name]) ? [] : [[name, types] as const]
  })
  const required = FIELDS.filter((name) =>
    variants.every((variant) => requiresField(variant, name)),
  )
  return {
    ...(unusual.length > 0 && { fieldTypes: Object.fromEntries(unusual) }),
    ...(required.length > 0 && { required }),
  }
}

/** Builds the schema of an event whose data has been parsed. An event stream holds no Blob. */
function buildParsedEvent(variant: Variant, table: SchemaTable): Schema {
  const fields = variant
    .filter(({ name }) => name !== 'data')
    .map((property) => createObject([property]))
  const data = getVariantField(variant, 'data')
  const schema = getJsonDataSchema(data, table) ?? STRING
  return createIntersection([...fields, createObject([{ name: 'data', required: true, schema }])])
}

function describeWholeEvents(
  item: Schema,
  variants: Variant[],
  table: SchemaTable,
): [Schema, Framing] {
  const format = { ...describeData(variants, table), ...describeFields(variants, table) }
  const hasBinaryData = variants.some((variant) =>
    listLeaves(getVariantField(variant, 'data'), table).some(isBinary),
  )
  const schema =
    format.text === true && !hasBinaryData
      ? item
      : createUnion(variants.map((variant) => buildParsedEvent(variant, table)))
  return [schema, { kind: 'events', ...format }]
}

const isEvent = (variant: Variant): boolean =>
  variant.some(({ name }) => name === 'data') &&
  variant.every(({ name }) => name === 'data' || Object.hasOwn(USUAL_TYPES, name))

/**
 * Checks for the class from which a framework builds an event, such as NestJS's `MessageEvent` or
 * Spring's `ServerSentEvent`. A payload can look like `{ id, type, data }` too, so that is not one.
 */
function isEventBuilder(variant: Variant): boolean {
  const names = new Set(variant.map(({ name }) => name))
  return (
    isEvent(variant.filter(({ name }) => name !== 'type' && name !== 'comment')) &&
    (names.has('retry') || (names.has('comment') && names.has('event')))
  )
}

/** Decides whether the item schema describes a whole server-sent event or only its data. */
export function describeServerSentEvents(item: Schema, table: SchemaTable): [Schema, Framing] {
  const variants = listObjectVariants(item, table)
  if (variants.length > 0 && variants.every(isEvent)) {
    return describeWholeEvents(item, variants, table)
  }
  const [only] = variants.length === 1 ? variants : []
  const data = only && isEventBuilder(only) ? getVariantField(only, 'data') : item
  if (isTextual(data, table)) return [STRING, { kind: 'eventData', data: 'text' }]
  const mixed = mixesTextAndJson(data, table) && { jsonTypes: listJsonTypes(data, table) }
  return [data, { kind: 'eventData', data: 'json', ...mixed }]
}
