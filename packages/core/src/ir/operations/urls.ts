import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Operation } from '../../model/api.ts'
import type { Route } from './routes.ts'

/** Matches each `{name}` in a path or server URL, and captures the name. */
export const PLACEHOLDER: RegExp = /{([^}]+)}/g

/** Matches a path that can be sent exactly as written, as nearly all can. */
const PLAIN_PATH = /^(\/([\w-]+|{[\w-]+}))+$/

const collapseLeadingSlashes = (path: string): string => path.replace(/^\/+/, '/')

function stripPathPrefix(path: string, stripPrefix: string | undefined): string {
  const prefix = collapseLeadingSlashes(`/${stripPrefix ?? ''}`).replace(/\/+$/, '')
  const isOnBoundary = path.startsWith(prefix) && /^([/?]|$)/.test(path.slice(prefix.length))
  return isOnBoundary ? path.slice(prefix.length) : path
}

/** Matches `:id`, `*id`, and `{id}` with any of the marks that routers put around the name. */
const ROUTER_PLACEHOLDER =
  /(?<=\/)(?::([\w-]+)(?:[*+](?=\/|$))?|\*([\w-]+))|{[+*]*([^{}:=+*?]+?)(?:[+*?]+|\.{3}|[:=](?:[^{}]|{[^{}]*})*)?}/g

const getPlaceholderName = (match: (string | undefined)[]): string =>
  match[1] ?? match[2] ?? match[3] ?? ''

/** Matches `{+a}`, `{*a}`, `*a`, `{a+}`, `{a*}`, `:a*`, `{a...}`, `{a:path}` and `{a:.*}`. */
const CATCH_ALL = /^{?[+*]|^{?:?[^:=]+([+*]|\.{3}|:path|:\.[+*])}?$/

/** Matches a pattern of Google's HTTP rules, such as `sheds/*` in `{name=sheds/*}`. */
const SEGMENT_PATTERN = /^(\*\*?|[\w.~-]+)(\/(\*\*?|[\w.~-]+))*$/

/** Returns the pattern of a placeholder's value, or undefined if the value is one segment. */
function readSegmentPattern(placeholder: string): string | undefined {
  const pattern = /^{[^:=]+=(.*)}$/.exec(placeholder)?.[1]
  if (pattern === undefined) return CATCH_ALL.test(placeholder) ? '**' : undefined
  return SEGMENT_PATTERN.test(pattern) && /\/|\*\*/.test(pattern) ? pattern : undefined
}

/** Returns the pattern of a parameter's value, if the path says that it spans segments. */
export function findSegmentPattern(path: string, name: string): string | undefined {
  if (PLAIN_PATH.test(path)) return undefined
  const matches = [...path.matchAll(ROUTER_PLACEHOLDER)]
  // A parameter may be named with its marks, as `proxy+` is for `{proxy+}`.
  const match =
    matches.find(([placeholder]) => placeholder === `{${name}}`) ??
    matches.find((candidate) => getPlaceholderName(candidate) === name)
  return match && readSegmentPattern(match[0])
}

/**
 * Returns the paths that an operation is served at, without the query. `{}` stands for text within
 * a segment, and `{**}` for one or more segments: `/v1/{name=sheds/*}` is `/v1/sheds/{}`.
 */
export const toPathPattern = ({ urlPath, parameters }: Operation): string =>
  urlPath
    .replace(PLACEHOLDER, (_, name: string) => {
      const pattern = parameters.find((each) => each.segments && each.name === name)?.segments
      return (pattern ?? '*').replace(/\*+/g, (stars) => (stars === '*' ? '{}' : '{**}'))
    })
    .replace(/\?.*/s, '')

/** Rewrites router syntax such as `:id`, `{+id}`, `{id*}` or `{id:\d+}` to `{id}`. */
function normalizePlaceholders(
  { path, pathSite }: Route,
  names: string[],
  diagnostics: DiagnosticCollector,
): string {
  const missing = names.filter((name) => !path.includes(`{${name}}`))
  return path.replace(ROUTER_PLACEHOLDER, (match: string, ...groups: string[]) => {
    const name = getPlaceholderName([match, ...groups])
    if (!missing.includes(name)) return match
    const message = `"${match}" in ${path} is read as {${name}}.`
    const fix = readSegmentPattern(match)
      ? `Its slashes are kept. Write it as {${name}}, with \`x-multi-segment: true\` on the parameter.`
      : `Write it as {${name}}.`
    diagnostics.warn('path-parameter', pathSite, message, fix)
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
