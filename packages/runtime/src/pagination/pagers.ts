import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import type { Values } from '../utils/values.js'
import { getValueAtPath } from '../utils/values.js'
import type { PagerConfig, PaginationConfig } from './config.js'
import { fetchPage, getPageItems } from './items.js'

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
  /**
   * Returns the param of the page after those loaded so far, or undefined after the last page. It
   * may read only the first page and the last two.
   */
  next(pages: unknown[], params: PageParam[], input: AnyInput): PageParam | undefined
}

export const readPageField = (page: unknown, path: string[] | undefined): unknown =>
  path && getValueAtPath(page, path)

export const getInputParam = (
  input: AnyInput,
  { within = ['query'] }: PaginationConfig,
  name = '',
): unknown => getValueAtPath(input, [...within, name])

/** Returns a copy of `root` with the value at a path replaced. */
export const setValueAtPath = (
  root: unknown,
  [name, ...rest]: string[],
  value: unknown,
): unknown =>
  name === undefined
    ? value
    : { ...(root as Values), [name]: setValueAtPath(getValueAtPath(root, [name]), rest, value) }

/** Checks whether a page is the last one, even if it leads to another. */
export const isLastPage = (page: unknown, config: PaginationConfig): boolean =>
  config.end
    ? getPageItems(page, config).length === 0
    : readPageField(page, config.hasMore) === false || readPageField(page, config.isLast) === true

/** Returns a value of the app, such as a Date or a bigint, in the form in which it is sent. */
export const toPageParam = (value: unknown, { convertParam }: PagerConfig): unknown =>
  convertParam ? convertParam.encode(value) : value

/** Returns `next` if it is a valid param that is not used yet. Reusing one would loop forever. */
export const toUnusedParam = (next: unknown, params: PageParam[]): PageParam | undefined =>
  (typeof next === 'number' || typeof next === 'string') && next !== '' && !params.includes(next)
    ? next
    : undefined

/** Creates a pager that selects a page by setting one parameter of the input. */
export function createParamPager(
  config: PagerConfig,
  findNextParam: (pages: unknown[], param: PageParam, input: AnyInput) => unknown,
): Pager {
  const { param: name = '', within = ['query'], first = null } = config
  return {
    first: (input) =>
      (toPageParam(getInputParam(input, config, name), config) as PageParam | undefined) ?? first,
    async fetch(operation, input, param, options) {
      const value = config.isString && param !== null ? String(param) : (param ?? undefined)
      const converted = config.convertParam?.decode(value) ?? value
      const pageInput = setValueAtPath(input, [...within, name], converted) as AnyInput
      return (await fetchPage(operation, pageInput, options, config)).data
    },
    next: (pages, params, input) =>
      isLastPage(pages.at(-1), config)
        ? undefined
        : toUnusedParam(
            toPageParam(findNextParam(pages, params.at(-1) ?? null, input), config),
            params,
          ),
  }
}

/**
 * Paginates by cursor. By default an empty page is not the end, because a server that filters its
 * results may return one with a cursor.
 */
export const byCursor = (config: PagerConfig): Pager =>
  createParamPager(config, (pages) => {
    const next = toPageParam(readPageField(pages.at(-1), config.next), config)
    // Servers with numeric cursors mark the last page with 0 or -1.
    if (typeof next === 'number') return next > 0 ? next : undefined
    // A field named `next` may hold an entire URL, with the cursor in its query.
    const query = /^(?:(?:https?:)?\/[^?]*)?\?([^#]*)/.exec(String(next))?.[1]
    return new URLSearchParams(query).get((config.wire ?? config).param ?? '') ?? next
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
