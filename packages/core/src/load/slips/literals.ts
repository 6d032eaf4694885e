// Checks the values that a spec gives for a schema: its `enum`, `const`, `default` and examples.
// The parser reads `01` as the number 1, and only the schema shows that a string was meant.
import { getOwn, isContainer, isObject, type JsonObject, toArray } from '../../utils/json.ts'
import type { SlipContext } from './context.ts'

export const LITERAL_KEYS: Set<string> = new Set([
  'enum',
  'const',
  'default',
  'example',
  'examples',
])
const INTEGER = /^[+-]?(\d+|0x[\da-f]+|0o[0-7]+)$/i
const LEADING_ZERO = /^[+-]?0\d/

/** A chain of references may be thousands long, and each link may have a value to check. */
const MAX_PARTS = 50

/** Lists the schemas that describe one value, through references and compositions. */
function listParts(schemas: unknown[], context: SlipContext): JsonObject[] {
  const parts = new Set(schemas.filter(isObject))
  for (const { $ref, allOf, oneOf, anyOf } of parts) {
    if (parts.size > MAX_PARTS) break
    const members = [context.findTarget($ref)?.value, allOf, oneOf, anyOf].flat()
    for (const member of members) if (isObject(member)) parts.add(member)
  }
  return [...parts]
}

function listTypes(parts: JsonObject[]): string[] {
  return parts.flatMap(({ type }) =>
    toArray(type).map((name) => (isContainer(name) ? 'object' : String(name).toLowerCase())),
  )
}

const isStringOnly = (types: string[]): boolean =>
  types.includes('string') && types.every((type) => type === 'string' || type === 'null')

const isNullable = (parts: JsonObject[]): boolean =>
  listTypes(parts).includes('null') || parts.some((part) => part.nullable || part['x-nullable'])

/** Lists the schemas of the item or property `key` of a value. */
const listChildSchemas = (value: JsonObject, key: string, parts: JsonObject[]): unknown[] =>
  parts.map(({ items, prefixItems, properties, additionalProperties }) =>
    Array.isArray(value)
      ? (getOwn(prefixItems, key) ?? items)
      : (getOwn(properties, key) ?? additionalProperties),
  )

/** Checks for a value, at any depth, that the parser may have changed. */
export function mayBeMisread(value: unknown): boolean {
  if (isContainer(value)) return Object.values(value).some(mayBeMisread)
  return typeof value !== 'string' || (value.length > 15 && INTEGER.test(value))
}

function warnIfRounded(
  parent: JsonObject,
  key: string,
  keyword: string,
  types: string[],
  context: SlipContext,
): void {
  const value = parent[key]
  const isQuoted = typeof value === 'string' && keyword === 'enum' && types.includes('integer')
  if (typeof value !== 'number' && !isQuoted) return
  const number = Number(value)
  if (!(Math.abs(number) > Number.MAX_SAFE_INTEGER)) return
  const text = isQuoted ? value : context.getSpelling(parent, key)
  if (!text || !INTEGER.test(text) || text === String(number)) return
  context.diagnostics.warn(
    keyword === 'enum' || keyword === 'const' ? 'loose-schema' : 'bad-example',
    [parent, key],
    `The integer ${text} is too large for JavaScript, so it is rounded to ${number}.`,
    'Use `type: string` and quote it, or use a smaller number.',
  )
}

/** Returns `parent[key]`, with each scalar that should be a string as it was written. */
function restoreStrings(
  parent: JsonObject,
  key: string,
  keyword: string,
  parts: JsonObject[],
  context: SlipContext,
): unknown {
  const value = parent[key]
  if (value === undefined || !mayBeMisread(value)) return value
  if (isContainer(value)) {
    return context.mapValues(value, (child, name) => {
      if (!mayBeMisread(child)) return child
      const childParts = listParts(listChildSchemas(value, name, parts), context)
      return restoreStrings(value, name, keyword, childParts, context)
    })
  }
  const types = listTypes(parts)
  if (!isStringOnly(types)) {
    warnIfRounded(parent, key, keyword, types, context)
    return value
  }
  const text = context.getSpelling(parent, key)
  if (value !== null) return text ?? String(value)
  // `NULL` is a word like any other in a list such as `[NULL, NOT_NULL]`.
  return keyword === 'enum' && /^n/i.test(text ?? '') && !isNullable(parts) ? text : value
}

function correctEnum(
  node: JsonObject,
  keyword: string,
  parts: JsonObject[],
  context: SlipContext,
): unknown {
  const holder = keyword === 'enum' ? (node.enum as JsonObject) : node
  const keys = keyword === 'enum' ? Object.keys(holder) : ['const']
  // The IR moves an `enum` of scalars from an array to its items.
  const isForItems = node.type === 'array' && !keys.some((key) => isContainer(holder[key]))
  const valueParts = isForItems ? listParts([node.items], context) : parts
  const restored = context.mapValues(holder, (value, key) =>
    holder !== node || key === 'const'
      ? restoreStrings(holder, key, keyword, valueParts, context)
      : value,
  )
  const isUntyped = listTypes(valueParts).length === 0
  for (const key of keys) {
    const isRestored = !isContainer(holder[key]) && !Object.is(holder[key], restored[key])
    const text = isRestored || isUntyped ? context.getSpelling(holder, key) : undefined
    if (isRestored) {
      const message = `Some values are not of the type "string", and are read as they are written, such as "${restored[key]}".`
      context.warn('schema', [node, keyword], message, 'Quote the values.')
      break
    }
    if (text && LEADING_ZERO.test(text)) {
      const message = `This schema has no \`type\`, so ${text} is read as the number ${holder[key]}.`
      context.warn('schema', [holder, key], message, 'If it is a string, quote it.')
      break
    }
  }
  return keyword === 'enum' ? restored : restored.const
}

/**
 * Corrects the literals of a schema, or the example of a parameter. `schemas` are those that
 * describe the values.
 */
export function correctLiterals(
  node: JsonObject,
  schemas: unknown[],
  context: SlipContext,
): JsonObject {
  let result = node
  for (const keyword of LITERAL_KEYS) {
    const value = node[keyword]
    const isList = keyword === 'enum' || keyword === 'examples'
    if (value == null || (isList && !Array.isArray(value)) || !mayBeMisread(value)) continue
    const parts = listParts(schemas, context)
    const list = value as JsonObject
    let corrected: unknown
    if (keyword === 'enum' || keyword === 'const') {
      corrected = correctEnum(node, keyword, parts, context)
    } else if (isList) {
      corrected = context.mapValues(list, (_, index) =>
        restoreStrings(list, index, keyword, parts, context),
      )
    } else {
      corrected = restoreStrings(node, keyword, keyword, parts, context)
    }
    result = context.set(result, keyword, corrected)
  }
  return result
}
