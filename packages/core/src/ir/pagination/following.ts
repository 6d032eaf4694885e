// The styles in which a reply names the next page.
import { fieldsOf } from '../response-fields.ts'
import { listLeaves } from '../schemas/walk.ts'
import { type Clue, nameOf, type PaginationCandidates } from './candidates.ts'
import {
  CURSOR,
  endsOf,
  type Guess,
  holdsUrl,
  isMeasure,
  LIMIT,
  MAYBE_CURSOR,
  NEXT,
  OFFSET,
  PAGE,
  selecting,
  urlFieldOf,
} from './name-patterns.ts'

const NEXT_CURSOR =
  /^next(page)?(cursor|token|marker|key)$|^(endcursor|cursornext|continuationtoken|nextcontinuationtoken)$/
const AFTER_ITEM = /^(startingafter|startafter|after|afterid)$/

/** The fields of the reply that may be the parameter's next value, the likeliest first. */
function nextValuesOf(parameter: Clue, clues: PaginationCandidates): Clue[] {
  const { key } = parameter
  const isSure = CURSOR.test(key)
  const isText = clues.parameters(key, 'string').length > 0
  if (!isSure && (!clues.list || isMeasure(parameter, clues))) return []
  if (!isText && PAGE.test(key)) return []

  const namedAfterIt = clues.fields(new RegExp(`^next(page)?${key}$`), 'string', 'number')
  const mayBeOtherThing =
    /^(start|from|token)$/.test(key) && !clues.says(parameter, /cursor|pagin/i)
  if (!isSure && (!isText || mayBeOtherThing)) return namedAfterIt
  // A field of the parameter's own name may only echo it, so any other sign comes first.
  const mayReturn = (isSure || key === 'after') && clues.list && !urlFieldOf(clues)
  return [
    ...namedAfterIt,
    ...clues.fields(NEXT_CURSOR, 'string', 'number'),
    ...clues.fields(NEXT, 'string'),
    ...(mayReturn ? clues.fields(key, 'string') : []),
  ]
}

export const byCursor: Guess = (clues) => {
  const candidates = [CURSOR, MAYBE_CURSOR]
    .flatMap((name) => clues.parameters(name, 'string', 'number'))
    // With a switch such as `useCursor`, the server gives no cursor unless it is asked to.
    .filter(({ key }) => clues.parameters(`use${key}`, 'boolean').length === 0)
  for (const parameter of candidates) {
    const next = nextValuesOf(parameter, clues).find((field) => !holdsUrl(field, clues))
    if (!next) continue
    const reason = `the parameter ${nameOf(parameter)} and the reply's ${next.path.join('.')}`
    return { style: 'cursor', reason, ...selecting(parameter), next: next.path, ...endsOf(clues) }
  }
  return undefined
}

export const byLastItem: Guess = (clues) => {
  const { list, table } = clues
  const [parameter] = clues.parameters(AFTER_ITEM, 'string', 'number')
  const { hasMore } = endsOf(clues)
  if (!parameter || !hasMore || !list || isMeasure(parameter, clues)) return undefined
  const next = clues.placeOf('lastid', 'string', 'number')
  const hasId = listLeaves(list.item, table).some((leaf) =>
    fieldsOf(leaf, table).some(({ name }) => name === 'id'),
  )
  if (!next && !hasId) return undefined
  const reason = `the parameter ${nameOf(parameter)} and the reply's ${hasMore.join('.')}`
  return { style: 'lastItem', reason, ...selecting(parameter), next, hasMore, items: list.path }
}

const pagingParametersOf = (clues: PaginationCandidates): Clue[] =>
  [CURSOR, MAYBE_CURSOR, PAGE, OFFSET, LIMIT].flatMap((name) => clues.parameters(name))

export const byLinkHeader: Guess = (clues) => {
  const parameters = pagingParametersOf(clues)
  if (clues.hasLinkHeader && (clues.list?.path.length === 0 || parameters.length > 0))
    return { style: 'link', reason: 'the Link header' }
  // Many specs declare no headers, and tell of this one in words.
  const teller = parameters.find((parameter) => clues.says(parameter, /\blink\W{1,3}header/i))
  return teller && clues.list
    ? { style: 'link', reason: `the Link header that the parameter ${nameOf(teller)} tells of` }
    : undefined
}

export const byNextUrl: Guess = (clues) => {
  const isPaged = pagingParametersOf(clues).length > 0
  if (!(clues.isListing || (clues.list && isPaged))) return undefined
  // A `next` that no parameter takes is an address, if something else shows that this is a page.
  const isPage =
    [PAGE, OFFSET].some((name) => clues.parameters(name, 'number').length > 0) ||
    (!isPaged && !!clues.placeOf(/^prev(ious)?$/, 'string'))
  const plainNext = clues.fields('next', 'string').find((field) => !isMeasure(field, clues))
  const next = urlFieldOf(clues) ?? (isPage ? plainNext : undefined)
  if (!next) return undefined
  const reason = `the reply's ${next.path.join('.')}`
  return { style: 'url', reason, next: next.path, ...endsOf(clues) }
}
