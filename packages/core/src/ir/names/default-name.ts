import { camelCase, pascalCase } from './identifiers.ts'

/**
 * FastAPI's default id is the function name, the path and the method, joined by `_`. This keeps
 * only the function name: `read_item_items__id__get` becomes `read_item`.
 */
function stripFastApiSuffix(id: string, method: string, path: string): string {
  const pathPart = path.replace(/[^\p{L}\p{N}_]/gu, '_')
  const suffix = `${pathPart}_${method.toLowerCase()}`
  return id.endsWith(suffix) && id.length > suffix.length ? id.slice(0, -suffix.length) : id
}

/** Shortens NestJS's default id: `CatsController_findAll` becomes `Cats_findAll`. */
const stripNestController = (id: string): string => id.replace(/^([^_]+)Controller_/, '$1_')

/** Names an operation that has no id: `GET /pets/{id}` becomes `getPetsById`. */
function buildNameFromRoute(method: string, path: string): string {
  const words = path.replace(/{([^}]*)}/g, ' by $1 ')
  return camelCase(method.toLowerCase()) + (pascalCase(words) || 'Root')
}

/**
 * Returns the base name from which all of an operation's identifiers are derived. It may still be a
 * reserved word or start with a digit.
 */
export function getDefaultBaseName(
  operationId: string | undefined,
  method: string,
  path: string,
): string {
  const id = stripNestController(stripFastApiSuffix(operationId ?? '', method, path))
  return camelCase(id) || buildNameFromRoute(method, path)
}
