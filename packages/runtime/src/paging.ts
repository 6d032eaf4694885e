import type { CallOptions } from './client.js'
import type { AnyInput, Values } from './descriptor.js'
import type { AnyOperation } from './operation.js'
import { isPresent, own, valueAt } from './values.js'

/** What selects a page: a cursor, a number or an address. Null is a first page that needs none. */
export type PageParam = string | number | null

/** Where things are. Each list of names is a path into a reply. */
export interface Layout {
  /** The parameter that selects a page, and the one that sizes it. */
  param?: string
  limit?: string
  inBody?: true
  first?: number
  /** The page size where a call gives none, and the largest that it may give. */
  defaultSize?: number
  maxSize?: number
  items?: string[]
  next?: string[]
  hasMore?: string[]
  isLast?: string[]
  total?: string[]
  totalPages?: string[]
  itemKey?: string
}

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

const read = (page: unknown, path: string[] | undefined): unknown => path && valueAt(page, path)

const given = (input: AnyInput, { inBody }: Layout, name = ''): unknown =>
  own((inBody ? input.body : input.query) as Values | undefined, name)

function itemsOf(page: unknown, { items }: Layout): unknown[] {
  const found = read(page, items)
  return Array.isArray(found) ? found : []
}

export const saysNoMore = (page: unknown, { hasMore, isLast }: Layout): boolean =>
  read(page, hasMore) === false || read(page, isLast) === true

/** A parameter that was used before would lead in a circle. */
export const unused = (next: unknown, params: PageParam[]): PageParam | undefined =>
  (typeof next === 'number' || typeof next === 'string') && next !== '' && !params.includes(next)
    ? next
    : undefined

function byParameter(
  layout: Layout,
  next: (pages: unknown[], param: PageParam, input: AnyInput) => unknown,
): Pager {
  const { param: name = '', inBody, first = null } = layout
  const part = inBody ? 'body' : 'query'
  return {
    first: (input) => (given(input, layout, name) as PageParam | undefined) ?? first,
    fetch: (operation, input, param, options) =>
      operation(
        { ...input, [part]: { ...(input[part] as Values), [name]: param ?? undefined } },
        options,
      ),
    next: (pages, params, input) =>
      saysNoMore(pages.at(-1), layout)
        ? undefined
        : unused(next(pages, params.at(-1) ?? null, input), params),
  }
}

/** An empty page is no end here: a server that filters may give one with a cursor. */
export const byCursor = (layout: Layout): Pager =>
  byParameter(layout, (pages) => {
    const next = read(pages.at(-1), layout.next)
    // A field called `next` may turn out to hold the whole address.
    const query = /^https?:\/\/[^?]*\?([^#]*)/.exec(String(next))?.[1]
    return new URLSearchParams(query).get(layout.param ?? '') ?? (next || undefined)
  })

export const byLastItem = (layout: Layout): Pager =>
  byParameter(layout, (pages) => {
    const page = pages.at(-1)
    return (
      read(page, layout.next) ?? valueAt(itemsOf(page, layout).at(-1), [layout.itemKey ?? 'id'])
    )
  })

/** Where a reply does not say whether there is more, a page that is not full is the last. */
function looksLast(pages: unknown[], input: AnyInput, layout: Layout): boolean {
  const items = itemsOf(pages.at(-1), layout)
  if (pages.length > 1) {
    const before = itemsOf(pages.at(-2), layout)
    // A server that ignores the parameter gives the same page for ever.
    return items.length < before.length || JSON.stringify(items) === JSON.stringify(before)
  }
  const asked = Number(given(input, layout, layout.limit) ?? layout.defaultSize ?? 0)
  // A round number may be a cap that the spec does not mention, so it is worth one more call.
  const mayBeCap = items.length >= 10 && items.length % 5 === 0
  return items.length < Math.min(asked, layout.maxSize ?? asked) && !mayBeCap
}

function hasNext(
  pages: unknown[],
  input: AnyInput,
  layout: Layout,
  isBelowTotal: boolean | undefined,
): boolean {
  const page = pages.at(-1)
  if (layout.items && itemsOf(page, layout).length === 0) return false
  const isTold = read(page, layout.hasMore) === true || read(page, layout.isLast) === false
  return isTold || (isBelowTotal ?? !looksLast(pages, input, layout))
}

/** Undefined when the reply has no such total. Some servers give -1, or 0, for "not counted". */
function isBelow(count: number, total: unknown): boolean | undefined {
  return isPresent(total) && Number(total) > 0 ? count < Number(total) : undefined
}

export const byOffset = (layout: Layout): Pager =>
  byParameter(layout, (pages, param, input) => {
    const page = pages.at(-1)
    const next = Number(param) + itemsOf(page, layout).length
    const isBelowTotal = isBelow(next - (layout.first ?? 0), read(page, layout.total))
    return hasNext(pages, input, layout, isBelowTotal) ? next : undefined
  })

export const byPage = (layout: Layout): Pager =>
  byParameter(layout, (pages, param, input) => {
    const page = pages.at(-1)
    // The last page has null or 0 here.
    if (layout.next)
      return Number(read(page, layout.next)) > Number(param) ? read(page, layout.next) : undefined
    const count = Number(param) - (layout.first ?? 1) + 1
    const fullSize = itemsOf(pages[0], layout).length
    const seen = (count - 1) * fullSize + itemsOf(page, layout).length
    const isBelowTotal =
      isBelow(count, read(page, layout.totalPages)) ?? isBelow(seen, read(page, layout.total))
    return hasNext(pages, input, layout, isBelowTotal) ? Number(param) + 1 : undefined
  })
