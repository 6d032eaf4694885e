// Guesses the styles in which the client counts pages or items: `?page=2` and `?offset=20`.
import type { Pagination } from '../../model/behavior.ts'
import { allowsKind, type ScalarKind } from '../response-fields.ts'
import { listIntersectionParts } from '../schemas/walk.ts'
import { type Candidate, getCandidateName, type PaginationCandidates } from './candidates.ts'
import {
  findCountSettings,
  isTimeOrSize,
  NEXT_CURSOR,
  OFFSET,
  PAGE,
  type StyleGuesser,
  toParamSettings,
} from './name-patterns.ts'
import { isUntyped } from './response-shape.ts'

const MAYBE_OFFSET = /^(start|startindex|startat|from|first|firstresult)$/
const FROM_ZERO = /\b(zero|0)[- ](based|indexed)|start(s|ing)? (at|from|with) (0|zero)\b/i
const FROM_ONE = /\b(one|1)[- ](based|indexed)|start(s|ing)? (at|from|with) (1|one)\b/i

/** Checks whether a default, an example or a format shows that a string is a name or an id. */
function holdsText(parameter: Candidate, candidates: PaginationCandidates): boolean {
  const samples = listIntersectionParts(parameter.schema, candidates.table).flatMap((part) => [
    part.default,
    ...(part.examples ?? []),
  ])
  return (
    samples.some((sample) => typeof sample === 'string' && /\D/.test(sample)) ||
    candidates.hasFormat(parameter, /uuid|^ur[il]|date|time|byte/) ||
    candidates.hasDescription(parameter, /\b(slug|url|(page|its) (name|title|id))\b/i)
  )
}

/** Looks for signs that a parameter with no type, or that is declared as a string, is a number. */
function isProbablyNumeric(parameter: Candidate, candidates: PaginationCandidates): boolean {
  if (holdsText(parameter, candidates)) return false
  const { limit, totalPages, hasMore } = findCountSettings(candidates, 'page')
  // A string `offset` is often an opaque token, which the response then returns by the same name.
  const mayBeToken =
    candidates.findFields(NEXT_CURSOR).length > 0 ||
    (!PAGE.test(parameter.key) && candidates.findFields(parameter.key, 'string').length > 0)
  if (mayBeToken) return false
  return (
    !!(limit ?? totalPages ?? hasMore ?? parameter.isGrouped) ||
    isUntyped(parameter.schema, candidates.table) ||
    /^page./.test(parameter.key) ||
    candidates.hasDescription(parameter, /\bpage (number|index)/i)
  )
}

/**
 * Finds the numeric parameters with a matching name. Some frameworks declare every query parameter
 * as a string, so a string counts too if it has a numeric default or the response has a total.
 */
function findNumericParameters(name: RegExp, candidates: PaginationCandidates): Candidate[] {
  const looksNumeric = (candidate: Candidate) =>
    candidates.getNumericHints(candidate).defaultValue !== undefined ||
    !!candidates.findFieldPath(/^total/, 'number') ||
    (candidates.isLenient && isProbablyNumeric(candidate, candidates))
  const stringParameters = candidates
    .findParameters(name, 'string')
    .filter(
      (candidate) =>
        (candidate.path[0] === 'query' || candidates.isLenient) &&
        !candidates.hasDescription(candidate, /cursor|token|opaque/i),
    )
  return [...candidates.findParameters(name, 'number'), ...stringParameters.filter(looksNumeric)]
}

/** Returns 0 or 1 if the parameter's description, default or minimum shows where it starts. */
function findStartValue(
  parameter: Candidate,
  candidates: PaginationCandidates,
): number | undefined {
  if (candidates.hasDescription(parameter, FROM_ZERO)) return 0
  if (candidates.hasDescription(parameter, FROM_ONE)) return 1
  const { defaultValue, minimum } = candidates.getNumericHints(parameter)
  return [defaultValue, minimum].find((value) => value === 0 || value === 1)
}

/** Returns the settings that make this parameter the page number or the offset. */
export function toCounterSettings(
  parameter: Candidate,
  style: 'page' | 'offset',
  candidates: PaginationCandidates,
): Partial<Pagination> {
  const allows = (kind: ScalarKind) => allowsKind(kind, parameter.schema, candidates.table)
  // Spring Data, which returns `totalElements`, counts pages from 0.
  const defaultStart = style === 'offset' || candidates.findFieldPath('totalelements') ? 0 : 1
  return {
    ...toParamSettings(parameter),
    first: findStartValue(parameter, candidates) ?? defaultStart,
    isString: (allows('string') && !allows('number')) || undefined,
  }
}

/** Says why the parameter pages a list. Returns undefined if the response is not one. */
function findCountingReason(
  parameter: Candidate,
  { limit }: Partial<Pagination>,
  { list, isLenient, isUndescribed }: PaginationCandidates,
): string | undefined {
  const name = getCandidateName(parameter)
  if (list) return `the parameter ${name} and a list in the response`
  // Without a described response, a page size is the only sign of a list.
  return isLenient && isUndescribed && limit ? `the parameters ${name} and ${limit}` : undefined
}

export const guessPageStyle: StyleGuesser = (candidates) => {
  const [parameter] = findNumericParameters(PAGE, candidates)
  if (!parameter) return undefined
  const countSettings = findCountSettings(candidates, 'page')
  const reason = findCountingReason(parameter, countSettings, candidates)
  if (!reason) return undefined
  return {
    style: 'page',
    reason,
    ...toCounterSettings(parameter, 'page', candidates),
    next: candidates.findFieldPath(/^next(page(number)?)?$/, 'number'),
    ...countSettings,
  }
}

export const guessOffsetStyle: StyleGuesser = (candidates) => {
  const countSettings = findCountSettings(candidates, 'offset')
  const parameter = [
    ...findNumericParameters(OFFSET, candidates),
    ...candidates
      .findParameters(MAYBE_OFFSET, 'number')
      .filter(({ key, isGrouped }) => countSettings.total || (isGrouped && key !== 'first')),
  ].find((candidate) => !isTimeOrSize(candidate, candidates))
  const canDetectEnd = countSettings.limit ?? countSettings.total ?? countSettings.hasMore
  const reason = parameter && findCountingReason(parameter, countSettings, candidates)
  if (!parameter || !reason || !canDetectEnd) return undefined
  // If there is no other page-size parameter, `first` is the page size and not an offset.
  if (parameter.key === 'first' && !countSettings.limit) return undefined
  return {
    style: 'offset',
    reason,
    ...toCounterSettings(parameter, 'offset', candidates),
    ...countSettings,
  }
}
