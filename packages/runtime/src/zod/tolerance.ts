// Decides which of Zod's issues fail a call. The exported schemas report them all.
import { getValueAtPath } from '../utils/values.js'
import type { Issue } from './checks.js'

/** Whether to let an issue pass, given the value that it is about and the issues next to it. */
type Tolerance = (issue: Issue, value: unknown, neighbors: Issue[]) => boolean

/** A date and time with no zone, or with an offset that has no colon, as Jackson may write it. */
const LOOSE_DATE_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:[+-]\d{4})?$/

function isLooseDateTime(text: string): boolean {
  const [, date, time] = LOOSE_DATE_TIME.exec(text) ?? []
  // A day that does not exist is either invalid or rolls over into the next month.
  return !!date && !!new Date(`${date}T${time}Z`).toJSON()?.startsWith(date)
}

/** Checks for a string that servers take to have its format or pattern, though Zod does not. */
function isValidOnServer({ format, pattern = '' }: Issue, text: string): boolean {
  if (format === 'datetime') return isLooseDateTime(text)
  // Zod refuses many real addresses, such as `a=b@example.com` and `a@localhost`.
  if (format === 'email') return /^[^\s@]+@[^\s@]+$/.test(text)
  // In Python and .NET, `\w` and `\d` match the letters and digits of every script.
  return format === 'regex' && /\\[wd]/.test(pattern) && /[^\p{ASCII}]/u.test(text)
}

const isSamePath = (first: Issue, second: Issue): boolean =>
  first.path.length === second.path.length &&
  first.path.every((key, index) => key === second.path[index])

/** Lets through what frameworks send by default, where it still has the promised type. */
export const isHarmlessInResponse: Tolerance = (issue, value, neighbors) => {
  // A server may add a field to a response at any time.
  if (issue.code === 'unrecognized_keys') return true
  // A module may write `1.5` where the server wrote `1.50`, which is no fault of the response.
  if (issue.isOfEncodedText) return true
  if (typeof value !== 'string') return false
  // A blank field, such as Django's, has neither its format nor its minimum length.
  if (issue.code === 'too_small' && !value) {
    return neighbors.some((other) => other.code === 'invalid_format' && isSamePath(issue, other))
  }
  return issue.code === 'invalid_format' && (!value || isValidOnServer(issue, value))
}

/** Lets React Native's `{ uri }` stand for a Blob. The body's encoder checks that it can be sent. */
export const isUriFile: Tolerance = (issue, value) =>
  issue.expected === Blob.name && typeof getValueAtPath(value, ['uri']) === 'string'

/** Drops the issues of `root` that should not fail a call, also from the members of unions. */
export function filterIssues(issues: Issue[], root: unknown, isTolerated?: Tolerance): Issue[] {
  return issues.flatMap((issue, index) => {
    // Many specs use `oneOf` for members that overlap, so matching several is accepted.
    if (issue.code === 'invalid_union' && issue.inclusive === false) return []
    const value = getValueAtPath(root, issue.path as string[])
    // Zod reports the issues of one value in a row.
    if (isTolerated?.(issue, value, issues.slice(Math.max(index - 1, 0), index + 2))) return []
    const errors = issue.errors?.map((member) => filterIssues(member, value, isTolerated))
    return errors?.some((member) => member.length === 0) ? [] : { ...issue, errors }
  })
}
