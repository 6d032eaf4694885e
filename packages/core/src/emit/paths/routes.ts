import type { Api, Operation } from '../../model/api.ts'

/** Operations by method, and then by path. */
export type Routes = Map<string, Map<string, Operation>>

/**
 * Groups operations by method, and then by the path that is sent. When two send the same path, the
 * one whose path in the spec is different, such as `/notes#drafts`, is listed under that instead.
 */
export function groupByMethodAndPath({ operations }: Api): Routes {
  const routes: Routes = new Map()
  const sentAsWritten = operations.filter(({ path, urlPath }) => path === urlPath)
  const rewritten = operations.filter(({ path, urlPath }) => path !== urlPath)
  for (const operation of [...sentAsWritten, ...rewritten]) {
    const method = operation.method.toLowerCase()
    const byPath = routes.get(method) ?? new Map<string, Operation>()
    byPath.set(byPath.has(operation.urlPath) ? operation.path : operation.urlPath, operation)
    routes.set(method, byPath)
  }
  return routes
}

/**
 * Returns each operation's key in the `operations` type: its operationId, or the name of its
 * function when the id is missing or another operation has the same one.
 */
export function assignOperationKeys(operations: Operation[]): Map<Operation, string> {
  const idCounts = new Map<string, number>()
  for (const { operationId } of operations) {
    if (operationId) idCounts.set(operationId, (idCounts.get(operationId) ?? 0) + 1)
  }
  const takenKeys = new Set([...idCounts.keys()].filter((id) => idCounts.get(id) === 1))

  const keys = new Map<Operation, string>()
  for (const operation of operations) {
    const { operationId, name } = operation
    if (operationId && idCounts.get(operationId) === 1) {
      keys.set(operation, operationId)
      continue
    }
    let key = name
    while (takenKeys.has(key)) key += '_'
    takenKeys.add(key)
    keys.set(operation, key)
  }
  return keys
}
