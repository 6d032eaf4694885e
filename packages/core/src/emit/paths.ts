import type { Api, Operation } from '../ir/api.ts'
import type { Emitter } from './emitter.ts'
import { literal, typeKey, valueKey } from './text.ts'
import { operationDocs } from './types/docs.ts'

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

function script(api: Api): string {
  const methods = [...routesOf(api)].map(([method, byPath]) => {
    const entries = [...byPath].map(([path, { name }]) => `    ${valueKey(path)}: $.${name},\n`)
    const call = `byPath(${literal(method.toUpperCase())}, () => ({\n${entries.join('')}  }))`
    return `  ${valueKey(method)}: /*#__PURE__*/ ${call},\n`
  })
  return `import * as $ from './index.js'
import { byPath } from './runtime/by-path.js'

export const api = {\n${methods.join('')}}
`
}

export const pathsEmitter: Emitter = {
  name: 'paths',
  emit: (api) => [{ path: 'paths.js', content: script(api) }],
}

export function apiDeclaration(routes: Routes): string {
  const methods = [...routes].map(([method, byPath]) => {
    const entries = [...byPath].map(([path, operation]) => {
      const entry = `${operationDocs(operation).brief}\n${typeKey(path)}: typeof $.${operation.name};`
      return `${entry.replace(/^/gm, '    ')}\n`
    })
    return `  ${typeKey(method)}: ByPath<{\n${entries.join('')}  }>;\n`
  })
  return `/** The operations, by method and path. */
export declare const api: {\n${methods.join('')}};
`
}
