// A wrong guess is worse than none, so each style needs a sign in both the request and the reply.
import type { Pagination, PaginationStyle } from '../../model/behavior.ts'
import type { PaginationCandidates } from './candidates.ts'
import { byOffset, byPage } from './counting.ts'
import { byCursor, byLastItem, byLinkHeader, byNextUrl } from './following.ts'
import type { Guess } from './name-patterns.ts'

/** In order of how surely each finds the end. */
export const GUESSES: Record<PaginationStyle, Guess> = {
  cursor: byCursor,
  lastItem: byLastItem,
  link: byLinkHeader,
  url: byNextUrl,
  page: byPage,
  offset: byOffset,
}

export function guessPagination(clues: PaginationCandidates): Pagination | undefined {
  for (const guess of Object.values(GUESSES)) {
    const found = guess(clues)
    if (found) return found
  }
  return undefined
}
