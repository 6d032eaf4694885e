import type { Api } from '../ir/api.ts'
import { PLACEHOLDER } from '../ir/operations/urls.ts'
import { unique } from '../json.ts'
import type { Emitter } from './emitter.ts'
import { jsonLiteral, literal } from './text.ts'

function script({ operations }: Api): string {
  const routes = new Map<string, string[]>()
  // An operation with a server of its own is not sent to the base URL, so never to the proxy.
  for (const { urlPath, method } of operations.filter(({ server }) => server === undefined)) {
    const template = urlPath.replace(PLACEHOLDER, '{}').replace(/\?.*/s, '')
    routes.set(template, unique([...(routes.get(template) ?? []), method]))
  }
  const lines = [...routes].map(
    ([template, methods]) => `  ${literal(template)}: ${jsonLiteral(methods)},\n`,
  )
  return `import { proxyFactory } from './runtime/proxy.js'

export const createProxy = /*#__PURE__*/ proxyFactory({\n${lines.join('')}})
`
}

const DECLARATIONS = `import type { Proxy, ProxyOptions } from './runtime/proxy.js'

/** Makes route handlers that forward the spec's paths and methods, and nothing else, to \`target\`. */
export declare function createProxy(options: ProxyOptions): Proxy
`

export const proxyEmitter: Emitter = {
  name: 'proxy',
  emit: (api) => [
    { path: 'proxy.js', content: script(api) },
    { path: 'proxy.d.ts', content: DECLARATIONS },
  ],
}
