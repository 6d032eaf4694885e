import type { NodePosition } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Spec } from '../../load/index.ts'
import { coerceString, isObject, type JsonObject, toStringArray } from '../../utils/json.ts'
import { getDefaultBaseName } from '../names/default-name.ts'

/** An operation that has not been read in full yet. It has enough to be filtered and named. */
export interface Route {
  method: string
  path: string
  operationId: string | undefined
  tags: string[]
  /** The name from which all of the operation's identifiers are derived. */
  baseName: string
  /** Whether the `rename` option chose the base name. */
  isRenamed: boolean
  /** The Operation Object as written in the spec. */
  raw: JsonObject
  pathItem: JsonObject
  /** Where diagnostics about the operation point. */
  site: NodePosition
  /** Where diagnostics about the path point. */
  pathSite: NodePosition
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']
const OTHER_FIELDS = ['summary', 'description', 'servers', 'parameters', 'additionalOperations']

/**
 * Checks for a valid HTTP method or header name.
 * https://www.rfc-editor.org/rfc/rfc9110#name-tokens
 */
export const isToken = (text: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(text)

/** Finds the operations of a path item, each as the object that holds it and its key there. */
function findPathOperations(
  pathItem: JsonObject,
  { refs, diagnostics }: Spec,
): [parent: object, key: string][] {
  const additional = refs.getObject(pathItem, 'additionalOperations') ?? {}
  const standard = Object.keys(pathItem).filter((key) => {
    if (METHODS.includes(key.toLowerCase())) return true
    const isKnown = OTHER_FIELDS.includes(key) || (key.startsWith('x-') && !key.endsWith('-method'))
    const value = pathItem[key]
    if (!isKnown && isObject(value)) {
      const message = `"${key}" is not an OpenAPI method, so nothing is generated for it.`
      const fix =
        didYouMean(key, METHODS) ?? 'Check its indentation, or use `additionalOperations`.'
      diagnostics.warn('loose-operation', [pathItem, key], message, fix)
    }
    return false
  })
  const others = Object.keys(additional).filter((key) => {
    if (isToken(key)) return true
    const fix = 'Use only letters, such as COPY.'
    const message = `"${key}" cannot be an HTTP method.`
    diagnostics.error('wrong-shape', [additional, key], message, fix)
    return false
  })
  return [
    ...standard.map((key): [object, string] => [pathItem, key]),
    ...others.map((key): [object, string] => [additional, key]),
  ]
}

export function listRoutes(spec: Spec): Route[] {
  const { document, refs } = spec
  const paths = refs.getObject(document, 'paths') ?? {}
  return Object.keys(paths).flatMap((path) => {
    const pathItem = path.startsWith('x-') ? undefined : refs.getObject(paths, path)
    if (!pathItem) return []
    return findPathOperations(pathItem, spec).map(([parent, key]): Route => {
      const raw = refs.getObject(parent, key) ?? {}
      const method = parent === pathItem ? key.toUpperCase() : key
      const operationId = coerceString(raw.operationId) || undefined
      return {
        method,
        path,
        operationId,
        tags: toStringArray(raw.tags),
        baseName: getDefaultBaseName(operationId, method, path),
        isRenamed: false,
        raw,
        pathItem,
        site: operationId ? [raw, 'operationId'] : [parent, key],
        pathSite: [paths, path],
      }
    })
  })
}
