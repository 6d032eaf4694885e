// Loads several pages as one value, for hook libraries that have no infinite query of their own.
import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import type { PageParam, Pager } from './pagers.js'

/** The data of an infinite query. */
export interface Pages<Page = unknown> {
  /** The pages loaded so far, in order. */
  pages: Page[]
  /** The cursor, number or URL that each page was fetched with. */
  pageParams: PageParam[]
}

/** A paginated operation with the input to call it with. */
export interface PaginatedQuery {
  operation: AnyOperation
  pager: Pager
  input: AnyInput
}

/** Returns the param of the next page to load, or undefined after the last page. */
export const getNextParam = (
  { pager, input }: PaginatedQuery,
  { pages, pageParams }: Pages,
): PageParam | undefined =>
  pages.length > 0 ? pager.next(pages, pageParams, input) : pager.first(input)

/** Loads more pages until there are `count` of them, or the last page is reached. */
export async function loadPages(
  query: PaginatedQuery,
  count: number,
  options: CallOptions<string>,
  loaded: Pages = { pages: [], pageParams: [] },
): Promise<Pages> {
  const param = loaded.pages.length < count ? getNextParam(query, loaded) : undefined
  if (param === undefined) return loaded
  const page = await query.pager.fetch(query.operation, query.input, param, options)
  return loadPages(query, count, options, {
    pages: [...loaded.pages, page],
    pageParams: [...loaded.pageParams, param],
  })
}
