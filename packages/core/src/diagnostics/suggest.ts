import { distance } from 'fastest-levenshtein'

/**
 * Returns "Did you mean …?" with the closest candidate, or undefined when no candidate is close
 * enough for `word` to be a typo of it.
 */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  let closest: string | undefined
  let maxEdits = Math.max(2, Math.floor(word.length / 3))
  for (const candidate of [...candidates].sort()) {
    if (Math.abs(candidate.length - word.length) > maxEdits) continue
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    if (edits > maxEdits || edits >= word.length) continue
    closest = candidate
    maxEdits = edits - 1
  }
  return closest === undefined ? undefined : `Did you mean \`${closest}\`?`
}
