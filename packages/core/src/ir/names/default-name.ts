import { camelCase, pascalCase } from './identifiers.ts'

/** FastAPI's default id is the function's name, the path and the method, joined by `_`. */
function withoutFastApiTail(id: string, method: string, path: string): string {
  const pathPart = path.replace(/[^\p{L}\p{N}_]/gu, '_')
  const tail = `${pathPart}_${method.toLowerCase()}`
  return id.endsWith(tail) && id.length > tail.length ? id.slice(0, -tail.length) : id
}

const withoutNestController = (id: string): string => id.replace(/^([^_]+)Controller_/, '$1_')

function fromRoute(method: string, path: string): string {
  const words = path.replace(/{([^}]*)}/g, ' by $1 ')
  return camelCase(method.toLowerCase()) + (pascalCase(words) || 'Root')
}

/** The stem of an operation's names. It may still be reserved, or start with a digit. */
export function defaultStem(operationId: string | undefined, method: string, path: string): string {
  const id = withoutNestController(withoutFastApiTail(operationId ?? '', method, path))
  return camelCase(id) || fromRoute(method, path)
}
