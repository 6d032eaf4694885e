import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Spec } from '../../load/index.ts'
import { coerceString, getOwn, isObject, type JsonObject, toArray } from '../../utils/json.ts'
import { PLACEHOLDER } from './urls.ts'

/** Returns the URL of the first server as the spec writes it, with variables filled in. */
function readDeclaredUrl(owner: JsonObject, diagnostics: DiagnosticCollector): string | undefined {
  const [server] = toArray(owner.servers)
  const url = coerceString(isObject(server) ? server.url : server)
  if (url === undefined) return undefined
  const warn = (message: string, fix: string) =>
    diagnostics.warn('bad-server', [owner, 'servers'], message, fix)
  const fullUrl = url.trim().replace(PLACEHOLDER, (placeholder, name: string) => {
    const variable = getOwn(getOwn(server, 'variables'), name)
    const value = coerceString(getOwn(variable, 'default') ?? toArray(getOwn(variable, 'enum'))[0])
    if (value !== undefined) return value
    warn(`The server variable "${name}" has no default.`, 'Add a `default`, or set `baseUrl`.')
    return placeholder
  })
  // Paths are appended to the server URL, which would not work after a `?` or `#`.
  const serverUrl = fullUrl.replace(/[?#].*/s, '')
  if (serverUrl !== fullUrl) {
    warn(
      'A server URL cannot have a query or a fragment, so that part is ignored.',
      'Remove that part.',
    )
  }
  // Without a scheme, a host would be read as a relative path.
  const isLocal = /^(localhost|\d+(\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:\d))([:/]|$)/i.test(serverUrl)
  if (!isLocal && !/^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(:(?!\/\/)|\/|$)/i.test(serverUrl))
    return serverUrl
  const absolute = `${isLocal ? 'http' : 'https'}://${serverUrl}`
  warn(
    `The server has no scheme; it is read as ${absolute}.`,
    'Start the URL with https:// or http://.',
  )
  return absolute
}

/**
 * Resolves a server URL against the URL that the spec was served from. A path is returned without
 * an origin, so that an operation's own server can follow the client's `baseUrl`.
 */
function resolveServerUrl(url: string, specUrl: URL | undefined): string {
  if (url.startsWith('//')) return (specUrl?.protocol ?? '') + url
  if (/^[a-z][\w+.-]*:\/\/|^\/|^{|^$/i.test(url)) return url
  if (specUrl) return new URL(`./${url}`, specUrl).pathname.replace(/^\/+/, '/')
  // Start at the root, because a URL relative to the page would change with each client-side route.
  return `/${url.replace(/^(\.{1,2}(\/|$))+/, '')}`
}

/** Returns the first server of a document, path item or operation, without a trailing slash. */
export function readServerUrl(owner: JsonObject, { diagnostics, url }: Spec): string | undefined {
  const declared = readDeclaredUrl(owner, diagnostics)
  return declared && resolveServerUrl(declared, url).replace(/\/+$/, '')
}

/** Puts a server such as `/v1` on the origin that the spec was served from, if there is one. */
export const toAbsoluteServerUrl = (server: string, { url }: Spec): string =>
  url && /^(\/|$)/.test(server) && URL.canParse(server, url.origin)
    ? new URL(server, url.origin).href.replace(/\/$/, '')
    : server
