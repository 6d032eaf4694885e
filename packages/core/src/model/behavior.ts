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

/**
 * Why a query is in a mutation's `invalidates`. The examples are for `PATCH /pets/{id}`.
 *
 * - `own`: it has the same path.
 * - `above`: it has a parent path, such as `/pets`.
 * - `below`: it has a child path, such as `/pets/{id}/photos`.
 * - `list`: it lists or summarizes the same entity, such as `/owners/{id}/pets`.
 * - `type`: it involves the same GraphQL type.
 * - `configured`: the `invalidates` option names it.
 */
export type DirectReason = 'own' | 'above' | 'below' | 'list' | 'type' | 'configured'

/**
 * Why a query is in a mutation's `alsoInvalidates`.
 *
 * - `list`: it lists the same entity, under another schema or an inline one.
 * - `values`: it has the same path values under another path, such as `/favorites/{petId}`.
 * - `sibling`: it is another view of the nearest item, as the timeline is after a new comment.
 * - `related`: it lists the item that the mutation is below, or the results of its action.
 * - `bulk`: it shows an entity of the collection that the mutation acts on as a whole.
 * - `parent`: it returns an entity that this one belongs to, such as an owner with pets.
 * - `reference`: its data has the entity's name or id, as in `petName`, but no copy of it.
 * - `summary`: it counts or summarizes, such as `/stats`.
 */
export type IndirectReason =
  'list' | 'values' | 'sibling' | 'related' | 'bulk' | 'parent' | 'reference' | 'summary'

export type AnyInvalidation = Invalidation<DirectReason | IndirectReason>

/** A cached query to update after a mutation succeeds. */
export interface Invalidation<Reason = DirectReason> {
  /** The `name` of the query operation. */
  operation: string
  /** Why the query is affected. */
  reason: Reason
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

/** The entity that a mutation changes, and where cached data may hold copies of it. */
export interface MutatedEntity {
  /** The field that identifies the entity, such as `id`. */
  field: string
  /** Where the mutation's input has the value of that field, such as `['path', 'petId']`. */
  source: string[]
  /** Whether the value is unique only within the parents in the path, like an issue's number. */
  isLocal: boolean
  /** The names of the queries whose data is the entity or a list of it, perhaps in an envelope. */
  queries: string[]
  /** The properties of other entities that always hold this one. */
  properties: string[]
  /** The properties that may hold it. They are invalidated, but never edited. */
  similar: string[]
  /** The properties of the envelopes around it that hold another entity. */
  foreignProperties: string[]
  /** The fields that show an object in one of these places to be another entity. */
  foreignFields: string[]
  /**
   * What `optimistic: true` does: it removes the entity, or merges `fields` into it from the object
   * at `source` in the input. Without this, the types refuse `true`.
   */
  edit?: { kind: 'remove' } | { kind: 'merge'; source: string[]; fields: string[] }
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
