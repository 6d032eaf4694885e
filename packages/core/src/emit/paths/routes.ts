import type { Api, Operation } from '../../model/api.ts'

/** Operations by method, and then by path. */
export type Routes = Map<string, Map<string, Operation>>

/** A path is the one that is sent. Where two operations send the same, one keeps the spec's. */
export function routesOf({ operations }: Api): Routes {
  const routes: Routes = new Map()
  const isAsWritten = ({ path, urlPath }: Operation) => Number(path === urlPath)
  for (const operation of operations.toSorted((a, b) => isAsWritten(b) - isAsWritten(a))) {
    const method = operation.method.toLowerCase()
    const byPath = routes.get(method) ?? new Map<string, Operation>()
    byPath.set(byPath.has(operation.urlPath) ? operation.path : operation.urlPath, operation)
    routes.set(method, byPath)
  }
  return routes
}
