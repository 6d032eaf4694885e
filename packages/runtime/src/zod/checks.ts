// Checks for the JSON Schema keywords that Zod has no method for. This file does not import Zod.

import type { Values } from '../utils/values.js'
import { isEqual, isRecord } from '../utils/values.js'

declare const HAS_CONVERT: boolean

/** The part of a Zod issue that the runtime reads. */
export interface Issue {
  code: string
  message: string
  path: PropertyKey[]
  /** The format that a string does not have, which is `regex` for a pattern. */
  format?: string
  /** For the format `regex`, the pattern. */
  pattern?: string
  /** For a value of the wrong type, the type or the class that it should have. */
  expected?: string
  /** For a union, the issues of each member. */
  errors?: Issue[][]
  /** False when a value matches several members of a `oneOf`. */
  inclusive?: boolean
  /** Set for an issue with the text that a format's module writes for the value. */
  isOfEncodedText?: boolean
}

/** The part of a Zod schema that the runtime uses. */
export interface Parser {
  safeParse(value: unknown): { error?: { issues: Issue[] } | undefined }
}

/** Whether a number needs the integer check. Past 2^53, every number is an integer. */
export const isInSafeRange = ({ value }: { value: unknown }): boolean =>
  typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER

/** Creates a check that a value deeply equals one of `values`. */
export const isAmong =
  (values: unknown[]) =>
  (value: unknown): boolean =>
    values.some((allowed) => isEqual(allowed, value))

/** Copies an object without its prototype, so that Zod does not see inherited properties. */
export const ownMembers = (value: unknown): unknown =>
  isRecord(value) ? Object.assign(Object.create(null), value) : value

/** Creates a check on the number of an array's items or an object's properties. */
export const hasSize =
  (minimum = 0, maximum: number = Number.POSITIVE_INFINITY) =>
  (value: object): boolean => {
    // A property that is undefined is not sent.
    const size = Array.isArray(value)
      ? value.length
      : Object.values(value).filter((item) => item !== undefined).length
    return size >= minimum && size <= maximum
  }

/**
 * Creates a check for `patternProperties`, and for `additionalProperties` on all other keys. A
 * pattern describes the wire, so with `convert` it does not apply to a declared property.
 */
export const checkKeys =
  (declared: string[], patterns: [RegExp, Parser][], additional?: Parser) =>
  (value: Values, context: { addIssue(issue: Issue): void }): void => {
    for (const [key, property] of Object.entries(value)) {
      if (property === undefined || (HAS_CONVERT && declared.includes(key))) continue
      const parsers = patterns.filter(([pattern]) => pattern.test(key)).map(([, parser]) => parser)
      if (additional && parsers.length === 0 && !declared.includes(key)) parsers.push(additional)
      const issues = parsers.flatMap((parser) => parser.safeParse(property).error?.issues ?? [])
      for (const issue of issues) context.addIssue({ ...issue, path: [key, ...issue.path] })
    }
  }
