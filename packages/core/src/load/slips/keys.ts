// Checks the keys that are not fields of their object. Specs have many harmless ones, so only a key
// that resembles a field, or that belongs at another level, gets a warning.
import { distance } from 'fastest-levenshtein'
import { isObject, type JsonObject } from '../../utils/json.ts'
import type { SlipContext } from './context.ts'
import { FIELDS, type Field, type Kind } from './fields.ts'

const TYPE_NAME = /^(string|number|integer|boolean|array|object)$/
const SCHEMA_KEYWORD =
  /^(type|format|items|properties|additionalProperties|required|enum|default|nullable|pattern|(all|one|any)Of|(min|max)(imum|Length|Items))$/
const MEDIA_TYPE = /^[\w*]+\/[\w*.+-]+(;|$)/

const INTO_SCHEMA = 'Move it into `schema`.'
const INTO_CONTENT = 'Move it into `content`.'
const INTO_MEDIA = 'Move it under a media type in `content`, such as application/json.'

/** The keys that belong at another level, by the kind of object that they are found in. */
const MISPLACED: Partial<Record<Kind, [key: RegExp, fix: string][]>> = {
  document: [
    [/^\//, 'Move it into `paths`.'],
    [/^(schemas|securitySchemes|requestBodies)$/, 'Move it into `components`.'],
  ],
  components: [[/^(paths|security|servers)$/, 'Move it to the top level.']],
  pathItem: [[/^(operationId|security|deprecated)$/, 'Move it into an operation, such as `get`.']],
  operation: [
    [/^([1-5](\d\d|XX)|default)$/, 'Move it into `responses`.'],
    [/^(content|schema|required|body)$/, 'Move it into `requestBody` or a response.'],
    [/^(get|put|post|delete|patch|\/.*)$/, 'Check its indentation against the lines around it.'],
  ],
  parameter: [[SCHEMA_KEYWORD, INTO_SCHEMA]],
  body: [
    [MEDIA_TYPE, INTO_CONTENT],
    [/^responses$/, 'Move it up one level.'],
    [/^(schema|type|properties|items)$/, INTO_MEDIA],
  ],
  response: [
    [MEDIA_TYPE, INTO_CONTENT],
    [/^[1-5](\d\d|XX)$/, 'Move it up one level.'],
    [/^(schema|type|properties|items)$/, INTO_MEDIA],
  ],
  swaggerResponse: [
    [/^[1-5]\d\d$/, 'Move it up one level.'],
    [SCHEMA_KEYWORD, INTO_SCHEMA],
  ],
  media: [[SCHEMA_KEYWORD, INTO_SCHEMA]],
}

/** Checks for a misplaced key that the IR reads anyway, with a warning of its own. */
function isReadElsewhere(node: JsonObject, key: string, kind: Kind): boolean {
  if (kind === 'body') return key === 'schema' && !node.content
  if (node.schema != null) return false
  if (kind === 'parameter') return node.type != null
  return kind === 'media' && (!!node.properties || typeof node.type === 'string')
}

const looksLikeSchema = (value: unknown): boolean =>
  isObject(value) &&
  ((typeof value.type === 'string' && TYPE_NAME.test(value.type)) || typeof value.$ref === 'string')

function findPlacementFix(node: JsonObject, key: string, kind: Kind): string | undefined {
  const holdsSchemas = kind === 'schema' || kind === 'components'
  if (!holdsSchemas || !looksLikeSchema(node[key])) {
    return MISPLACED[kind]?.find(([pattern]) => pattern.test(key))?.[1]
  }
  if (kind === 'components') return 'Move it into `schemas`.'
  return key === 'schema'
    ? 'Write its keywords directly here, without `schema`.'
    : 'If it is a property, move it into `properties`.'
}

const normalizeKey = (key: string): string => key.replace(/[\s_$-]/g, '').toLowerCase()
const sortLetters = (word: string): string => [...word].sort().join('')

/** Checks for one wrong, missing or extra letter, or for two letters that are swapped. */
function isTypo(word: string, name: string): boolean {
  if (name.length < 4 || Math.abs(word.length - name.length) > 1) return false
  const edits = distance(word, name)
  return edits === 1 || (edits === 2 && sortLetters(word) === sortLetters(name))
}

const NAMES = new Map(
  Object.values(FIELDS).map((fields) => [
    fields,
    new Map([...fields.keys()].map((name) => [normalizeKey(name), name])),
  ]),
)

/** Checks whether a value suits a field, so that reading it as that field cannot cause an error. */
function fitsField(value: unknown, { shape }: Field): boolean {
  switch (shape) {
    case 'object':
      return isObject(value) || typeof value === 'boolean'
    case 'list':
      return Array.isArray(value) && value.every(isObject)
    case 'map':
      return isObject(value) && Object.values(value).every(isObject)
    default:
      return value !== null && !looksLikeSchema(value) && (shape === 'any' || !isObject(value))
  }
}

/** Checks for a bound that says nothing about the schema's type, like `minItems` on a number. */
function hasNoEffect({ type }: JsonObject, name: string): boolean {
  const boundedType = /^m(in|ax)Items$/.test(name)
    ? 'array'
    : /^m(in|ax)Length$/.test(name) && 'string'
  return !!boundedType && typeof type === 'string' && TYPE_NAME.test(type) && type !== boundedType
}

function canAddField(node: JsonObject, name: string, kind: Kind): boolean {
  if (name in node) return false
  // Beside `properties`, a key such as `Items` is more likely a property at the wrong level.
  if (name === 'items') return !node.properties
  // Exports are named after operationIds and components, and a guess must not rename them.
  if (kind === 'document') return name !== 'components' && name !== 'definitions'
  return name !== 'schemas' && name !== 'operationId'
}

/** Checks a key such as `ref` or `$Ref`. */
function correctRefKey(
  node: JsonObject,
  key: string,
  kind: Kind,
  context: SlipContext,
): JsonObject {
  // Files are already bundled, so only a reference within the document can still be followed.
  const isUsable = !!context.findTarget(node[key])
  const message = `\`${key}\` is not a keyword; it is ${isUsable ? 'read as `$ref`' : 'ignored'}.`
  context.warn(kind, [node, key], message, 'Write `$ref`, with its value in quotes.')
  return isUsable ? context.set(node, '$ref', node[key]) : node
}

/** Warns if an unknown key is a slip. Returns the node, with the intended key if that is clear. */
export function correctUnknownKey(
  node: JsonObject,
  key: string,
  kind: Kind,
  context: SlipContext,
): JsonObject {
  const value = node[key]
  const isBlank = context.isBlank(node, key)
  if (/^x-/i.test(key) || (value === null && !isBlank)) return node
  const ignore = (problem: string, fix: string): JsonObject => {
    context.warn(kind, [node, key], `\`${key}\` ${problem}, so it is ignored.`, fix)
    return node
  }
  const word = normalizeKey(key)
  if (/^refs?$/.test(word) && (typeof value === 'string' || isBlank)) {
    return '$ref' in node ? node : correctRefKey(node, key, kind, context)
  }
  const fields = FIELDS[kind]
  const [beforeColon = ''] = key.split(':', 1)
  if (isBlank && (beforeColon === '$ref' || fields.has(beforeColon))) {
    return ignore('is a key without a value', 'Put a space after the colon.')
  }

  const names = NAMES.get(fields) as Map<string, string>
  const name = names.get(word)
  if (name && hasNoEffect(node, name)) return node
  // A field such as `$id` has nothing to do with a key of the same word.
  const field = name?.startsWith('$') && !key.startsWith('$') ? undefined : fields.get(name ?? '')
  if (name && field && canAddField(node, name, kind) && fitsField(value, field)) {
    const message = `\`${key}\` is not a keyword; it is read as \`${name}\`.`
    context.warn(kind, [node, key], message, `Write \`${name}\`.`)
    // The misspelled key stays, because a reference may point through it.
    return context.set(node, name, value)
  }
  // The IR warns about the other objects in a path item, as unknown methods.
  if ((kind === 'pathItem' && isObject(value)) || isReadElsewhere(node, key, kind)) return node

  const similarName = [...names].find(
    ([other, full]) => isTypo(word, other) && !(full in node),
  )?.[1]
  const intended = field ? name : similarName
  const placementFix = findPlacementFix(node, key, kind)
  const isItems = intended === 'items' && node.type === 'array'
  if (placementFix && !isItems) return ignore('does not belong here', placementFix)
  return intended ? ignore('is not a keyword', `Did you mean \`${intended}\`?`) : node
}
