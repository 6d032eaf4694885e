// What several styles look for.
import type { Pagination } from '../../model/behavior.ts'
import { plainName } from '../response-fields.ts'
import { listIntersectionParts } from '../schemas/walk.ts'
import { type Clue, nameOf, type PaginationCandidates } from './candidates.ts'

export type Guess = (clues: PaginationCandidates) => Pagination | undefined

/** Names that mean a cursor and nothing else, and those that may. */
export const CURSOR: RegExp =
  /^(next|start|after|page|pagination|paging|continuation|nextpage)?(cursor|marker)$|^(next|start|page|pagination|paging|continuation|nextpage)(token|key)$|^(continue|continuation|bookmark|scrollid)$/
export const MAYBE_CURSOR: RegExp = /^(after|pageafter|next|offset|page|start|from|token|nextpage)$/
export const PAGE: RegExp = /^(page|page(number|num|no|nr|index)|currentpage)$/
export const OFFSET: RegExp = /^(offset|pageoffset|skip|skipcount)$/
export const LIMIT: RegExp =
  /^(limit|perpage|pagesize|pagelimit|size|count|take|top|max|maxresults?|maxresultcount|maxitems|itemsperpage|rows|pagelen)$/
export const NEXT: RegExp = /^next(page)?$/
const NEXT_URL: RegExp = /^(odata)?next(page)?(url|uri|link|href)$/

const HAS_MORE = /^(has(more|next)(pages?|items|results)?|more|istruncated)$/
const TOTAL = /^total(count|elements|items|results|records|entries|size|hits|rows)?$|^odatacount$/
const TOTAL_PAGES = /^(totalpages|pagecount|pages|numpages|lastpage)$/

export function selecting(parameter: Clue): Pick<Pagination, 'param' | 'within'> {
  const within = parameter.path.slice(0, -1)
  return { param: nameOf(parameter), within: within.join() === 'query' ? undefined : within }
}

/** What tells of the end, in any style. */
export const endsOf = (clues: PaginationCandidates): Partial<Pagination> => ({
  hasMore: clues.placeOf(HAS_MORE, 'boolean'),
  isLast: clues.placeOf(/^(is)?last(page)?$/, 'boolean'),
})

/** What the counting styles need. A bare `count` is left out: it is as often the page's own. */
export function countsOf(clues: PaginationCandidates): Partial<Pagination> {
  const [limit] = clues.parameters(LIMIT, 'number', 'string')
  const { usual, maximum } = limit ? clues.numbersOf(limit) : {}
  const totalOfList = `total${plainName(clues.list?.path.at(-1) ?? '')}`
  return {
    ...endsOf(clues),
    limit: limit && nameOf(limit),
    defaultSize: usual,
    maxSize: maximum,
    items: clues.list?.path,
    total: clues.placeOf(totalOfList, 'number') ?? clues.placeOf(TOTAL, 'number'),
    totalPages: clues.placeOf(TOTAL_PAGES, 'number'),
  }
}

/** `after`, `from` and `offset` are as often a time or a distance as a place in a list. */
export const isMeasure = (clue: Clue, clues: PaginationCandidates): boolean =>
  clues.hasFormat(clue, /date|time/) ||
  (clues.says(clue, /\b(time(stamp|zone)?|date|epoch|utc|(milli)?seconds|minutes|bytes?)\b/i) &&
    !clues.says(clue, /\b(cursor|pag(e|ing|ination)|id|identifier)\b/i))

export const holdsUrl = (field: Clue, clues: PaginationCandidates): boolean =>
  NEXT_URL.test(field.key) ||
  field.path.some((name) => /^_?links$/.test(name)) ||
  clues.hasFormat(field, /^ur[il]/) ||
  (clues.says(field, /\b(ur[il]|link)\b/i) && !clues.says(field, /cursor|token/i)) ||
  listIntersectionParts(field.schema, clues.table).some(({ examples }) =>
    /^(https?:\/)?\//.test(String(examples?.[0])),
  )

export const urlFieldOf = (clues: PaginationCandidates): Clue | undefined =>
  [...clues.fields(NEXT_URL, 'string'), ...clues.fields(NEXT, 'string')].find((field) =>
    holdsUrl(field, clues),
  )
