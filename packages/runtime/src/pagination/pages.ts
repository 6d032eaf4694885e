// The pages of a list as one value, for the flavours whose library has no infinite query.
import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import type { PageParam, Pager } from './pagers.js'

export interface Pages<Page = unknown> {
  pages: Page[]
  pageParams: PageParam[]
}

export interface List {
  operation: AnyOperation
  pager: Pager
  input: AnyInput
}

/** Undefined at the end. */
export const nextParamOf = (
  { pager, input }: List,
  { pages, pageParams }: Pages,
): PageParam | undefined =>
  pages.length > 0 ? pager.next(pages, pageParams, input) : pager.first(input)

/** Adds pages until there are `count`, or the list ends. */
export async function loadPages(
  query: List,
  count: number,
  options: CallOptions<string>,
  loaded: Pages = { pages: [], pageParams: [] },
): Promise<Pages> {
  const param = loaded.pages.length < count ? nextParamOf(query, loaded) : undefined
  if (param === undefined) return loaded
  const page = await query.pager.fetch(query.operation, query.input, param, options)
  return loadPages(query, count, options, {
    pages: [...loaded.pages, page],
    pageParams: [...loaded.pageParams, param],
  })
}
