import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import type { Refs } from '../../../load/refs/index.ts'
import type { ArraySchema, ObjectSchema, Property, Schema } from '../../../model/schema.ts'
import {
  getOwn,
  isContainer,
  isObject,
  type JsonObject,
  toTextArray,
  unique,
} from '../../../utils/json.ts'
import { createObject, createUnion, NEVER, UNKNOWN } from '../build.ts'
import { numberOf, withBounds } from './scalars.ts'
import { isComposed } from './types.ts'

export interface Reading {
  refs: Refs
  diagnostics: DiagnosticCollector
  /** Reads the schema under `key`. */
  read(holder: object, key: string | number): Schema
}

function readProperties(raw: JsonObject, reading: Reading): Property[] {
  const required = new Set(Array.isArray(raw.required) ? toTextArray(raw.required) : undefined)
  const declared = reading.refs.object(raw, 'properties') ?? {}
  const properties: Property[] = []

  for (const name of Object.keys(declared)) {
    const value = declared[name]
    if (name.startsWith('x-') && !isObject(value)) continue
    if (name === 'required' && Array.isArray(value)) {
      const message =
        'This `required` list is inside `properties`; it is read as if it were beside.'
      reading.diagnostics.warn('loose-schema', [declared, name], message)
      for (const listed of toTextArray(value)) required.add(listed)
      continue
    }
    if (isObject(value) && value.required === true) {
      const message = `\`required: true\` on the property "${name}" is read as if it were listed.`
      const fix = "Put the name in its object's `required` list."
      reading.diagnostics.warn('loose-schema', [value, 'required'], message, fix)
      required.add(name)
    }
    properties.push({ name, required: false, schema: reading.read(declared, name) })
  }
  for (const property of properties) property.required = required.delete(property.name)
  // These get their types later, from whichever part of an allOf declares them.
  for (const name of required) properties.push({ name, required: true, schema: UNKNOWN })
  return properties
}

export function readObject(raw: JsonObject, reading: Reading): ObjectSchema {
  const schema = createObject(readProperties(raw, reading))
  const patterns = reading.refs.object(raw, 'patternProperties')
  if (patterns && Object.keys(patterns).length > 0) {
    const read = (pattern: string) => ({ pattern, schema: reading.read(patterns, pattern) })
    schema.patterns = Object.keys(patterns).map(read)
  }
  if (raw.additionalProperties != null)
    schema.additional = reading.read(raw, 'additionalProperties')
  else if (raw.unevaluatedProperties != null && !isComposed(raw)) {
    schema.additional = reading.read(raw, 'unevaluatedProperties')
  }
  // A required name that nothing declares is one of the additional properties.
  const { additional } = schema
  if (additional && additional.kind !== 'never' && !schema.patterns && !isComposed(raw)) {
    for (const property of schema.properties) {
      if (getOwn(raw.properties, property.name) === undefined && property.schema === UNKNOWN)
        property.schema = additional
    }
  }
  return withBounds(schema, raw, ['minProperties', 'maxProperties'])
}

/** The properties that hold only under a condition. No type can say when, so they take any value. */
export function readConditional(raw: JsonObject): Schema {
  const dependent = isObject(raw.dependentSchemas) ? Object.values(raw.dependentSchemas) : []
  const names = [raw.then, raw.else, ...dependent].flatMap((branch) => {
    const properties = getOwn(branch, 'properties')
    return isObject(properties) ? Object.keys(properties) : []
  })
  const properties = unique(names).map((name) => ({ name, required: false, schema: UNKNOWN }))
  return properties.length > 0 ? createObject(properties) : UNKNOWN
}

export function readArray(raw: JsonObject, reading: Reading): ArraySchema {
  const readAll = (list: unknown[]) => list.map((_, index) => reading.read(list, index))
  const readRest = (...keys: string[]): Schema => {
    const key = keys.find((candidate) => raw[candidate] != null)
    return key ? reading.read(raw, key) : UNKNOWN
  }
  const schema = withBounds<ArraySchema>({ kind: 'array', items: UNKNOWN }, raw, [
    'minItems',
    'maxItems',
  ])
  if (raw.uniqueItems === true) schema.uniqueItems = true

  const { items, prefixItems, additionalItems } = raw
  if (Array.isArray(items) && items.length === 1 && (additionalItems ?? raw.maxItems) == null) {
    const message = '`items` is a list of one schema; it is read as the schema of every item.'
    reading.diagnostics.warn('loose-schema', [raw, 'items'], message)
    schema.items = createUnion(readAll(items))
  } else if (Array.isArray(items)) {
    // JSON Schema's older way to write a tuple.
    schema.prefix = readAll(items)
    schema.items = readRest('additionalItems')
  } else {
    if (Array.isArray(prefixItems)) schema.prefix = readAll(prefixItems)
    schema.items = readRest('items', 'unevaluatedItems')
  }
  const limit = numberOf(raw.maxItems)
  if (schema.prefix && limit !== undefined && limit <= schema.prefix.length) {
    schema.prefix = schema.prefix.slice(0, Math.max(limit, 0))
    schema.items = NEVER
  }
  if (schema.prefix?.length === 0) schema.prefix = undefined
  return schema
}

/** An `enum` of plain values beside `type: array` is meant for the items. */
export function withEnumInItems(raw: JsonObject, diagnostics: DiagnosticCollector): JsonObject {
  const { enum: values, ...rest } = raw
  if (!Array.isArray(values) || values.some(isContainer)) return raw
  diagnostics.warn('loose-schema', [raw, 'enum'], "An array's `enum` is read as that of its items.")
  const items = isObject(raw.items) ? raw.items : {}
  const isOpen = getOwn(items, '$ref') === undefined
  const listed = diagnostics.derive(raw, { enum: values, ...items })
  return diagnostics.derive(raw, { ...rest, items: isOpen ? listed : items })
}
