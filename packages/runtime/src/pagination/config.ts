/** Where a paged operation has things. A list of names is a path into a reply, or if empty the reply. */
export interface PaginationConfig {
  /** The parameter that selects a page, and the one that sizes it. */
  param?: string
  limit?: string
  /** The object of the input that holds those, unless it is the query. */
  within?: string[]
  first?: number
  /** The page size where a call gives none, and the largest that it may give. */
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
