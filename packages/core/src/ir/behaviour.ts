// What the IR works out of a spec beyond single calls, for every hook flavour to share.
import type { Framing } from './api.ts'
import type { Schema } from './schema.ts'

export type PagingStyle = 'cursor' | 'offset' | 'page' | 'lastItem' | 'url' | 'link'

/** Each list of names is a path into the reply. An empty one is the reply itself. */
export interface Pagination {
  style: PagingStyle
  /** Why it is taken to page so. */
  reason: string
  /** The parameter that selects a page, and the one that sizes it. */
  param?: string
  limit?: string
  /** The object of the input that holds those, unless it is the query. */
  within?: string[]
  first?: number
  defaultSize?: number
  maxSize?: number
  items?: string[]
  /** The next cursor, page number or address, or the last item's id. */
  next?: string[]
  hasMore?: string[]
  isLast?: string[]
  total?: string[]
  totalPages?: string[]
  /** The field of an item that the next page starts after. */
  itemKey?: string
}

/** A query that a mutation's success bears on. */
export interface Invalidation {
  operation: string
  reason: 'own' | 'above' | 'below' | 'list' | 'type' | 'configured'
  /** `remove` is for what no longer exists. `write` stores the reply as the query's data. */
  effect: 'refresh' | 'remove' | 'write'
  /** The query's path parameters that have to match, each with the mutation's. */
  path: [query: string, mutation: string][]
  /** For `write`: a path parameter of the query, and where the reply has its value. */
  identity?: [parameter: string, field: string[]]
}

export interface SecurityScheme {
  name: string
  description: string | undefined
  /** OAuth 2 and OpenID Connect are `bearer` too. */
  kind: 'bearer' | 'basic' | 'header' | 'query' | 'cookie'
  /** For the last three kinds: the name on the wire, and for a header what precedes the value. */
  parameter?: string
  prefix?: string
}

export interface Stream {
  mediaType: string
  framing: Framing
  item: Schema
  /** The part of the input whose boolean `stream` asks for it, where the whole is offered too. */
  flag?: 'body' | 'query'
}
