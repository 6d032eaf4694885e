// What the IR works out of a spec beyond single calls, for every hook flavour to share.
import type { PaginationConfig } from '@openapi-hooks/runtime/pagination/config'
import type { Schema } from './schema.ts'

export type PaginationStyle = 'cursor' | 'offset' | 'page' | 'lastItem' | 'url' | 'link'

export interface Pagination extends PaginationConfig {
  style: PaginationStyle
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

/** How a stream is cut into items. */
export type Framing =
  | { kind: 'lines' | 'sequence' }
  /** Each item is an event's data. */
  | { kind: 'eventData'; data: 'json' | 'text' }
  /** Each item is a whole event. `text` names those whose data is not JSON, or is true for all. */
  | { kind: 'events'; text: true | string[] }

export interface Stream {
  mediaType: string
  framing: Framing
  item: Schema
  /** The part of the input whose boolean `stream` asks for it, where the whole is offered too. */
  flag?: 'body' | 'query'
}
