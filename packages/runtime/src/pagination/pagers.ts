import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import type { Values } from '../utils/values.js'
import { getValueAtPath } from '../utils/values.js'
import type { PaginationConfig } from './config.js'

/** The cursor, number or URL that selects a page. It is null for a first page that needs none. */
export type PageParam = string | number | null

/** Paginates one operation. Every hook library uses this same interface. */
export interface Pager {
  /** Returns the param of the first page. */
  first(input: AnyInput): PageParam
  /** Fetches the page that `param` selects. */
  fetch(
    operation: AnyOperation,
    input: AnyInput,
    param: PageParam,
    options: CallOptions<string>,
  ): Promise<unknown>
  /** Returns the param of the page after those loaded so far, or undefined after the last page. */
  next(pages: unknown[], params: PageParam[], input: AnyInput): PageParam | undefined
}

const readPageField = (page: unknown, path: string[] | undefined): unknown =>
  path && getValueAtPath(page, path)

const getInputParam = (
  input: AnyInput,
  { within = ['query'] }: PaginationConfig,
  name = '',
): unknown => getValueAtPath(input, [...within, name])

/** Returns a copy of `root` with the value at a path replaced. */
const setValueAtPath = (root: unknown, [name, ...rest]: string[], value: unknown): unknown =>
  name === undefined
    ? value
    : { ...(root as Values), [name]: setValueAtPath(getValueAtPath(root, [name]), rest, value) }

function getPageItems(page: unknown, { items }: PaginationConfig): unknown[] {
  const found = readPageField(page, items)
  return Array.isArray(found) ? found : []
}

export const isMarkedAsLast = (page: unknown, { hasMore, isLast }: PaginationConfig): boolean =>
  readPageField(page, hasMore) === false || readPageField(page, isLast) === true

/** Returns `next` if it is a valid param that is not used yet. Reusing one would loop forever. */
export const toUnusedParam = (next: unknown, params: PageParam[]): PageParam | undefined =>
  (typeof next === 'number' || typeof next === 'string') && next !== '' && !params.includes(next)
    ? next
    : undefined

/** Creates a pager that selects a page by setting one parameter of the input. */
function createParamPager(
  config: PaginationConfig,
  findNextParam: (pages: unknown[], param: PageParam, input: AnyInput) => unknown,
): Pager {
  const { param: name = '', within = ['query'], first = null } = config
  return {
    first: (input) => (getInputParam(input, config, name) as PageParam | undefined) ?? first,
    fetch: (operation, input, param, options) =>
      operation(setValueAtPath(input, [...within, name], param ?? undefined) as AnyInput, options),
    next: (pages, params, input) =>
      isMarkedAsLast(pages.at(-1), config)
        ? undefined
        : toUnusedParam(findNextParam(pages, params.at(-1) ?? null, input), params),
  }
}

/**
 * Paginates by cursor. An empty page is not the end, because a server that filters its results may
 * return one with a cursor.
 */
export const byCursor = (config: PaginationConfig): Pager =>
  createParamPager(config, (pages) => {
    const next = readPageField(pages.at(-1), config.next)
    // Servers with numeric cursors mark the last page with 0 or -1.
    if (typeof next === 'number') return next > 0 ? next : undefined
    // A field named `next` may hold an entire URL, with the cursor in its query.
    const query = /^(?:(?:https?:)?\/[^?]*)?\?([^#]*)/.exec(String(next))?.[1]
    return new URLSearchParams(query).get(config.param ?? '') ?? next
  })

/** Paginates by the ID of the last item, as with a `starting_after` parameter. */
export const byLastItem = (config: PaginationConfig): Pager =>
  createParamPager(config, (pages) => {
    const page = pages.at(-1)
    return (
      readPageField(page, config.next) ??
      getValueAtPath(getPageItems(page, config).at(-1), [config.itemKey ?? 'id'])
    )
  })

/** A page that is not full is the last one, unless the response says that there are more. */
function isLastPageShort(pages: unknown[], input: AnyInput, config: PaginationConfig): boolean {
  const { length } = getPageItems(pages.at(-1), config)
  if (pages.length > 1) return length < getPageItems(pages.at(-2), config).length
  const { defaultSize, maxSize = Infinity } = config
  const requestedSize = Number(getInputParam(input, config, config.limit) ?? defaultSize ?? 0)
  // A round number may be a limit that the spec does not mention, so it is worth one more call.
  const mayBeLimit = length === defaultSize || (length >= (defaultSize ?? 10) && length % 5 === 0)
  return length < Math.min(requestedSize, maxSize) && !mayBeLimit
}

/** A server that ignores the parameter returns the same page forever, so a repeat is the end. */
function isEmptyOrRepeated(pages: unknown[], config: PaginationConfig): boolean {
  const previousItems = getPageItems(pages.at(-2), config)
  return getPageItems(pages.at(-1), config).every(
    (item, index) => JSON.stringify(item) === JSON.stringify(previousItems[index]),
  )
}

function hasNextPage(
  pages: unknown[],
  input: AnyInput,
  config: PaginationConfig,
  isBelowTotal: boolean | undefined,
): boolean {
  if (isEmptyOrRepeated(pages, config)) return false
  const page = pages.at(-1)
  const isMarkedAsHavingMore =
    readPageField(page, config.hasMore) === true || readPageField(page, config.isLast) === false
  return isMarkedAsHavingMore || (isBelowTotal ?? !isLastPageShort(pages, input, config))
}

/** Returns undefined when the total is unknown. Some servers send -1 or 0 for "not counted". */
const isBelow = (count: number, total: unknown): boolean | undefined =>
  Number(total) > 0 ? count < Number(total) : undefined

/** Paginates by the number of items to skip. */
export const byOffset = (config: PaginationConfig): Pager =>
  createParamPager(config, (pages, param, input) => {
    const page = pages.at(-1)
    const next = Number(param) + getPageItems(page, config).length
    const isBelowTotal = isBelow(next - (config.first ?? 0), readPageField(page, config.total))
    return hasNextPage(pages, input, config, isBelowTotal) ? next : undefined
  })

/** Paginates by page number. */
export const byPage = (config: PaginationConfig): Pager =>
  createParamPager(config, (pages, param, input) => {
    const page = pages.at(-1)
    const nextPage = readPageField(page, config.next)
    // On the last page, the next page number is null or 0.
    if (config.next) return Number(nextPage) > Number(param) ? nextPage : undefined
    const pageCount = Number(param) - (config.first ?? 1) + 1
    const fullSize = getPageItems(pages[0], config).length
    const itemCount = (pageCount - 1) * fullSize + getPageItems(page, config).length
    const isBelowTotal =
      isBelow(pageCount, readPageField(page, config.totalPages)) ??
      isBelow(itemCount, readPageField(page, config.total))
    return hasNextPage(pages, input, config, isBelowTotal) ? Number(param) + 1 : undefined
  })
