import { distance } from 'fastest-levenshtein'

/** "Did you mean …?", when one of the candidates is close enough to be a slip. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = Math.max(2, Math.floor(word.length / 3))
  for (const candidate of [...candidates].sort()) {
    if (Math.abs(candidate.length - word.length) > limit) continue
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    if (edits > limit || edits >= word.length) continue
    best = candidate
    limit = edits - 1
  }
  return best === undefined ? undefined : `Did you mean \`${best}\`?`
}
