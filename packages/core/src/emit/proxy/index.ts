import { toPathPattern } from '../../ir/operations/urls.ts'
import type { Api } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import { unique } from '../../utils/json.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'

function printProxyModule({ operations }: Api): string {
  const methodsByPath = new Map<string, string[]>()
  // An operation with its own server does not use the base URL, so it never reaches the proxy.
  for (const operation of operations.filter(({ server }) => server === undefined)) {
    const template = toPathPattern(operation)
    methodsByPath.set(template, unique([...(methodsByPath.get(template) ?? []), operation.method]))
  }
  const lines = [...methodsByPath].map(
    ([template, methods]) => `  ${toStringLiteral(template)}: ${toJsonLiteral(methods)},\n`,
  )
  return `import { proxyFactory } from './runtime/proxy/handler.js'

export const createProxy = /*#__PURE__*/ proxyFactory({\n${lines.join('')}})
`
}

const PROXY_DECLARATIONS = `import type { Proxy, ProxyOptions } from './runtime/proxy/index.js'

/**
 * Creates route handlers that forward requests to the API at \`target\`. Only the paths and methods
 * in the spec are forwarded. For a server with Node's request and response, use \`handler\`.
 *
 * @example
 * // app/api/backend/[...path]/route.ts
 * export const { GET, POST, PUT, PATCH, DELETE } = createProxy({
 *   target: process.env.API_URL,
 *   prefix: '/api/backend',
 *   cookie: 'session',
 * })
 */
export declare function createProxy(options: ProxyOptions): Proxy
`

export const proxyEmitter: Emitter = {
  name: 'proxy',
  emit: (api) => [
    { path: 'proxy.js', content: printProxyModule(api) },
    { path: 'proxy.d.ts', content: PROXY_DECLARATIONS },
  ],
}
