// Guesses the styles in which the client counts pages or items: `?page=2` and `?offset=20`.
import { type Candidate, getCandidateName, type PaginationCandidates } from './candidates.ts'
import {
  findCountSettings,
  isTimeOrSize,
  OFFSET,
  PAGE,
  type StyleGuesser,
  toParamSettings,
} from './name-patterns.ts'

const MAYBE_OFFSET = /^(start|startindex|startat|from|first|firstresult)$/
const FROM_ZERO = /\b(zero|0)[- ](based|indexed)|start(s|ing)? (at|from|with) (0|zero)\b/i
const FROM_ONE = /\b(one|1)[- ](based|indexed)|start(s|ing)? (at|from|with) (1|one)\b/i

/**
 * Finds the numeric parameters with a matching name. Some frameworks declare every query parameter
 * as a string, so a string counts too if it has a numeric default or the response has a total.
 */
function findNumericParameters(name: RegExp, candidates: PaginationCandidates): Candidate[] {
  const looksNumeric = (candidate: Candidate) =>
    candidates.getNumericHints(candidate).defaultValue !== undefined ||
    !!candidates.findFieldPath(/^total/, 'number')
  const stringParameters = candidates
    .findParameters(name, 'string')
    .filter(
      (candidate) =>
        candidate.path[0] === 'query' &&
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

const formatCountingReason = (parameter: Candidate): string =>
  `the parameter ${getCandidateName(parameter)} and a list in the response`

export const guessPageStyle: StyleGuesser = (candidates) => {
  const [parameter] = findNumericParameters(PAGE, candidates)
  if (!parameter || !candidates.list) return undefined
  // Spring Data, which returns `totalElements`, counts pages from 0.
  const defaultStart = candidates.findFieldPath('totalelements') ? 0 : 1
  return {
    style: 'page',
    reason: formatCountingReason(parameter),
    ...toParamSettings(parameter),
    first: findStartValue(parameter, candidates) ?? defaultStart,
    next: candidates.findFieldPath(/^next(page(number)?)?$/, 'number'),
    ...findCountSettings(candidates),
  }
}

export const guessOffsetStyle: StyleGuesser = (candidates) => {
  const countSettings = findCountSettings(candidates)
  const parameter = [
    ...findNumericParameters(OFFSET, candidates),
    ...(countSettings.total ? candidates.findParameters(MAYBE_OFFSET, 'number') : []),
  ].find((candidate) => !isTimeOrSize(candidate, candidates))
  const canDetectEnd = countSettings.limit ?? countSettings.total ?? countSettings.hasMore
  if (!parameter || !candidates.list || !canDetectEnd) return undefined
  // If there is no other page-size parameter, `first` is the page size and not an offset.
  if (parameter.key === 'first' && !countSettings.limit) return undefined
  return {
    style: 'offset',
    reason: formatCountingReason(parameter),
    ...toParamSettings(parameter),
    first: findStartValue(parameter, candidates) ?? 0,
    ...countSettings,
  }
}
