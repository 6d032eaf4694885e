// Checks the values of fields that take a boolean, a number or text.
import { getOwn, isContainer, type JsonObject } from '../../utils/json.ts'
import type { SlipContext } from './context.ts'
import type { Kind, ValueField } from './fields.ts'

/** YAML 1.1 read these words as booleans. OpenAPI uses YAML 1.2, in which they are strings. */
const TRUE_WORD = /^(true|yes|y|on|1)$/i
const FALSE_WORD = /^(false|no|n|off|0)$/i
const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i

export function parseBoolean(value: unknown): boolean | undefined {
  if (isContainer(value)) return undefined
  if (TRUE_WORD.test(String(value))) return true
  return FALSE_WORD.test(String(value)) ? false : undefined
}

const parseNumber = (value: unknown): number | undefined =>
  typeof value === 'string' && DECIMAL.test(value) ? Number(value) : undefined

/** Warns that the value of `key` is read as `intended`, and returns that. */
export function replaceValue(
  node: JsonObject,
  key: string,
  intended: unknown,
  kind: Kind,
  context: SlipContext,
): unknown {
  const text = JSON.stringify(intended)
  const message = `\`${key}\` is ${JSON.stringify(node[key])}; it is read as ${text}.`
  context.warn(kind, [node, key], message, `Write \`${key}: ${text}\`.`)
  return intended
}

/** Restores text that was parsed as another value, such as the `1.0` of a server variable. */
function restoreText(node: JsonObject, key: string, context: SlipContext): unknown {
  const value = node[key]
  if (typeof value === 'string' || value === null) return value
  if (!isContainer(value)) {
    // `required: True` is a boolean, wherever it is.
    return key === 'required' ? value : (context.getSpelling(node, key) ?? value)
  }
  return context.mapValues(value, (item, name) =>
    typeof item === 'string' ? item : context.getSpelling(value, name) || item,
  )
}

/** Reads a schema's `required` that is a word, such as `yes` or `id, name`, and not a list. */
function correctRequired(node: JsonObject, text: string, context: SlipContext): unknown {
  if (text === 'true' || text === 'false') return text
  const names = text.split(',').map((name) => name.trim())
  const areDeclared = names.every((name) => getOwn(node.properties, name) !== undefined)
  const intended = areDeclared ? names : parseBoolean(text)
  if (intended !== undefined) return replaceValue(node, 'required', intended, 'schema', context)
  const message = '`required` is not a list, so it is ignored.'
  context.warn('schema', [node, 'required'], message, 'List the names of the properties.')
  return text
}

function warnOfBlankMappings(mapping: JsonObject, context: SlipContext): void {
  for (const key of Object.keys(mapping).filter((key) => context.isBlank(mapping, key))) {
    const message = `The discriminator maps "${key}" to nothing, so that value is ignored.`
    context.warn('schema', [mapping, key], message, 'If the reference starts with `#`, quote it.')
  }
}

/** Returns the value that a field was meant to have, and warns if it has the wrong type. */
export function correctValue(
  node: JsonObject,
  key: string,
  { shape }: ValueField,
  kind: Kind,
  context: SlipContext,
): unknown {
  const value = node[key]
  if (shape === 'any' || value == null) return value
  if (shape === 'text') {
    if (key === 'required' && typeof value === 'string')
      return correctRequired(node, value, context)
    if (key === 'mapping' && isContainer(value)) warnOfBlankMappings(value, context)
    return restoreText(node, key, context)
  }
  const takesBoolean = shape !== 'number'
  const takesNumber = shape !== 'boolean'
  if (typeof value === 'boolean' ? takesBoolean : typeof value === 'number' && takesNumber) {
    return value
  }
  // Quoted booleans are common, and mean the same to every reader.
  if (takesBoolean && (value === 'true' || value === 'false')) return value === 'true'
  const intended =
    (takesNumber ? parseNumber(value) : undefined) ??
    (takesBoolean ? parseBoolean(value) : undefined)
  if (intended !== undefined) return replaceValue(node, key, intended, kind, context)
  const expected = takesNumber ? 'a number' : 'true or false'
  const message = `\`${key}\` is not ${expected}, so it is ignored.`
  context.warn(kind, [node, key], message, `Write ${expected}, or remove it.`)
  return value
}
