// A wrong guess is worse than none, so each style needs a sign in both the request and the reply.
import type { Pagination } from '../behaviour.ts'
import { fieldsOf } from '../replies.ts'
import { leavesOf, partsOf } from '../schemas/walk.ts'
import type { Clue, Clues } from './clues.ts'

type Guess = (clues: Clues) => Pagination | undefined

/** Names that mean a cursor and nothing else, and those that may. */
const CURSOR =
  /^(next|start|page|pagination|paging|continuation|nextpage)?(cursor|marker)$|^(next|start|page|pagination|paging|continuation|nextpage)(token|key)$|^(continue|continuation|bookmark|scrollid)$/
const MAYBE_CURSOR = /^(after|pageafter|next|offset|page|start|from|token|nextpage)$/
const NEXT_CURSOR =
  /^next(page)?(cursor|token|marker|key)$|^(endcursor|cursornext|continuationtoken|nextcontinuationtoken)$/
const NEXT_URL = /^(odata)?next(page)?(url|uri|link|href)$/
const NEXT = /^next(page)?$/
const AFTER_ITEM = /^(startingafter|startafter|after|afterid)$/
const PAGE = /^(page|page(number|num|no|nr|index)|currentpage)$/
const OFFSET = /^(offset|pageoffset|skip|skipcount)$/
const MAYBE_OFFSET = /^(start|startindex|startat|from|first|firstresult)$/
const LIMIT =
  /^(limit|perpage|pagesize|pagelimit|size|count|take|top|max|maxresults?|maxresultcount|maxitems|itemsperpage|rows|pagelen)$/

const nameOf = ({ path }: Clue): string => path.at(-1) as string

const selecting = (parameter: Clue) => ({
  param: nameOf(parameter),
  inBody: parameter.path[0] === 'body' || undefined,
})

/** What tells of the end, in any style. */
export const endsOf = (clues: Clues): Partial<Pagination> => ({
  hasMore: clues.fields(/^(has(more|next)(pages?|items|results)?|more|istruncated)$/, 'boolean')[0]
    ?.path,
  isLast: clues.fields(/^(is)?last(page)?$/, 'boolean')[0]?.path,
})

function numbersOf(
  { schema }: Clue,
  { table }: Clues,
): { usual?: number; minimum?: number; maximum?: number } {
  const bounds = leavesOf(schema, table).find((leaf) => leaf.kind === 'number')
  const usual = partsOf(schema, table)
    .map((part) => Number(part.default ?? Number.NaN))
    .find(Number.isFinite)
  const minimum =
    bounds?.exclusiveMinimum === undefined ? bounds?.minimum : bounds.exclusiveMinimum + 1
  return { usual, minimum, maximum: bounds?.maximum }
}

/** What counting styles need. A `count` is a total only beside links or a group, as in Django. */
export function countsOf(clues: Clues): Partial<Pagination> {
  const [limit] = clues.parameters(LIMIT, 'number', 'string')
  const { usual, maximum } = limit ? numbersOf(limit, clues) : {}
  return {
    ...endsOf(clues),
    limit: limit && nameOf(limit),
    defaultSize: usual,
    maxSize: maximum,
    items: clues.list?.path,
    total: clues.fields(
      /^total(count|elements|items|results|records|entries|size|hits|rows)?$|^odatacount$/,
      'number',
    )[0]?.path,
    totalPages: clues.fields(/^(totalpages|pagecount|pages|numpages|lastpage)$/, 'number')[0]?.path,
  }
}

function holdsUrl({ key, path, schema }: Clue, { table }: Clues): boolean {
  const looksLikeUrl = (part: Clue['schema']) =>
    (part.kind === 'string' && /^ur[il]/.test(part.format ?? '')) ||
    /^(https?:\/)?\//.test(String(part.examples?.[0])) ||
    (/\b(ur[il]|link)\b/i.test(part.description ?? '') &&
      !/cursor|token/i.test(part.description ?? ''))
  return (
    NEXT_URL.test(key) ||
    path.some((name) => /^_?links$/.test(name)) ||
    partsOf(schema, table).some(looksLikeUrl)
  )
}

const urlFieldOf = (clues: Clues): Clue | undefined =>
  [...clues.fields(NEXT_URL, 'string'), ...clues.fields(NEXT, 'string')].find((field) =>
    holdsUrl(field, clues),
  )

const byCursor: Guess = (clues) => {
  for (const parameter of [
    ...clues.parameters(CURSOR, 'string', 'number'),
    ...clues.parameters(MAYBE_CURSOR, 'string'),
  ]) {
    const isSure = CURSOR.test(parameter.key)
    const [next] = [
      ...clues.fields(`next${parameter.key}`, 'string', 'number'),
      ...clues.fields(NEXT_CURSOR, 'string', 'number'),
      ...clues.fields(NEXT, 'string'),
      // A field of the parameter's own name may only echo it, so this comes last.
      ...(isSure || parameter.key === 'after' ? clues.fields(parameter.key, 'string') : []),
    ].filter((field) => !holdsUrl(field, clues))
    if (!next || (!isSure && !clues.list) || (next.key === parameter.key && urlFieldOf(clues)))
      continue
    const reason = `the parameter ${nameOf(parameter)} and the reply's ${next.path.join('.')}`
    return { style: 'cursor', reason, ...selecting(parameter), next: next.path, ...endsOf(clues) }
  }
  return undefined
}

const byLastItem: Guess = (clues) => {
  const [parameter] = clues.parameters(AFTER_ITEM, 'string', 'number')
  const { hasMore } = endsOf(clues)
  if (!parameter || !hasMore || !clues.list) return undefined
  const next = clues.fields('lastid', 'string', 'number')[0]?.path
  const hasId = leavesOf(clues.list.item, clues.table).some((leaf) =>
    fieldsOf(leaf, clues.table).some(({ name }) => name === 'id'),
  )
  if (!next && !hasId) return undefined
  const reason = `the parameter ${nameOf(parameter)} and the reply's ${hasMore.join('.')}`
  return {
    style: 'lastItem',
    reason,
    ...selecting(parameter),
    next,
    hasMore,
    items: clues.list.path,
  }
}

const selectsPages = (clues: Clues): boolean =>
  [CURSOR, MAYBE_CURSOR, PAGE, OFFSET, LIMIT].some((name) => clues.parameters(name).length > 0)

const byLinkHeader: Guess = (clues) =>
  clues.hasLinkHeader && (clues.list?.path.length === 0 || selectsPages(clues))
    ? { style: 'link', reason: 'the Link header' }
    : undefined

const byNextUrl: Guess = (clues) => {
  // Beside a numeric page or offset, a `next` that is text can only be an address.
  const counts = [PAGE, OFFSET].some((name) => clues.parameters(name, 'number').length > 0)
  const next = urlFieldOf(clues) ?? (counts ? clues.fields('next', 'string')[0] : undefined)
  if (!next || !clues.list) return undefined
  return {
    style: 'url',
    reason: `the reply's ${next.path.join('.')}`,
    next: next.path,
    ...endsOf(clues),
  }
}

function firstPageOf(parameter: Clue, clues: Clues): number {
  const { usual, minimum } = numbersOf(parameter, clues)
  const text = parameter.schema.description ?? ''
  if (/\b(zero|0)[- ](based|indexed)|start(s|ing)? (at|from|with) (0|zero)\b/i.test(text)) return 0
  if (/\b(one|1)[- ](based|indexed)|start(s|ing)? (at|from|with) (1|one)\b/i.test(text)) return 1
  if (usual === 0 || usual === 1) return usual
  // Spring Data counts from 0.
  return minimum === 0 || (minimum === undefined && clues.fields('totalelements').length > 0)
    ? 0
    : 1
}

const byPage: Guess = (clues) => {
  const [parameter] = clues.parameters(PAGE, 'number')
  if (!parameter || !clues.list) return undefined
  const next = clues.fields(/^next(page(number)?)?$/, 'number')[0]?.path
  const reason = `the parameter ${nameOf(parameter)} and a list in the reply`
  return {
    style: 'page',
    reason,
    ...selecting(parameter),
    first: firstPageOf(parameter, clues),
    next,
    ...countsOf(clues),
  }
}

const byOffset: Guess = (clues) => {
  const counts = countsOf(clues)
  const isTime = ({ schema }: Clue) => /time|date|epoch|second|byte/i.test(schema.description ?? '')
  const [parameter] = [
    ...clues.parameters(OFFSET, 'number'),
    ...clues.parameters(MAYBE_OFFSET, 'number').filter((clue) => counts.total && !isTime(clue)),
  ]
  if (!parameter || !clues.list || !(counts.limit ?? counts.total ?? counts.hasMore))
    return undefined
  const { usual, minimum } = numbersOf(parameter, clues)
  const reason = `the parameter ${nameOf(parameter)} and a list in the reply`
  return {
    style: 'offset',
    reason,
    ...selecting(parameter),
    first: (usual ?? minimum) === 1 ? 1 : 0,
    ...counts,
  }
}

/** In order of how surely each finds the end. */
const GUESSES = [byCursor, byLastItem, byLinkHeader, byNextUrl, byPage, byOffset]

export function guessPagination(clues: Clues): Pagination | undefined {
  for (const guess of GUESSES) {
    const found = guess(clues)
    if (found) return found
  }
  return undefined
}
