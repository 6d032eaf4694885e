// The parts of the IR that go beyond a single request. Every hook library shares them.
import type { PaginationConfig } from '@openapi-hooks/runtime/pagination/config'
import type { Framing } from '@openapi-hooks/runtime/streams/format'
import type { Schema } from './schema.ts'

export type { Framing }

/**
 * How the next page is requested.
 *
 * - `cursor`: with a cursor from the previous response.
 * - `offset`: with the number of items to skip.
 * - `page`: with a page number.
 * - `lastItem`: with the id of the last item received.
 * - `url`: at a URL in the response body.
 * - `link`: at the URL in the response's `Link` header.
 */
export type PaginationStyle = 'cursor' | 'offset' | 'page' | 'lastItem' | 'url' | 'link'

/** How to fetch the pages of a paginated operation. */
export interface Pagination extends PaginationConfig {
  /** How the next page is requested. */
  style: PaginationStyle
  /** A phrase that says where these settings came from, such as `the Link header`. */
  reason: string
}

/** A cached query to update after a mutation succeeds. */
export interface Invalidation {
  /** The `name` of the query operation. */
  operation: string
  /**
   * Why the query is affected. The examples are for `PATCH /pets/{id}`.
   *
   * - `own`: it has the same path.
   * - `above`: it has a parent path, such as `/pets`.
   * - `below`: it has a child path, such as `/pets/{id}/photos`.
   * - `list`: it lists or summarizes the same entity, such as `/owners/{id}/pets`.
   * - `type`: it involves the same GraphQL type.
   * - `configured`: the `invalidates` option names it.
   */
  reason: 'own' | 'above' | 'below' | 'list' | 'type' | 'configured'
  /**
   * What happens to the query's cache entries.
   *
   * - `refresh`: they are invalidated.
   * - `remove`: they are removed, because the resource no longer exists.
   * - `write`: the mutation's response is stored as their data.
   */
  effect: 'refresh' | 'remove' | 'write'
  /**
   * Pairs of path parameter names. A cache entry is affected only if the query's value equals the
   * mutation's value for each pair.
   */
  path: [query: string, mutation: string][]
  /**
   * For the `write` effect: a path parameter of the query, and the path of the response field that
   * holds its value, such as `['petId', ['id']]`.
   */
  identity?: [parameter: string, field: string[]]
}

/** A way to authenticate, described by where the credential goes in the request. */
export interface SecurityScheme {
  /** The scheme's key in the spec's `securitySchemes`. */
  name: string
  /** The scheme's `description` in the spec. */
  description: string | undefined
  /** How the credential is sent. OAuth 2 and OpenID Connect schemes are `bearer` too. */
  kind: 'bearer' | 'basic' | 'header' | 'query' | 'cookie'
  /** The name of the header, query parameter or cookie that carries the credential. */
  parameter?: string
  /** For the `header` kind: text to send before the credential, such as `Digest `. */
  prefix?: string
}

/** A successful response that arrives item by item, such as server-sent events or JSON Lines. */
export interface Stream {
  /** The media type of the stream, such as `text/event-stream`. */
  mediaType: string
  /** How the stream is split into items. */
  framing: Framing
  /** The schema of one item. */
  item: Schema
  /**
   * The part of the input that has a boolean `stream` field to turn streaming on. It is set only if
   * the operation can also respond without streaming.
   */
  flag?: 'body' | 'query'
  /** The `Accept` header that asks for the stream, if it is more than `mediaType`. */
  accept?: string
  /** Set if a lost connection can be resumed, as only a GET request for server-sent events can. */
  isResumable?: true
}
