import type { PaginationConfig } from '../pagination/config.js'
import type { Values } from '../utils/values.js'
import type { MockSchema } from './schema.js'

/** What is needed to answer one operation. */
export interface MockRoute {
  name: string
  method: string
  path: string
  status: number
  /** All of a GraphQL API's operations have one path, and are told apart by the body. */
  graphql?: { operationName: string; field: string }
  /** Absent for a reply with no body. */
  mediaType?: string
  schema?: MockSchema
  /** By code, range such as `4XX`, or `default`. */
  errors?: Record<string, { mediaType: string; schema: MockSchema }>
  paging?: PaginationConfig & { style: string; item?: MockSchema }
  stream?: {
    mediaType: string
    framing: 'lines' | 'sequence' | 'events' | 'eventData'
    item: MockSchema
    isOnly?: true
  }
}

export interface Match {
  route: MockRoute
  /** The path's values, in the order of the path. */
  values: Values
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** With no `base`, the route may follow any. */
function matchOf(route: MockRoute, pathname: string, base: string | undefined): Match | undefined {
  const pieces = route.path.replace(/\?.*/, '').split(/{([^}]+)}/)
  const source = pieces
    .map((piece, index) => (index % 2 ? '([^/]+?)' : escaped(encodeURI(decoded(piece)))))
    .join('')
  const found = new RegExp(
    `${base === undefined ? '' : `^${escaped(base)}`}${source || '/?'}$`,
  ).exec(pathname)
  const values = found?.slice(1).map((value, index) => [pieces[index * 2 + 1], decoded(value)])
  return values && { route, values: Object.fromEntries(values) }
}

/** Tries each base path in turn. `routes` has concrete paths before templated ones. */
export async function findRoute(
  routes: MockRoute[],
  request: Request,
  bases: (string | undefined)[],
): Promise<Match | undefined> {
  const { pathname } = new URL(request.url)
  const posted =
    routes[0]?.graphql &&
    (await request
      .clone()
      .json()
      .catch(() => undefined))
  const fitting = routes.filter(
    ({ method, graphql }) =>
      method === request.method && graphql?.operationName === posted?.operationName,
  )
  for (const base of bases) {
    for (const route of fitting) {
      const match = matchOf(route, pathname, base)
      if (match) return match
    }
  }
  return undefined
}
