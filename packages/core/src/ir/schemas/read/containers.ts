// Reads the keywords of object and array schemas.
import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import type { Refs } from '../../../load/refs/index.ts'
import type { ArraySchema, ObjectSchema, Property, Schema } from '../../../model/schema.ts'
import {
  getOwn,
  isContainer,
  isObject,
  isTrue,
  type JsonObject,
  toStringArray,
  unique,
} from '../../../utils/json.ts'
import { createObject, createUnion, NEVER, UNKNOWN } from '../build.ts'
import { copyBounds, toFiniteNumber } from './scalars.ts'
import { isComposed } from './types.ts'

/** What these functions need from the schema reader. */
export interface NestedReader {
  refs: Refs
  diagnostics: DiagnosticCollector
  /** Reads the schema under `key`. */
  read(parent: object, key: string | number): Schema
}

function readProperties(raw: JsonObject, reader: NestedReader): Property[] {
  const required = new Set(Array.isArray(raw.required) ? toStringArray(raw.required) : undefined)
  const declared = reader.refs.getObject(raw, 'properties') ?? {}
  const properties: Property[] = []

  for (const name of Object.keys(declared)) {
    const value = declared[name]
    if (name.startsWith('x-') && !isObject(value)) continue
    if (name === 'required' && Array.isArray(value)) {
      const message =
        'This `required` list is inside `properties`; it is read as if it were next to it.'
      reader.diagnostics.warn('loose-schema', [declared, name], message, 'Move it up one level.')
      for (const requiredName of toStringArray(value)) required.add(requiredName)
      continue
    }
    if (isObject(value) && isTrue(value.required)) {
      const message = `\`required: true\` on the property "${name}" is read as if it were listed.`
      const fix = "Put the name in its object's `required` list."
      reader.diagnostics.warn('loose-schema', [value, 'required'], message, fix)
      required.add(name)
    }
    properties.push({ name, required: false, schema: reader.read(declared, name) })
  }
  for (const property of properties) property.required = required.delete(property.name)
  // These names are required but not declared. Another part of an `allOf` may type them later.
  for (const name of required) properties.push({ name, required: true, schema: UNKNOWN })
  return properties
}

export function readObject(raw: JsonObject, reader: NestedReader): ObjectSchema {
  const schema = createObject(readProperties(raw, reader))
  const patterns = reader.refs.getObject(raw, 'patternProperties')
  if (patterns && Object.keys(patterns).length > 0) {
    const read = (pattern: string) => ({ pattern, schema: reader.read(patterns, pattern) })
    schema.patterns = Object.keys(patterns).map(read)
  }
  if (raw.additionalProperties != null) schema.additional = reader.read(raw, 'additionalProperties')
  else if (raw.unevaluatedProperties != null && !isComposed(raw)) {
    schema.additional = reader.read(raw, 'unevaluatedProperties')
  }
  // A required name that is not declared has the type of the additional properties.
  const { additional } = schema
  if (additional && additional.kind !== 'never' && !schema.patterns && !isComposed(raw)) {
    for (const property of schema.properties) {
      if (getOwn(raw.properties, property.name) === undefined && property.schema === UNKNOWN) {
        property.schema = additional
      }
    }
  }
  return copyBounds(schema, raw, ['minProperties', 'maxProperties'])
}

/**
 * Reads the properties that exist only under a condition. A type cannot express the condition, so
 * they are optional and accept any value.
 */
export function readConditional(raw: JsonObject): Schema {
  const dependent = isObject(raw.dependentSchemas) ? Object.values(raw.dependentSchemas) : []
  const names = [raw.then, raw.else, ...dependent].flatMap((branch) => {
    const properties = getOwn(branch, 'properties')
    return isObject(properties) ? Object.keys(properties) : []
  })
  const properties = unique(names).map((name) => ({ name, required: false, schema: UNKNOWN }))
  return properties.length > 0 ? createObject(properties) : UNKNOWN
}

export function readArray(raw: JsonObject, reader: NestedReader): ArraySchema {
  const readAll = (list: unknown[]) => list.map((_, index) => reader.read(list, index))
  const readRest = (...keys: string[]): Schema => {
    const key = keys.find((candidate) => raw[candidate] != null)
    return key ? reader.read(raw, key) : UNKNOWN
  }
  const schema = copyBounds<ArraySchema>({ kind: 'array', items: UNKNOWN }, raw, [
    'minItems',
    'maxItems',
  ])
  if (isTrue(raw.uniqueItems)) schema.uniqueItems = true

  const { items, prefixItems, additionalItems } = raw
  if (Array.isArray(items) && items.length === 1 && (additionalItems ?? raw.maxItems) == null) {
    const message = '`items` is a list of one schema; it is read as the schema of every item.'
    reader.diagnostics.warn(
      'loose-schema',
      [raw, 'items'],
      message,
      'Write the schema directly, without the list.',
    )
    schema.items = createUnion(readAll(items))
  } else if (Array.isArray(items)) {
    // An array in `items` is how older versions of JSON Schema write a tuple.
    schema.prefix = readAll(items)
    schema.items = readRest('additionalItems')
  } else {
    if (Array.isArray(prefixItems)) schema.prefix = readAll(prefixItems)
    schema.items = readRest('items', 'unevaluatedItems')
  }
  const limit = toFiniteNumber(raw.maxItems)
  if (schema.prefix && limit !== undefined && limit <= schema.prefix.length) {
    schema.prefix = schema.prefix.slice(0, Math.max(limit, 0))
    schema.items = NEVER
  }
  if (schema.prefix?.length === 0) schema.prefix = undefined
  return schema
}

/** Moves an `enum` of scalars from an array schema to its items, where it was meant to be. */
export function moveEnumToItems(raw: JsonObject, diagnostics: DiagnosticCollector): JsonObject {
  const { enum: values, ...rest } = raw
  if (!Array.isArray(values) || values.some(isContainer)) return raw
  const message = 'This `enum` is on an array; it is read as the `enum` of its items.'
  diagnostics.warn('loose-schema', [raw, 'enum'], message, 'Move it into `items`.')
  const items = isObject(raw.items) ? raw.items : {}
  const isInline = getOwn(items, '$ref') === undefined
  const itemsWithEnum = diagnostics.derive(raw, { enum: values, ...items })
  return diagnostics.derive(raw, { ...rest, items: isInline ? itemsWithEnum : items })
}
