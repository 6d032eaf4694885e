import type { ResolvedOptions } from '../../config/options.ts'
import type { Emitter } from '../../model/emitter.ts'
import { toStringLiteral, toTypeKey, toValueKey } from '../text.ts'
import { printOperationDocs } from '../types/docs.ts'
import { printOpenapiTypes } from './openapi-types.ts'
import { groupByMethodAndPath, type Routes } from './routes.ts'
import { printWireTypes } from './wire-types.ts'

function printPathsModule(routes: Routes): string {
  const methods = [...routes].map(([method, byPath]) => {
    const entries = [...byPath].map(([path, { name }]) => `    ${toValueKey(path)}: $.${name},\n`)
    const call = `byPath(${toStringLiteral(method.toUpperCase())}, () => ({\n${entries.join('')}  }))`
    return `  ${toValueKey(method)}: /*#__PURE__*/ ${call},\n`
  })
  return `import * as $ from './index.js'
import { byPath } from './runtime/http/by-path.js'

export const api = {\n${methods.join('')}}
`
}

function printPathsDeclarations(routes: Routes, openapiTypes: string): string {
  const methods = [...routes].map(([method, byPath]) => {
    const entries = [...byPath].map(([path, operation]) => {
      const entry = `${printOperationDocs(operation).brief}\n${toTypeKey(path)}: typeof $.${operation.name};`
      return `${entry.replace(/^/gm, '    ')}\n`
    })
    return `  ${toTypeKey(method)}: ByPath<{\n${entries.join('')}  }>;\n`
  })
  return `import type * as $ from './index.js';
import type { ByPath } from './runtime/index.js';

/**
 * Calls an operation by its method and path. After the path come the operation's own input and
 * options. Importing \`api\` adds every operation to the bundle.
 *
 * @example
 * const pet = await api.get('/pets/{id}', { path: { id: 7 } })
 */
export declare const api: {\n${methods.join('')}};
${openapiTypes}`
}

export const pathsEmitter = ({ convert }: Pick<ResolvedOptions, 'convert'>): Emitter => ({
  name: 'paths',
  async emit(api) {
    const routes = groupByMethodAndPath(api)
    const types = await (convert ? printWireTypes(api) : printOpenapiTypes(api, '$'))
    return [
      { path: 'paths.js', content: printPathsModule(routes) },
      { path: 'paths.d.ts', content: printPathsDeclarations(routes, types) },
    ]
  },
})
