import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import type { Values } from '../utils/values.js'
import { valueAt } from '../utils/values.js'
import type { PaginationConfig } from './config.js'

/** What selects a page: a cursor, a number or an address. Null is a first page that needs none. */
export type PageParam = string | number | null

/** How one operation pages. Every hook flavour drives this same interface. */
export interface Pager {
  first(input: AnyInput): PageParam
  fetch(
    operation: AnyOperation,
    input: AnyInput,
    param: PageParam,
    options: CallOptions<string>,
  ): Promise<unknown>
  /** From the pages so far and their parameters. Undefined at the end. */
  next(pages: unknown[], params: PageParam[], input: AnyInput): PageParam | undefined
}

const readPageField = (page: unknown, path: string[] | undefined): unknown =>
  path && valueAt(page, path)

const getInputParam = (
  input: AnyInput,
  { within = ['query'] }: PaginationConfig,
  name = '',
): unknown => valueAt(input, [...within, name])

/** A copy with one value changed. */
const setValueAtPath = (root: unknown, [name, ...rest]: string[], value: unknown): unknown =>
  name === undefined
    ? value
    : { ...(root as Values), [name]: setValueAtPath(valueAt(root, [name]), rest, value) }

function getPageItems(page: unknown, { items }: PaginationConfig): unknown[] {
  const found = readPageField(page, items)
  return Array.isArray(found) ? found : []
}

export const isMarkedAsLast = (page: unknown, { hasMore, isLast }: PaginationConfig): boolean =>
  readPageField(page, hasMore) === false || readPageField(page, isLast) === true

/** A parameter that was used before would lead in a circle. */
export const toUnusedParam = (next: unknown, params: PageParam[]): PageParam | undefined =>
  (typeof next === 'number' || typeof next === 'string') && next !== '' && !params.includes(next)
    ? next
    : undefined

function createParamPager(
  layout: PaginationConfig,
  next: (pages: unknown[], param: PageParam, input: AnyInput) => unknown,
): Pager {
  const { param: name = '', within = ['query'], first = null } = layout
  return {
    first: (input) => (getInputParam(input, layout, name) as PageParam | undefined) ?? first,
    fetch: (operation, input, param, options) =>
      operation(setValueAtPath(input, [...within, name], param ?? undefined) as AnyInput, options),
    next: (pages, params, input) =>
      isMarkedAsLast(pages.at(-1), layout)
        ? undefined
        : toUnusedParam(next(pages, params.at(-1) ?? null, input), params),
  }
}

/** An empty page is no end here: a server that filters may give one with a cursor. */
export const byCursor = (layout: PaginationConfig): Pager =>
  createParamPager(layout, (pages) => {
    const next = readPageField(pages.at(-1), layout.next)
    // Servers with numeric cursors end with 0 or -1.
    if (typeof next === 'number') return next > 0 ? next : undefined
    // A field called `next` may turn out to hold the whole address.
    const query = /^(?:(?:https?:)?\/[^?]*)?\?([^#]*)/.exec(String(next))?.[1]
    return new URLSearchParams(query).get(layout.param ?? '') ?? next
  })

export const byLastItem = (layout: PaginationConfig): Pager =>
  createParamPager(layout, (pages) => {
    const page = pages.at(-1)
    return (
      readPageField(page, layout.next) ??
      valueAt(getPageItems(page, layout).at(-1), [layout.itemKey ?? 'id'])
    )
  })

/** Where a reply does not say whether there is more, a page that is not full is the last. */
function isLastPageShort(pages: unknown[], input: AnyInput, layout: PaginationConfig): boolean {
  const { length } = getPageItems(pages.at(-1), layout)
  if (pages.length > 1) return length < getPageItems(pages.at(-2), layout).length
  const { defaultSize, maxSize = Infinity } = layout
  const requestedSize = Number(getInputParam(input, layout, layout.limit) ?? defaultSize ?? 0)
  // A round number may be a cap that the spec does not mention, so it is worth one more call.
  const mayBeCap = length === defaultSize || (length >= (defaultSize ?? 10) && length % 5 === 0)
  return length < Math.min(requestedSize, maxSize) && !mayBeCap
}

/** A server that ignores the parameter gives the same page for ever. */
function isEmptyOrRepeated(pages: unknown[], layout: PaginationConfig): boolean {
  const previousItems = getPageItems(pages.at(-2), layout)
  return getPageItems(pages.at(-1), layout).every(
    (item, index) => JSON.stringify(item) === JSON.stringify(previousItems[index]),
  )
}

function hasNextPage(
  pages: unknown[],
  input: AnyInput,
  layout: PaginationConfig,
  isBelowTotal: boolean | undefined,
): boolean {
  if (isEmptyOrRepeated(pages, layout)) return false
  const page = pages.at(-1)
  const isMarkedAsHavingMore =
    readPageField(page, layout.hasMore) === true || readPageField(page, layout.isLast) === false
  return isMarkedAsHavingMore || (isBelowTotal ?? !isLastPageShort(pages, input, layout))
}

/** Undefined when the reply has no such total. Some servers give -1, or 0, for "not counted". */
const isBelow = (count: number, total: unknown): boolean | undefined =>
  Number(total) > 0 ? count < Number(total) : undefined

export const byOffset = (layout: PaginationConfig): Pager =>
  createParamPager(layout, (pages, param, input) => {
    const page = pages.at(-1)
    const next = Number(param) + getPageItems(page, layout).length
    const isBelowTotal = isBelow(next - (layout.first ?? 0), readPageField(page, layout.total))
    return hasNextPage(pages, input, layout, isBelowTotal) ? next : undefined
  })

export const byPage = (layout: PaginationConfig): Pager =>
  createParamPager(layout, (pages, param, input) => {
    const page = pages.at(-1)
    const nextPage = readPageField(page, layout.next)
    // The last page has null or 0 there.
    if (layout.next) return Number(nextPage) > Number(param) ? nextPage : undefined
    const count = Number(param) - (layout.first ?? 1) + 1
    const fullSize = getPageItems(pages[0], layout).length
    const seen = (count - 1) * fullSize + getPageItems(page, layout).length
    const isBelowTotal =
      isBelow(count, readPageField(page, layout.totalPages)) ??
      isBelow(seen, readPageField(page, layout.total))
    return hasNextPage(pages, input, layout, isBelowTotal) ? Number(param) + 1 : undefined
  })
