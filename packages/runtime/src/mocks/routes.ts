import { parseUrl } from '../http/url.js'
import type { PaginationConfig } from '../pagination/config.js'
import type { Framing } from '../streams/format.js'
import { getOwn, type Values } from '../utils/values.js'
import type { MockSchema } from './schema.js'

/** Everything that is needed to mock one operation. */
export interface MockRoute {
  name: string
  method: string
  path: string
  /** The pattern of each path parameter that spans segments, such as `sheds/*` or `**`. */
  segments?: Record<string, string>
  status: number
  /** All operations of a GraphQL API share one path, so the request body tells them apart. */
  graphql?: { operationName: string; field: string }
  /** Absent when the response has no body. */
  mediaType?: string
  schema?: MockSchema
  /** The schemas of the required headers, by status as in `errors`, and then by name. */
  headers?: Record<string, Record<string, MockSchema>>
  /** The error responses by status code, by range such as `4XX`, or under `default`. */
  errors?: Record<string, { mediaType: string; schema: MockSchema }>
  pagination?: PaginationConfig & { style: string; item?: MockSchema }
  stream?: {
    mediaType: string
    framing: Framing
    item: MockSchema
    /** Set when the operation has no response other than the stream. */
    isOnly?: true
  }
}

export interface RouteMatch {
  route: MockRoute
  /** The values of the path parameters, in the order of the path. */
  pathValues: Values
}

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

function tryDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Converts the pattern of a path value to a regular expression that captures the value. */
function toValueSource(pattern = '*'): string {
  const sources = pattern.split('/').map((segment) => {
    if (segment === '**') return '.+?'
    return segment === '*' ? '[^/]+?' : escapeRegExp(segment)
  })
  return `(${sources.join('/')})`
}

/** Matches a pathname against a route. Without `base`, the route may follow any prefix. */
function matchRoute(
  route: MockRoute,
  pathname: string,
  base: string | undefined,
): RouteMatch | undefined {
  // The pieces alternate between literal text and parameter names.
  const pieces = route.path.replace(/\?.*/, '').split(/{([^}]+)}/)
  const source = pieces
    .map((piece, index) =>
      index % 2
        ? toValueSource(getOwn(route.segments, piece))
        : escapeRegExp(encodeURI(tryDecode(piece))),
    )
    .join('')
  const prefix = base === undefined ? '' : `^${escapeRegExp(base)}`
  const found = new RegExp(`${prefix}${source || '/?'}$`).exec(pathname)
  if (!found) return undefined
  const entries = found.slice(1).map((value, index) => [pieces[index * 2 + 1], tryDecode(value)])
  return { route, pathValues: Object.fromEntries(entries) }
}

/**
 * Finds the route for a request, trying each base path in turn. The first match wins, so `routes`
 * must list concrete paths before templated ones.
 */
export async function findRoute(
  routes: MockRoute[],
  request: Request,
  basePaths: (string | undefined)[],
): Promise<RouteMatch | undefined> {
  const { pathname } = parseUrl(request.url)
  const graphqlBody =
    routes[0]?.graphql &&
    (await request
      .clone()
      .json()
      .catch(() => undefined))
  const candidates = routes.filter(
    ({ method, graphql }) =>
      method === request.method && graphql?.operationName === graphqlBody?.operationName,
  )
  for (const base of basePaths) {
    for (const route of candidates) {
      const match = matchRoute(route, pathname, base)
      if (match) return match
    }
  }
  return undefined
}
