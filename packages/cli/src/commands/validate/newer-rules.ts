// swagger-parser 12 ships the OpenAPI 3.0 schema of 2019-04-02 and the 3.1 schema of 2021-04-15.
// Later revisions added the rules below, so swagger-parser accepts a spec that breaks one of them.

import { isContainer, isObject, type JsonObject } from '@openapi-hooks/core/internal'

/**
 * Returns true when the object at `path` may break the rule. A false alarm is harmless, because it
 * only sends the spec to the current schema.
 */
type Rule = (node: JsonObject, path: string[]) => boolean

const STATUS = /^(default|[1-5](\d\d|XX))$/

const isParameter = (node: JsonObject): boolean => typeof node.in === 'string'

const isHeader = (node: JsonObject, path: string[]): boolean =>
  path.at(-2) === 'headers' && !('$ref' in node)

const RULES_3_0: Rule[] = [
  // An OAuth flow has `scopes`.
  (node, path) => path.at(-2) === 'flows' && !('scopes' in node),
]

const RULES_3_1: Rule[] = [
  // A parameter has a name, and the name of a path parameter has no braces.
  (node) => isParameter(node) && !('name' in node),
  (node) => node.in === 'path' && !/^[^{}]+$/.test(String(node.name)),
  // These two fields are not for headers, cookies or path parameters.
  (node) => node.in !== 'query' && ('allowEmptyValue' in node || 'allowReserved' in node),
  // A header has either `schema` or `content`.
  (node, path) => isHeader(node, path) && 'schema' in node === 'content' in node,
  // The `content` of a parameter or a header has exactly one media type.
  (node, path) =>
    (isParameter(node) || isHeader(node, path)) &&
    isObject(node.content) &&
    Object.keys(node.content).length !== 1,
  // An operation's `responses` is not empty, and a range is written `2XX`, not `20X`.
  (node, path) => {
    if (path.at(-1) !== 'responses' || path.join() === 'components,responses') return false
    const statuses = Object.keys(node).filter((key) => !key.startsWith('x-'))
    return statuses.length === 0 || !statuses.every((status) => STATUS.test(status))
  },
  // Each of these pairs is mutually exclusive.
  (node) => 'example' in node && 'examples' in node,
  (node) => 'value' in node && 'externalValue' in node,
  // A link's `operationId` is a string.
  (node, path) =>
    path.at(-2) === 'links' && 'operationId' in node && typeof node.operationId !== 'string',
  // The old schema misnames a link's `server` and a server variable's `description`.
  (node, path) => path.at(-2) === 'links' && 'body' in node,
  (node, path) => path.at(-2) === 'variables' && 'descriptions' in node,
]

function matchesAnyRule(node: unknown, path: string[], rules: Rule[]): boolean {
  if (!isContainer(node)) return false
  // No rule is about Schema Objects, which are most of a large spec.
  if (path.length === 2 && path.join() === 'components,schemas') return false
  if (isObject(node) && rules.some((rule) => rule(node, path))) return true
  return Object.entries(node).some(([key, child]) => matchesAnyRule(child, [...path, key], rules))
}

/** Whether the document may break a rule of OpenAPI that swagger-parser's schemas lack. */
export function mayBreakNewerRules(document: JsonObject): boolean {
  if (typeof document.openapi !== 'string') return false
  return matchesAnyRule(document, [], document.openapi.startsWith('3.0') ? RULES_3_0 : RULES_3_1)
}
