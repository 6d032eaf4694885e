/**
 * Where a paginated operation has its parameters and response fields. A response field is given as
 * a path of keys, and an empty path means the response body itself.
 */
export interface PaginationConfig {
  /** Name of the parameter that selects a page, such as `cursor` or `page`. */
  param?: string
  /** Name of the page-size parameter, such as `per_page`. */
  limit?: string
  /**
   * Path to the object in the input that holds both parameters.
   * @default ['query']
   */
  within?: string[]
  /** The page number or offset of the first page. */
  first?: number
  /** Set if the spec declares the parameter as a string though its values are numbers. */
  isString?: true
  /** The page size that the server uses when a call sets none. */
  defaultSize?: number
  /** The largest page size that the server allows. */
  maxSize?: number
  /** Path to the array of items. Absent if the spec does not say where it is. */
  items?: string[]
  /** Set if the spec allows null in place of an object on the path to the items. */
  hasNullableEnvelope?: true
  /** Path to the next cursor, page number or URL, or to the ID of the last item. */
  next?: string[]
  /** Path to a boolean that is true when there are more pages. */
  hasMore?: string[]
  /** Path to a boolean that is true on the last page. */
  isLast?: string[]
  /** Path to the total number of items. */
  total?: string[]
  /** Path to the total number of pages. */
  totalPages?: string[]
  /**
   * The item property whose value the next page starts after.
   * @default 'id'
   */
  itemKey?: string
  /** Set if the list ends at an empty page, and not at a short one, a total or a flag. */
  end?: 'empty'
}

/** What a pager needs beside its config when the `convert` option applies to its operation. */
export interface PagerConfig extends PaginationConfig {
  /** The names in a URL and in a response that is not yet converted. */
  wire?: Pick<PaginationConfig, 'param' | 'items'>
  /** Converts the page parameter. A param is kept as it is sent, so that a cache can store it. */
  convertParam?: { decode(param: unknown): unknown; encode(value: unknown): unknown }
}
