import { JSONPathEnvironment, JSONPathError, type JSONPathQuery, type JSONValue } from 'json-p3'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { getOwn, isObject, type JsonObject } from '../../utils/json.ts'
import { MAX_DEPTH } from '../limits.ts'
import { type Origin, OverlayError } from './overlay-error.ts'

const environment = new JSONPathEnvironment({ maxRecursionDepth: MAX_DEPTH + 2 })

/** Each `..` can multiply the matches of a query. */
const MAX_MATCHES = 2_000_000

/** A JSONPath query in an overlay. */
export interface Query {
  text: string
  origin: Origin
  compiled: JSONPathQuery
}

/** A value that a query selects. Only the document itself has no parent. */
export interface Match {
  value: unknown
  parent: JsonObject | undefined
  path: string[]
}

function suggestSyntaxFix(text: string): string {
  if (!text.startsWith('$')) return 'Start it with `$`, as in `$.paths`.'
  if (text.includes('=~')) return "Use a function, as in `[?search(@.name, '^x-')]`."
  const [, key] = /\.([/$\d][^.[\s]*)/.exec(text.replace(/'[^']*'|"[^"]*"/g, '')) ?? []
  if (key) return `Write that key in brackets: \`['${key}']\`.`
  return "Follow RFC 9535, as in `$.paths['/pets'].get.parameters[?@.name == 'id']`."
}

export function compileQuery(text: unknown, origin: Origin): Query {
  const subject = `\`${origin.path.at(-1)}\``
  if (typeof text !== 'string') {
    const fix = "Write a JSONPath query, such as `$.paths['/pets'].get`."
    throw new OverlayError(origin, `${subject} must be a string.`, fix)
  }
  try {
    // A YAML block scalar ends with a line break, which JSONPath does not allow.
    return { text: text.trim(), origin, compiled: environment.compile(text.trim()) }
  } catch (error) {
    // The parser is recursive, so thousands of parentheses end in a RangeError.
    if (!(error instanceof JSONPathError || error instanceof RangeError)) throw error
    const message = `${subject} is not valid JSONPath: ${error.message}.`
    throw new OverlayError(origin, message, suggestSyntaxFix(text.trim()))
  }
}

/** Returns what a query selects. A value that it selects several times is listed once. */
export function findMatches({ compiled, origin }: Query, document: JsonObject): Match[] {
  const matches: Match[] = []
  const seenKeys = new Map<unknown, Set<unknown>>()
  let count = 0
  for (const { value, location } of compiled.lazyQuery(document as JSONValue)) {
    if (++count > MAX_MATCHES) {
      throw new OverlayError(origin, 'This query selects millions of values.', 'Use fewer `..`.')
    }
    const path = location.map(String)
    const parent = path.length > 0 ? path.slice(0, -1).reduce<unknown>(getOwn, document) : undefined
    const keys = seenKeys.get(parent) ?? new Set()
    if (keys.has(path.at(-1))) continue
    seenKeys.set(parent, keys.add(path.at(-1)))
    matches.push({ value, parent: parent as JsonObject | undefined, path })
  }
  return matches
}

/** Says where a query that matches nothing goes wrong, if it is at one of its leading names. */
export function explainMiss({ compiled }: Query, document: JsonObject): string | undefined {
  let node: unknown = document
  for (const segment of compiled.segments) {
    const name = segment.selectors.length === 1 ? getOwn(segment.selectors[0], 'name') : undefined
    if (typeof name !== 'string' || !isObject(node) || String(segment).startsWith('..')) break
    if (!Object.hasOwn(node, name)) {
      if (typeof node.$ref === 'string') {
        return `A query does not follow a \`$ref\`. Select "${node.$ref}" where it is defined.`
      }
      return didYouMean(name, Object.keys(node))
    }
    node = node[name]
  }
  return undefined
}
