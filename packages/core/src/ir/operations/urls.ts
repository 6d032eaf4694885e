import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Route } from './routes.ts'

/** Matches each `{name}` in a path or server URL, and captures the name. */
export const PLACEHOLDER: RegExp = /{([^}]+)}/g

const collapseLeadingSlashes = (path: string): string => path.replace(/^\/+/, '/')

function stripPathPrefix(path: string, stripPrefix: string | undefined): string {
  const prefix = collapseLeadingSlashes(`/${stripPrefix ?? ''}`).replace(/\/+$/, '')
  const isOnBoundary = path.startsWith(prefix) && /^([/?]|$)/.test(path.slice(prefix.length))
  return isOnBoundary ? path.slice(prefix.length) : path
}

/** Rewrites router syntax such as `:id`, `{+id}`, `{id*}` or `{id:\d+}` to `{id}`. */
function normalizePlaceholders(
  { path, pathSite }: Route,
  names: string[],
  diagnostics: DiagnosticCollector,
): string {
  const missing = names.filter((name) => !path.includes(`{${name}}`))
  const routerPlaceholder =
    /(?<=\/):([\w-]+)|{[+*]*([^{}:=+*?]+)(?:[+*?]+|[:=](?:[^{}]|{[^{}]*})*)?}/g
  return path.replace(routerPlaceholder, (match, bare?: string, braced?: string) => {
    const name = bare ?? braced ?? ''
    if (!missing.includes(name)) return match
    const message = `"${match}" in ${path} is read as {${name}}.`
    diagnostics.warn('path-parameter', pathSite, message, `Write it as {${name}}.`)
    return `{${name}}`
  })
}

/** Removes the `#fragment` from a path template, and escapes what URL parsers would change. */
function sanitizeTemplate(template: string): string {
  let result = ''
  // Splitting on a capture group puts the placeholders at the odd indexes.
  for (const [index, piece] of template.split(/({[^}]+})/).entries()) {
    if (index % 2 === 1) {
      result += piece
      continue
    }
    // URL parsers drop tabs and line breaks, and read a backslash as a slash.
    result += piece.replace(/#.*/s, '').replace(/[\\\p{Cc} {}]/gu, encodeURIComponent)
    // Specs add a fragment to distinguish operations that share a path.
    if (piece.includes('#')) break
  }
  return result
}

/** Matches a path that can be sent exactly as written, as nearly all can. */
const PLAIN_PATH = /^(\/([\w-]+|{[\w-]+}))+$/

/** Builds the path template to send. Whatever the spec says, it stays below the base URL. */
export function buildUrlPath(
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
      'Add the leading slash.',
    )
  }
  const isPlain =
    PLAIN_PATH.test(path) && parameterNames.every((name) => path.includes(`{${name}}`))
  if (isPlain && !stripPrefix) return path

  const template = sanitizeTemplate(normalizePlaceholders(route, parameterNames, diagnostics))
  const fullPath = collapseLeadingSlashes(`/${template}`)
  const urlPath = collapseLeadingSlashes(stripPathPrefix(fullPath, stripPrefix))
  if (/^[^?]*\/(\.|%2e){1,2}([/?]|$)/i.test(urlPath.replace(PLACEHOLDER, 'x'))) {
    const message = `The path "${path}" has a . or .. segment, which would lead to another resource.`
    diagnostics.error('bad-path', pathSite, message, 'Write the path out in full.')
  }
  return urlPath
}
