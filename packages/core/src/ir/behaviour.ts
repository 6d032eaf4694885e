// What the IR works out of a spec beyond single calls, for every hook flavour to share.
import type { Layout } from '@openapi-hooks/runtime/layout'
import type { Framing } from './api.ts'
import type { Schema } from './schema.ts'

export type PagingStyle = 'cursor' | 'offset' | 'page' | 'lastItem' | 'url' | 'link'

export interface Pagination extends Layout {
  style: PagingStyle
  /** Why it is taken to page so. */
  reason: string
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
