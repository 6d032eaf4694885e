// The options that choose, rename and configure single operations.

/**
 * Selects operations for `include` or `exclude`.
 *
 * @example
 * { tags: ['pets', 'store'], methods: 'GET' }
 */
export interface OperationFilter {
  /** Tags, of which an operation needs at least one. */
  tags?: string | string[]
  /** Glob patterns for the paths as the spec writes them, such as `/admin/**`. */
  paths?: string | string[]
  /** HTTP methods, such as `GET`. */
  methods?: string | string[]
  /** Values of `operationId`, as the spec writes them. */
  operationIds?: string | string[]
}

/**
 * Selects operations for `exclude`.
 *
 * @example
 * { tags: 'internal', deprecated: true }
 */
export interface ExcludeFilter extends OperationFilter {
  /** Set to `true` to leave out the operations that the spec marks as deprecated. */
  deprecated?: boolean
}

/** The operation that a `rename` function is asked about. */
export interface OperationInfo {
  /** The name that the operation gets unless it is renamed, such as `getPet`. */
  name: string
  /** The `operationId` in the spec, if there is one. */
  operationId: string | undefined
  /** The HTTP method in upper case, such as `GET`. */
  method: string
  /** The path as the spec writes it, such as `/pets/{id}`. */
  path: string
  /** The operation's tags in the spec. */
  tags: string[]
}

/**
 * Describes how an operation is paginated, where the detected settings are wrong or missing. A
 * field of the response is written as a dotted path, or as `''` for the response itself.
 *
 * @example
 * { style: 'cursor', param: 'after', next: 'meta.next_cursor' }
 */
export interface PaginationOptions {
  /** How the next page is requested. `link` follows the Link header, and `url` a URL in the body. */
  style?: 'cursor' | 'offset' | 'page' | 'lastItem' | 'url' | 'link'
  /** Name of the query parameter or body field that selects a page, such as `cursor`. */
  param?: string
  /** Name of the page-size parameter, such as `per_page`. */
  limit?: string
  /** The number or offset of the first page, such as `0`. */
  first?: number
  /** Path of the response field that holds the page's items, such as `data`. */
  items?: string
  /** Path of the response field that holds the next cursor, page number or URL. */
  next?: string
  /** Path of the response field that says whether another page follows, such as `has_more`. */
  hasMore?: string
  /** Path of the response field that holds the total number of items. */
  total?: string
  /** Path of the response field that holds the total number of pages. */
  totalPages?: string
  /** For the `'lastItem'` style, the field of the last item whose value requests the next page. */
  itemKey?: string
  /**
   * `'empty'` ends the list only at an empty page, for a server whose short pages or totals do not
   * mean the end. A missing cursor or URL still ends it.
   */
  end?: 'empty'
}

/** The settings of one operation, under the `operations` option. */
export interface OperationOptions {
  /**
   * Whether the operation is a query or a mutation.
   * @default 'query' for GET, HEAD and QUERY, and 'mutation' for other methods
   */
  as?: 'query' | 'mutation'
  /** Corrects the detected pagination. `false` generates no infinite query. */
  pagination?: PaginationOptions | false
  /**
   * The queries that this mutation invalidates, by name. An array adds to the detected ones,
   * `{ only }` replaces them, and `false` invalidates nothing.
   */
  invalidates?: string[] | { only: string[] } | false
  /**
   * Set to `false` for a costly query. It is then invalidated only where `invalidates` names it.
   * @default true
   */
  autoInvalidate?: boolean
  /**
   * Makes the operation a stream of server-sent events or of JSON Lines, when its spec does not say
   * so, as with FastAPI's `StreamingResponse` and NestJS's `@Sse`.
   */
  stream?: 'sse' | 'jsonl'
  /** For GraphQL, the selection set to use in place of the default one, such as `{ id name }`. */
  select?: string
}
