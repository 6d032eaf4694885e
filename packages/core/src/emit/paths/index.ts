import type { Api } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import { toStringLiteral, toValueKey } from '../text.ts'
import { pathsDeclarations } from './declarations.ts'
import { routesOf } from './routes.ts'

function script(api: Api): string {
  const methods = [...routesOf(api)].map(([method, byPath]) => {
    const entries = [...byPath].map(([path, { name }]) => `    ${toValueKey(path)}: $.${name},\n`)
    const call = `byPath(${toStringLiteral(method.toUpperCase())}, () => ({\n${entries.join('')}  }))`
    return `  ${toValueKey(method)}: /*#__PURE__*/ ${call},\n`
  })
  return `import * as $ from './index.js'
import { byPath } from './runtime/http/by-path.js'

export const api = {\n${methods.join('')}}
`
}

export const pathsEmitter: Emitter = {
  name: 'paths',
  emit: (api) => [
    { path: 'paths.js', content: script(api) },
    { path: 'paths.d.ts', content: pathsDeclarations(api) },
  ],
}
