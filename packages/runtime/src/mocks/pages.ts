import { valueAt } from '../utils/values.js'
import { withMember } from './echo.js'
import type { MockRoute } from './routes.js'
import type { MockSchema } from './schema.js'
import { mockValue } from './values.js'

const TOTAL = 45
const USUAL_SIZE = 20
const SIZE_NAME = /^(limit|size|count|first|(per|max)[_-]?(page|results|items)|page[_-]?size)$/i
/** Carries the position in the addresses that the mock makes up. */
const POSITION = 'mock-offset'

type Paging = NonNullable<MockRoute['paging']>

export interface Page {
  data: unknown
  headers: Record<string, string>
}

function offsetOf(paging: Paging, given: unknown, size: number, all: unknown[]): number {
  const { style, first = 0, itemKey = 'id' } = paging
  if (given == null || given === '') return 0
  if (style === 'lastItem')
    return all.findIndex((item) => String(valueAt(item, [itemKey])) === String(given)) + 1 || TOTAL
  const position =
    style === 'page'
      ? (Number(given) - first) * size
      : style === 'offset'
        ? Number(given) - first
        : Number(given)
  return Math.max(position || 0, 0)
}

/** One page of a list that is the same on every call, with whatever leads to the next. */
export function pageOf(
  schema: MockSchema,
  reply: unknown,
  paging: Paging,
  url: URL,
  posted: unknown,
  seed: string,
): Page {
  const { style, item, first = 0, itemKey = 'id' } = paging
  const [part, ...inner] = paging.within ?? ['query']
  const parameter = (name = '') => {
    const path = [...inner, name]
    if (part === 'body') return valueAt(posted, path)
    // A nested query value is written in brackets, or exploded into a key of its own.
    const key = path.reduce((outer, next) => `${outer}[${next}]`)
    return url.searchParams.get(key) ?? url.searchParams.get(name)
  }
  const all = Array.from({ length: TOTAL }, (_, index) =>
    item ? mockValue([item], `${seed} ${index}`, index === 0) : index,
  )
  // A cursor or a link needs no size to page by, so the IR may name none.
  const names = part === 'body' ? Object.keys(Object(posted)) : [...url.searchParams.keys()]
  const limit = paging.limit ?? names.find((name) => SIZE_NAME.test(name))
  const size = Math.max(Number(parameter(limit)) || paging.defaultSize || USUAL_SIZE, 1)
  const numbered = (Number(url.searchParams.get('page') ?? 1) - 1) * size
  const isLinked = style === 'url' || style === 'link'
  const start = offsetOf(
    paging,
    isLinked ? (url.searchParams.get(POSITION) ?? numbered) : parameter(paging.param),
    size,
    all,
  )
  const items = all.slice(start, start + size)
  const end = start + size
  const hasMore = end < TOTAL

  const nextUrl = new URL(url)
  nextUrl.searchParams.set(POSITION, String(end))
  const next = isLinked
    ? [nextUrl.href]
    : style === 'page'
      ? [end / size + first]
      : [String(end), end]
  const members: [string[] | undefined, unknown[]][] = [
    [item && paging.items, [items]],
    [
      paging.next,
      style === 'lastItem'
        ? [valueAt(items.at(-1), [itemKey])]
        : hasMore
          ? next
          : [null, undefined, '', 0],
    ],
    [paging.hasMore, [hasMore]],
    [paging.isLast, [!hasMore]],
    [paging.total, [TOTAL]],
    [paging.totalPages, [Math.ceil(TOTAL / size)]],
  ]
  return {
    data: members.reduce(
      (whole, [path, candidates]) => withMember(schema, whole, path, candidates),
      reply,
    ),
    headers: style === 'link' && hasMore ? { link: `<${nextUrl.href}>; rel="next"` } : {},
  }
}
