import type { Values } from './descriptor.js'
import type { Blueprint } from './mock-schema.js'
import type { Layout } from './paging.js'

/** What is needed to answer one operation. */
export interface MockRoute {
  name: string
  method: string
  path: string
  status: number
  /** Absent for a reply with no body. */
  mediaType?: string
  schema?: Blueprint
  /** By code, range such as `4XX`, or `default`. */
  errors?: Record<string, { mediaType: string; schema: Blueprint }>
  paging?: Layout & { style: string; item?: Blueprint }
  stream?: {
    mediaType: string
    framing: 'lines' | 'sequence' | 'events' | 'eventData'
    item: Blueprint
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
export function findRoute(
  routes: MockRoute[],
  { method, url }: Request,
  bases: (string | undefined)[],
): Match | undefined {
  const { pathname } = new URL(url)
  for (const base of bases) {
    for (const route of routes) {
      const match = route.method === method && matchOf(route, pathname, base)
      if (match) return match
    }
  }
  return undefined
}
