import type { NodePosition } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Spec } from '../../load/index.ts'
import { isObject, type JsonObject, toText, toTextArray } from '../../utils/json.ts'
import { defaultStem } from '../names/default-name.ts'

/** An operation before it is read: enough to choose it and to name it. */
export interface Route {
  method: string
  path: string
  operationId: string | undefined
  tags: string[]
  /** What its names are made of. */
  stem: string
  isRenamed: boolean
  raw: JsonObject
  pathItem: JsonObject
  site: NodePosition
  pathSite: NodePosition
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']
const OTHER_FIELDS = ['summary', 'description', 'servers', 'parameters', 'additionalOperations']

/** https://www.rfc-editor.org/rfc/rfc9110#name-tokens */
export const isToken = (text: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(text)

function methodsOf(
  pathItem: JsonObject,
  { refs, diagnostics }: Spec,
): [holder: object, key: string][] {
  const additional = refs.object(pathItem, 'additionalOperations') ?? {}
  const standard = Object.keys(pathItem).filter((key) => {
    if (METHODS.includes(key.toLowerCase())) return true
    const isKnown = OTHER_FIELDS.includes(key) || (key.startsWith('x-') && !key.endsWith('-method'))
    const value = pathItem[key]
    if (!isKnown && isObject(value)) {
      const message = `"${key}" is no method of OpenAPI's, so nothing is generated for it.`
      const fix =
        didYouMean(key, METHODS) ?? 'Check its indentation, or use `additionalOperations`.'
      diagnostics.warn('loose-operation', [pathItem, key], message, fix)
    }
    return false
  })
  const others = Object.keys(additional).filter((key) => {
    if (isToken(key)) return true
    const fix = 'Use letters alone, such as COPY.'
    return diagnostics.error(
      'wrong-shape',
      [additional, key],
      `"${key}" cannot be an HTTP method.`,
      fix,
    )
  })
  return [
    ...standard.map((key): [object, string] => [pathItem, key]),
    ...others.map((key): [object, string] => [additional, key]),
  ]
}

export function routesOf(spec: Spec): Route[] {
  const { document, refs } = spec
  const paths = refs.object(document, 'paths') ?? {}
  return Object.keys(paths).flatMap((path) => {
    const pathItem = path.startsWith('x-') ? undefined : refs.object(paths, path)
    if (!pathItem) return []
    return methodsOf(pathItem, spec).map(([holder, key]): Route => {
      const raw = refs.object(holder, key) ?? {}
      const method = holder === pathItem ? key.toUpperCase() : key
      const operationId = toText(raw.operationId) || undefined
      return {
        method,
        path,
        operationId,
        tags: toTextArray(raw.tags),
        stem: defaultStem(operationId, method, path),
        isRenamed: false,
        raw,
        pathItem,
        site: operationId ? [raw, 'operationId'] : [holder, key],
        pathSite: [paths, path],
      }
    })
  })
}
