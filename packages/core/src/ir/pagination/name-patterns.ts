// Name patterns and checks that several pagination styles share. The patterns are tested against
// normalized names, so `page_size` and `pageSize` are both `pagesize`.
import type { Pagination } from '../../model/behavior.ts'
import { normalizeFieldName } from '../response-fields.ts'
import { listIntersectionParts } from '../schemas/walk.ts'
import { type Candidate, getCandidateName, type PaginationCandidates } from './candidates.ts'

/** Returns the settings for one pagination style, or undefined if the operation does not fit it. */
export type StyleGuesser = (candidates: PaginationCandidates) => Pagination | undefined

/** Parameter names that always mean a cursor. */
export const CURSOR: RegExp =
  /^(next|start|after|page|pagination|paging|continuation|nextpage)?(cursor|marker)$|^(next|start|page|pagination|paging|continuation|nextpage)(token|key)$|^(continue|continuation|bookmark|scrollid)$/
/** Parameter names that sometimes mean a cursor. */
export const MAYBE_CURSOR: RegExp = /^(after|pageafter|next|offset|page|start|from|token|nextpage)$/
export const PAGE: RegExp = /^(page|page(number|num|no|nr|index)|currentpage)$/
export const OFFSET: RegExp = /^(offset|pageoffset|skip|skipcount)$/
export const LIMIT: RegExp =
  /^(limit|perpage|pagesize|pagelimit|size|count|take|top|max|maxresults?|maxresultcount|maxitems|itemsperpage|rows|pagelen)$/
export const NEXT_CURSOR: RegExp =
  /^next(page)?(cursor|token|marker|key)$|^(endcursor|cursornext|continuationtoken|nextcontinuationtoken)$/
export const NEXT: RegExp = /^next(page)?$/
const NEXT_URL: RegExp = /^(odata)?next(page)?(url|uri|link|href)$/

const HAS_MORE = /^(has(more|next)(pages?|items|results)?|more|istruncated)$/
const TOTAL = /^total(count|elements|items|results|records|entries|size|hits|rows)?$|^odatacount$/
const TOTAL_PAGES = /^(totalpages|pagecount|pages|numpages|lastpage)$/

/** Returns the settings that make this parameter the one that selects the page. */
export function toParamSettings(parameter: Candidate): Pick<Pagination, 'param' | 'within'> {
  const within = parameter.path.slice(0, -1)
  return {
    param: getCandidateName(parameter),
    within: within.join() === 'query' ? undefined : within,
  }
}

/** Returns the settings that make this parameter the one that sets the page size. */
export function toLimitSettings(
  parameter: Candidate,
  candidates: PaginationCandidates,
): Pick<Pagination, 'limit' | 'defaultSize' | 'maxSize'> {
  const { defaultValue, maximum } = candidates.getNumericHints(parameter)
  return { limit: getCandidateName(parameter), defaultSize: defaultValue, maxSize: maximum }
}

/** Finds the boolean response fields that mark the last page, which any style can use. */
export const findEndFlags = (candidates: PaginationCandidates): Partial<Pagination> => ({
  hasMore: candidates.findFieldPath(HAS_MORE, 'boolean'),
  isLast: candidates.findFieldPath(/^(is)?last(page)?$/, 'boolean'),
})

/**
 * Finds the page size, items and totals for the `page` and `offset` styles. A field called `count`
 * is not used as the total, because it is just as often the size of the current page.
 */
export function findCountSettings(
  candidates: PaginationCandidates,
  style: 'page' | 'offset',
): Partial<Pagination> {
  const limits = candidates.findParameters(LIMIT, 'number', 'string')
  // Strapi has both styles in one group, where `pageSize` goes with `page` and `limit` with `start`.
  const limit =
    limits.find(({ key, isGrouped }) => isGrouped && (key === 'limit') === (style === 'offset')) ??
    limits[0]
  const listTotalName = `total${normalizeFieldName(candidates.list?.path.at(-1) ?? '')}`
  return {
    ...findEndFlags(candidates),
    ...(limit && toLimitSettings(limit, candidates)),
    items: candidates.list?.path,
    total:
      candidates.findFieldPath(listTotalName, 'number') ??
      candidates.findFieldPath(TOTAL, 'number'),
    totalPages: candidates.findFieldPath(TOTAL_PAGES, 'number'),
  }
}

const TIME_OR_SIZE_WORDS = /\b(time(stamp|zone)?|date|epoch|utc|(milli)?seconds|minutes|bytes?)\b/i
const POSITION_WORDS = /\b(cursor|pag(e|ing|ination)|id|identifier)\b/i

/** Checks whether a name such as `after` or `offset` means a time or a size, not a position. */
export const isTimeOrSize = (candidate: Candidate, candidates: PaginationCandidates): boolean =>
  candidates.hasFormat(candidate, /date|time/) ||
  (candidates.hasDescription(candidate, TIME_OR_SIZE_WORDS) &&
    !candidates.hasDescription(candidate, POSITION_WORDS))

export const isUrlField = (field: Candidate, candidates: PaginationCandidates): boolean =>
  NEXT_URL.test(field.key) ||
  field.path.some((name) => /^_?links$/.test(name)) ||
  candidates.hasFormat(field, /^ur[il]/) ||
  (candidates.hasDescription(field, /\b(ur[il]|link)\b/i) &&
    !candidates.hasDescription(field, /cursor|token/i)) ||
  listIntersectionParts(field.schema, candidates.table).some(({ examples }) =>
    /^(https?:\/)?\//.test(String(examples?.[0])),
  )

export const findNextUrlField = (candidates: PaginationCandidates): Candidate | undefined =>
  [...candidates.findFields(NEXT_URL, 'string'), ...candidates.findFields(NEXT, 'string')].find(
    (field) => isUrlField(field, candidates),
  )
