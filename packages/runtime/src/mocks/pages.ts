import { getValueAtPath } from '../utils/values.js'
import { setValidProperty } from './echo.js'
import { generateValue } from './generator.js'
import type { MockRoute } from './routes.js'
import type { MockSchema } from './schema.js'

export const TOTAL_ITEMS = 45
const DEFAULT_PAGE_SIZE = 20
const PAGE_SIZE_NAME =
  /^(limit|size|count|first|(per|max)[_-]?(page|results|items)|page[_-]?size)$/i
/** The query parameter that carries the offset in the mock's next-page URLs. */
const OFFSET_PARAMETER = 'mock-offset'
/** The ways to say that there is no next page. The first that the schema allows is used. */
const END_MARKERS = [null, undefined, '', 0]

type Pagination = NonNullable<MockRoute['pagination']>

export interface MockContent {
  data: unknown
  headers: Record<string, string>
}

/** Converts a page number, offset, cursor or item ID to the index of the page's first item. */
function toStartIndex(
  { style, first = 0, itemKey = 'id' }: Pagination,
  pageParam: unknown,
  size: number,
  allItems: unknown[],
): number {
  if (pageParam == null || pageParam === '') return 0
  if (style === 'lastItem') {
    const id = String(pageParam)
    const index = allItems.findIndex((item) => String(getValueAtPath(item, [itemKey])) === id)
    return index === -1 ? TOTAL_ITEMS : index + 1
  }
  let start = Number(pageParam)
  if (style === 'page') start = (start - first) * size
  else if (style === 'offset') start -= first
  return Math.max(start || 0, 0)
}

/**
 * Fills mock data with the requested page of a list, and with the fields that lead to the next
 * page. The list is the same on every call.
 */
export function buildPage(
  schema: MockSchema,
  data: unknown,
  pagination: Pagination,
  url: URL,
  requestBody: unknown,
  seed: string,
): MockContent {
  const { style, item, first = 0, itemKey = 'id' } = pagination
  const [part, ...parentPath] = pagination.within ?? ['query']

  function readParameter(name = ''): unknown {
    const path = [...parentPath, name]
    if (part === 'body') return getValueAtPath(requestBody, path)
    // A nested query value is sent either in brackets (`page[size]`) or exploded (`size`).
    const bracketed = path.reduce((outer, key) => `${outer}[${key}]`)
    return url.searchParams.get(bracketed) ?? url.searchParams.get(name)
  }

  // A counted list whose items the spec does not describe has nothing to show.
  if ((style === 'page' || style === 'offset') && !pagination.items)
    return { data: [], headers: {} }

  const allItems = Array.from({ length: TOTAL_ITEMS }, (_, index) =>
    item ? generateValue([item], `${seed} ${index}`, index === 0) : index,
  )
  // Cursor and link pagination work without a page size, so `limit` may be unset. Guess it by name.
  const names = part === 'body' ? Object.keys(Object(requestBody)) : [...url.searchParams.keys()]
  const limit = pagination.limit ?? names.find((name) => PAGE_SIZE_NAME.test(name))
  const requestedSize = Number(readParameter(limit))
  const size = Math.max(requestedSize || pagination.defaultSize || DEFAULT_PAGE_SIZE, 1)

  const isLinked = style === 'url' || style === 'link'
  const pageNumberOffset = (Number(url.searchParams.get('page') ?? 1) - 1) * size
  const pageParam = isLinked
    ? (url.searchParams.get(OFFSET_PARAMETER) ?? pageNumberOffset)
    : readParameter(pagination.param)
  const start = toStartIndex(pagination, pageParam, size, allItems)
  const end = start + size
  const items = allItems.slice(start, end)
  const hasMore = end < TOTAL_ITEMS

  const nextUrl = new URL(url.href)
  nextUrl.searchParams.set(OFFSET_PARAMETER, String(end))

  function listNextCandidates(): unknown[] {
    if (style === 'lastItem') return [getValueAtPath(items.at(-1), [itemKey])]
    if (!hasMore) return END_MARKERS
    if (isLinked) return [nextUrl.href]
    return style === 'page' ? [end / size + first] : [String(end), end]
  }

  const fields: [path: string[] | undefined, candidates: unknown[]][] = [
    [item && pagination.items, [items]],
    [pagination.next, listNextCandidates()],
    [pagination.hasMore, [hasMore]],
    [pagination.isLast, [!hasMore]],
    [pagination.total, [TOTAL_ITEMS]],
    [pagination.totalPages, [Math.ceil(TOTAL_ITEMS / size)]],
  ]
  return {
    data: fields.reduce(
      (page, [path, candidates]) => setValidProperty(schema, page, path, candidates),
      data,
    ),
    headers: style === 'link' && hasMore ? { link: `<${nextUrl.href}>; rel="next"` } : {},
  }
}
