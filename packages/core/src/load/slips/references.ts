// Checks for a `$ref` that YAML has read as a comment, and for one that is at the wrong level.
import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { getOwn, type JsonObject } from '../../utils/json.ts'
import type { RefErrorReporter } from '../refs/index.ts'
import type { SlipContext } from './context.ts'
import { FIELDS, type Kind } from './fields.ts'

/** Stands for a `$ref` without a value. As a broken reference, it is an error wherever it is used. */
export const EMPTY_REF = '(empty)'

const EMPTY_REF_MESSAGE = 'This `$ref` has no value. In YAML, an unquoted `#` starts a comment.'
const EMPTY_REF_FIX = "If the reference starts with `#`, quote it: `$ref: '#/…'`."

const SCHEMA_POINTER = /^#\/(components\/schemas|definitions)\//

/** Matches the references whose targets are checked without following the reference. */
export const USUAL_TARGET: RegExp =
  /^#\/(components\/(schemas|parameters|responses|requestBodies|headers|mediaTypes|pathItems)|definitions|parameters|responses|paths)\//

/** Checks for a reference to one of the usual places for its kind of object. */
export const isUsualRef = (ref: unknown, kind: Kind): boolean =>
  typeof ref === 'string' && (SCHEMA_POINTER.test(ref) ? kind === 'schema' : USUAL_TARGET.test(ref))

const pointsAtSchema = ({ $ref }: JsonObject): boolean =>
  typeof $ref === 'string' && SCHEMA_POINTER.test($ref)

/** Reports an empty `$ref` as an error, in place of the warning that an unused one gets. */
export const createEmptyRefReporter =
  (diagnostics: DiagnosticCollector): RefErrorReporter =>
  (position) => {
    const node = diagnostics.getOriginal(position[0])
    const index = diagnostics.warnings.findIndex(
      (warning) => warning.message === EMPTY_REF_MESSAGE && warning.position?.[0] === node,
    )
    if (index >= 0) diagnostics.warnings.splice(index, 1)
    diagnostics.error('broken-ref', position, EMPTY_REF_MESSAGE, EMPTY_REF_FIX)
  }

/** Replaces a null `$ref` with a broken reference. */
export function markEmptyRef(node: JsonObject, context: SlipContext): JsonObject {
  if (node.$ref !== null) return node
  // Some serializers write null for every field that is not set.
  const hasContent = Object.values(node).some((value) => value !== null)
  if (hasContent && !context.isBlank(node, '$ref')) return node
  const position: NodePosition = [context.diagnostics.getOriginal(node), '$ref']
  context.diagnostics.warn('broken-ref', position, EMPTY_REF_MESSAGE, EMPTY_REF_FIX)
  return context.set(node, '$ref', EMPTY_REF)
}

/** Moves `keys` into the object under `parentKey`, where they were meant to be. */
function nestKeys(
  node: JsonObject,
  keys: string[],
  parentKey: string,
  kind: Kind,
  context: SlipContext,
): JsonObject {
  const message = `\`${keys[0]}\` is outside \`${parentKey}\`; it is read as if it were inside.`
  context.warn(kind, [node, keys[0]], message, `Indent it under \`${parentKey}\`.`)
  const pickKeys = (isNested: boolean): JsonObject => {
    const entries = Object.entries(node).filter(([key]) => keys.includes(key) === isNested)
    return context.diagnostics.derive(node, Object.fromEntries(entries))
  }
  return context.set(pickKeys(false), parentKey, pickKeys(true))
}

/** Moves a `$ref` under the blank key before it, if `takesRef` says that the key can hold one. */
export function nestRef(
  node: JsonObject,
  kind: Kind,
  takesRef: (key: string) => boolean,
  context: SlipContext,
): JsonObject {
  if (typeof node.$ref !== 'string') return node
  const keys = Object.keys(node)
  const blankKey = keys
    .slice(0, keys.indexOf('$ref'))
    .findLast((key) => context.isBlank(node, key) && takesRef(key))
  return blankKey === undefined ? node : nestKeys(node, ['$ref'], blankKey, kind, context)
}

/** Corrects a schema's `$ref` or keywords that are beside `schema`, or that stand in its place. */
export function nestSchema(node: JsonObject, kind: Kind, context: SlipContext): JsonObject {
  const fields = FIELDS[kind]
  const isSchemaRef =
    pointsAtSchema(node) &&
    // A response or parameter may itself be stored among the schemas.
    !['content', 'schema', 'in'].some((key) => getOwn(context.findTarget(node.$ref)?.value, key))
  const takesSchema = fields.has('schema')
  const isParameter = kind === 'parameter' || kind === 'swaggerParameter'
  // A parameter that has only a `$ref` gets an error for its missing name.
  if (isSchemaRef && isParameter && !('name' in node)) return node
  if (takesSchema && (node.schema === null || (isSchemaRef && node.schema === undefined))) {
    const isSchemaKey = (key: string): boolean =>
      key === '$ref'
        ? isSchemaRef || context.isBlank(node, 'schema')
        : node[key] !== null && FIELDS.schema.has(key) && !fields.has(key)
    const keys = Object.keys(node).filter((key) => isSchemaKey(key))
    return keys.length > 0 ? nestKeys(node, keys, 'schema', kind, context) : node
  }
  if (isSchemaRef) {
    const message = 'This `$ref` points at a schema but is outside `schema`, so it gives no type.'
    const fix = takesSchema
      ? 'Move it into `schema`.'
      : 'Move it into the `schema` of a media type in `content`.'
    context.warn(kind, [node, '$ref'], message, fix)
  }
  return node
}
