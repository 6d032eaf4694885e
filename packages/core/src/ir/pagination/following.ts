// Guesses the styles in which each response points to the next page: with a cursor, the id of its
// last item, a URL in its body or a `Link` header.
import { listMergedFields } from '../response-fields.ts'
import { listLeaves } from '../schemas/walk.ts'
import { type Candidate, getCandidateName, type PaginationCandidates } from './candidates.ts'
import {
  CURSOR,
  findEndFlags,
  findNextUrlField,
  isTimeOrSize,
  isUrlField,
  LIMIT,
  MAYBE_CURSOR,
  NEXT,
  NEXT_CURSOR,
  OFFSET,
  PAGE,
  type StyleGuesser,
  toParamSettings,
} from './name-patterns.ts'

const AFTER_ITEM = /^(startingafter|startafter|after|afterid)$/

/** Lists the response fields that may hold the parameter's next value, most likely first. */
function listNextValueFields(parameter: Candidate, candidates: PaginationCandidates): Candidate[] {
  const { key } = parameter
  const isCursorName = CURSOR.test(key)
  const isString = candidates.findParameters(key, 'string').length > 0
  if (!isCursorName && (!candidates.list || isTimeOrSize(parameter, candidates))) return []
  if (!isString && PAGE.test(key)) return []
  // With so little evidence, a `page` is a cursor only if the response returns text for it.
  if (candidates.isLenient && PAGE.test(key)) {
    return [NEXT_CURSOR, /^nextpage$/].flatMap((name) => candidates.findFields(name, 'string'))
  }

  const prefixedFields = candidates.findFields(
    new RegExp(`^next(page)?${key}$`),
    'string',
    'number',
  )
  const isAmbiguous =
    /^(start|from|token)$/.test(key) &&
    !parameter.isGrouped &&
    !candidates.hasDescription(parameter, /cursor|pagin/i)
  if (!isCursorName && (!isString || isAmbiguous)) return prefixedFields
  // A field with the parameter's own name may only echo the request, so it is tried last.
  const mayReuseName =
    (isCursorName || key === 'after') && candidates.list && !findNextUrlField(candidates)
  return [
    ...prefixedFields,
    ...candidates.findFields(NEXT_CURSOR, 'string', 'number'),
    ...candidates.findFields(NEXT, 'string'),
    ...(mayReuseName ? candidates.findFields(key, 'string') : []),
  ]
}

export const guessCursorStyle: StyleGuesser = (candidates) => {
  const parameters = [CURSOR, MAYBE_CURSOR]
    .flatMap((name) => candidates.findParameters(name, 'string', 'number'))
    // If there is a flag such as `useCursor`, the server returns no cursor by default.
    .filter(({ key }) => candidates.findParameters(`use${key}`, 'boolean').length === 0)
  for (const parameter of parameters) {
    const next = listNextValueFields(parameter, candidates).find(
      (field) => !isUrlField(field, candidates),
    )
    if (!next) continue
    const reason = `the parameter ${getCandidateName(parameter)} and the response's ${next.path.join('.')}`
    return {
      style: 'cursor',
      reason,
      ...toParamSettings(parameter),
      next: next.path,
      ...findEndFlags(candidates),
    }
  }
  return undefined
}

export const guessLastItemStyle: StyleGuesser = (candidates) => {
  const { list, table } = candidates
  const [parameter] = candidates.findParameters(AFTER_ITEM, 'string', 'number')
  const { hasMore } = findEndFlags(candidates)
  if (!parameter || !hasMore || !list || isTimeOrSize(parameter, candidates)) return undefined
  const next = candidates.findFieldPath('lastid', 'string', 'number')
  const hasId = listLeaves(list.item, table).some((leaf) =>
    listMergedFields(leaf, table).some(({ name }) => name === 'id'),
  )
  if (!next && !hasId) return undefined
  const reason = `the parameter ${getCandidateName(parameter)} and the response's ${hasMore.join('.')}`
  return {
    style: 'lastItem',
    reason,
    ...toParamSettings(parameter),
    next,
    hasMore,
    items: list.path,
  }
}

const listPaginationParameters = (candidates: PaginationCandidates): Candidate[] =>
  [CURSOR, MAYBE_CURSOR, PAGE, OFFSET, LIMIT].flatMap((name) => candidates.findParameters(name))

export const guessLinkStyle: StyleGuesser = (candidates) => {
  const parameters = listPaginationParameters(candidates)
  if (candidates.hasLinkHeader && (candidates.list?.path.length === 0 || parameters.length > 0)) {
    return { style: 'link', reason: 'the Link header' }
  }
  // Many specs declare no headers, and mention the Link header only in a description.
  const described = parameters.find((parameter) =>
    candidates.hasDescription(parameter, /\blink\W{1,3}header/i),
  )
  if (!described || !candidates.list) return undefined
  return {
    style: 'link',
    reason: `the Link header that the parameter ${getCandidateName(described)} mentions`,
  }
}

export const guessUrlStyle: StyleGuesser = (candidates) => {
  const hasPaginationParameters = listPaginationParameters(candidates).length > 0
  if (!(candidates.isListResponse || (candidates.list && hasPaginationParameters))) return undefined
  // A `next` field that matches no parameter is a URL, if there is another sign of pagination.
  const looksPaginated =
    [PAGE, OFFSET].some((name) => candidates.findParameters(name, 'number').length > 0) ||
    (!hasPaginationParameters && !!candidates.findFieldPath(/^prev(ious)?$/, 'string'))
  const plainNext = candidates
    .findFields('next', 'string')
    .find((field) => !isTimeOrSize(field, candidates))
  const next = findNextUrlField(candidates) ?? (looksPaginated ? plainNext : undefined)
  if (!next) return undefined
  const reason = `the response's ${next.path.join('.')}`
  return { style: 'url', reason, next: next.path, ...findEndFlags(candidates) }
}
