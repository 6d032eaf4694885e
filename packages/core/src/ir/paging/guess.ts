// A wrong guess is worse than none, so each style needs a sign in both the request and the reply.
import type { Pagination, PagingStyle } from '../behaviour.ts'
import type { Clues } from './clues.ts'
import { byOffset, byPage } from './counting.ts'
import { byCursor, byLastItem, byLinkHeader, byNextUrl } from './following.ts'
import type { Guess } from './signs.ts'

/** In order of how surely each finds the end. */
export const GUESSES: Record<PagingStyle, Guess> = {
  cursor: byCursor,
  lastItem: byLastItem,
  link: byLinkHeader,
  url: byNextUrl,
  page: byPage,
  offset: byOffset,
}

export function guessPagination(clues: Clues): Pagination | undefined {
  for (const guess of Object.values(GUESSES)) {
    const found = guess(clues)
    if (found) return found
  }
  return undefined
}
