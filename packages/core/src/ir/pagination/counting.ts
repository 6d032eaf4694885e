// The styles in which the client counts pages or items.
import { type Clue, nameOf, type PaginationCandidates } from './candidates.ts'
import { countsOf, type Guess, isMeasure, OFFSET, PAGE, selecting } from './name-patterns.ts'

const MAYBE_OFFSET = /^(start|startindex|startat|from|first|firstresult)$/
const FROM_ZERO = /\b(zero|0)[- ](based|indexed)|start(s|ing)? (at|from|with) (0|zero)\b/i
const FROM_ONE = /\b(one|1)[- ](based|indexed)|start(s|ing)? (at|from|with) (1|one)\b/i

/** Some frameworks call every query value a string, so a numeric default or a total counts too. */
function counters(name: RegExp, clues: PaginationCandidates): Clue[] {
  const isCounted = (clue: Clue) =>
    clues.numbersOf(clue).usual !== undefined || !!clues.placeOf(/^total/, 'number')
  const texts = clues
    .parameters(name, 'string')
    .filter((clue) => clue.path[0] === 'query' && !clues.says(clue, /cursor|token|opaque/i))
  return [...clues.parameters(name, 'number'), ...texts.filter(isCounted)]
}

/** Whether counting starts at 0 or at 1, where the spec tells. */
function startOf(parameter: Clue, clues: PaginationCandidates): number | undefined {
  if (clues.says(parameter, FROM_ZERO)) return 0
  if (clues.says(parameter, FROM_ONE)) return 1
  const { usual, minimum } = clues.numbersOf(parameter)
  return [usual, minimum].find((value) => value === 0 || value === 1)
}

const reasonFor = (parameter: Clue): string =>
  `the parameter ${nameOf(parameter)} and a list in the reply`

export const byPage: Guess = (clues) => {
  const [parameter] = counters(PAGE, clues)
  if (!parameter || !clues.list) return undefined
  // Spring Data counts from 0.
  const usualStart = clues.placeOf('totalelements') ? 0 : 1
  return {
    style: 'page',
    reason: reasonFor(parameter),
    ...selecting(parameter),
    first: startOf(parameter, clues) ?? usualStart,
    next: clues.placeOf(/^next(page(number)?)?$/, 'number'),
    ...countsOf(clues),
  }
}

export const byOffset: Guess = (clues) => {
  const counts = countsOf(clues)
  const parameter = [
    ...counters(OFFSET, clues),
    ...(counts.total ? clues.parameters(MAYBE_OFFSET, 'number') : []),
  ].find((clue) => !isMeasure(clue, clues))
  const hasEnd = counts.limit ?? counts.total ?? counts.hasMore
  if (!parameter || !clues.list || !hasEnd) return undefined
  // Without a size of its own, `first` is the size.
  if (parameter.key === 'first' && !counts.limit) return undefined
  return {
    style: 'offset',
    reason: reasonFor(parameter),
    ...selecting(parameter),
    first: startOf(parameter, clues) ?? 0,
    ...counts,
  }
}
