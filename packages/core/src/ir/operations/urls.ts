import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { getOwn, isObject, type JsonObject, toArray, toText } from '../../utils/json.ts'
import type { Route } from './routes.ts'

export const PLACEHOLDER: RegExp = /{([^}]+)}/g

/** The first server of a document, path item or operation, with its variables filled in. */
export function serverOf(holder: JsonObject, diagnostics: DiagnosticCollector): string | undefined {
  const [server] = toArray(holder.servers)
  const url = toText(isObject(server) ? server.url : server)
  if (url === undefined) return undefined
  const whole = url.trim().replace(PLACEHOLDER, (placeholder, name: string) => {
    const variable = getOwn(getOwn(server, 'variables'), name)
    const value = toText(getOwn(variable, 'default') ?? toArray(getOwn(variable, 'enum'))[0])
    if (value !== undefined) return value
    const message = `The server variable "${name}" has no default.`
    diagnostics.warn('bad-server', [holder, 'servers'], message, 'Give it one, or set `baseUrl`.')
    return placeholder
  })
  // A path is appended to the server, and after a ? or # it would be no path.
  const filled = whole.replace(/[?#].*/s, '')
  if (filled !== whole) {
    const message = 'A server cannot have a query or a fragment, so that part is left out.'
    diagnostics.warn('bad-server', [holder, 'servers'], message)
  }
  if (/^([a-z][\w+.-]*:)?\/\/|^\/|^{|^$/i.test(filled)) return filled.replace(/\/+$/, '')
  // A host without its scheme would otherwise be taken for a folder of the page.
  const isLocal = /^(localhost|\d+(\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:\d))([:/]|$)/i.test(filled)
  if (isLocal || /^[\w-]+(\.[\w-]+)*\.[a-z]{2,}([:/]|$)/i.test(filled)) {
    const absolute = `${isLocal ? 'http' : 'https'}://${filled}`
    diagnostics.warn(
      'bad-server',
      [holder, 'servers'],
      `The server has no scheme; it is read as ${absolute}.`,
    )
    return absolute.replace(/\/+$/, '')
  }
  // Against the page's address, a relative server would change with every client-side route.
  return `/${filled.replace(/^(\.{1,2}(\/|$))+/, '')}`.replace(/\/+$/, '')
}

function withoutPrefix(path: string, stripPrefix: string | undefined): string {
  const prefix = `/${stripPrefix ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, '')
  const isOnBoundary = path.startsWith(prefix) && /^([/?]|$)/.test(path.slice(prefix.length))
  return isOnBoundary ? path.slice(prefix.length) : path
}

/** Routers write `:id`, `{+id}`, `{id*}` or `{id:\d+}` for a parameter that is declared as `id`. */
function withPlainPlaceholders(
  { path, pathSite }: Route,
  names: string[],
  diagnostics: DiagnosticCollector,
): string {
  const missing = names.filter((name) => !path.includes(`{${name}}`))
  const decorated = /(?<=\/):([\w-]+)|{[+*]*([^{}:=+*?]+)(?:[+*?]+|[:=](?:[^{}]|{[^{}]*})*)?}/g
  return path.replace(decorated, (written, bare?: string, braced?: string) => {
    const name = bare ?? braced ?? ''
    if (!missing.includes(name)) return written
    diagnostics.warn('path-parameter', pathSite, `"${written}" in ${path} is read as {${name}}.`)
    return `{${name}}`
  })
}

/** Nearly every path, and one that is sent as it is written. */
const PLAIN_PATH = /^(\/([\w-]+|{[\w-]+}))+$/

/** The template to send. Whatever the spec wrote, it stays a path below the base URL. */
export function urlPathOf(
  route: Route,
  parameterNames: string[],
  stripPrefix: string | undefined,
  diagnostics: DiagnosticCollector,
): string {
  const { path, pathSite } = route
  if (!path.startsWith('/')) {
    diagnostics.warn(
      'bad-path',
      pathSite,
      `The path "${path}" does not start with /, and is read as if it did.`,
    )
  }
  if (
    !stripPrefix &&
    PLAIN_PATH.test(path) &&
    parameterNames.every((name) => path.includes(`{${name}}`))
  )
    return path
  const pieces = withPlainPlaceholders(route, parameterNames, diagnostics).split(/({[^}]+})/)
  // Specs add a #fragment to tell apart operations that share a path.
  const end = pieces.findIndex((piece, index) => index % 2 === 0 && piece.includes('#'))
  const template = (end < 0 ? pieces : pieces.slice(0, end + 1))
    // URL parsers drop tabs and line ends, and read a backslash as a slash.
    .map((piece, index) =>
      index % 2 ? piece : piece.replace(/#.*/s, '').replace(/[\\\p{Cc} {}]/gu, encodeURIComponent),
    )
    .join('')

  const urlPath = withoutPrefix(`/${template}`.replace(/^\/+/, '/'), stripPrefix).replace(
    /^\/+/,
    '/',
  )
  if (/^[^?]*\/(\.|%2e){1,2}([/?]|$)/i.test(urlPath.replace(PLACEHOLDER, 'x'))) {
    const message = `The path "${path}" has a . or .. segment, which would lead to another resource.`
    diagnostics.error('bad-path', pathSite, message, 'Write the path out in full.')
  }
  return urlPath
}
