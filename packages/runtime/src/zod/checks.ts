// What JSON Schema can ask and Zod has no method for. Zod itself is not imported here.

import { isEqual } from '../utils/equal.js'
import type { Values } from '../utils/values.js'
import { isRecord } from '../utils/values.js'

export interface Issue {
  code: string
  message: string
  path: PropertyKey[]
  /** For a union, the issues of each member. */
  errors?: Issue[][]
  /** False when a value matches several members of a `oneOf`. */
  inclusive?: boolean
}

export interface Parser {
  safeParse(value: unknown): { error?: { issues: Issue[] } | undefined }
}

export const isAmong =
  (values: unknown[]) =>
  (value: unknown): boolean =>
    values.some((allowed) => isEqual(allowed, value))

export const ownMembers = (value: unknown): unknown =>
  isRecord(value) ? Object.assign(Object.create(null), value) : value

/** Counts a list's items, or an object's properties. */
export const hasSize =
  (minimum = 0, maximum: number = Number.POSITIVE_INFINITY) =>
  (value: object): boolean => {
    const size = Object.keys(value).length
    return size >= minimum && size <= maximum
  }

/** `patternProperties`, and `additionalProperties` for the keys that nothing else covers. */
export const checkKeys =
  (declared: string[], patterns: [RegExp, Parser][], additional?: Parser) =>
  (value: Values, context: { addIssue(issue: Issue): void }): void => {
    for (const [key, member] of Object.entries(value)) {
      const parsers = patterns.filter(([pattern]) => pattern.test(key)).map(([, parser]) => parser)
      if (additional && parsers.length === 0 && !declared.includes(key)) parsers.push(additional)
      for (const issue of parsers.flatMap(
        (parser) => parser.safeParse(member).error?.issues ?? [],
      )) {
        context.addIssue({ ...issue, path: [key, ...issue.path] })
      }
    }
  }
