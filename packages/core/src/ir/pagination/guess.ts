// Guesses how an operation is paginated from the names, types and descriptions in the spec. For
// example, a `pageToken` parameter and a `nextPageToken` response field mean the `cursor` style. A
// wrong guess is worse than none, so each style needs evidence in both the request and the
// response.
import type { Pagination, PaginationStyle } from '../../model/behavior.ts'
import type { PaginationCandidates } from './candidates.ts'
import { guessOffsetStyle, guessPageStyle } from './counting.ts'
import { guessCursorStyle, guessLastItemStyle, guessLinkStyle, guessUrlStyle } from './following.ts'
import type { StyleGuesser } from './name-patterns.ts'

/** The guessers are tried in this order, starting with those that detect the last page best. */
const STYLE_GUESSERS: Record<PaginationStyle, StyleGuesser> = {
  cursor: guessCursorStyle,
  lastItem: guessLastItemStyle,
  link: guessLinkStyle,
  url: guessUrlStyle,
  page: guessPageStyle,
  offset: guessOffsetStyle,
}

function findFirstGuess(
  guessers: StyleGuesser[],
  candidates: PaginationCandidates,
): Pagination | undefined {
  for (const guess of guessers) {
    const pagination = guess(candidates)
    if (pagination) return pagination
  }
  return undefined
}

/** Guesses the given style, or any. Weak evidence counts only if no style has strong evidence. */
export function guessPagination(
  candidates: PaginationCandidates,
  style?: PaginationStyle,
): Pagination | undefined {
  const guessers = style ? [STYLE_GUESSERS[style]] : Object.values(STYLE_GUESSERS)
  return (
    findFirstGuess(guessers, candidates) ??
    findFirstGuess(guessers, candidates.with({ isLenient: true }))
  )
}
