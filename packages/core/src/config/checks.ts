import { inspect } from 'node:util'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import { isObject } from '../utils/json.ts'

/** Describes the valid values of one option, in the manner of a small schema. */
export interface Check {
  /** What is accepted, worded to complete the sentence "The option must be …". */
  expected: string
  accepts(value: unknown): boolean
  /** Checks the properties of a value that `accepts` has let through. */
  checkNested?(value: unknown, path: string): Diagnostic[]
  /** The values to suggest in place of a misspelled one. */
  suggestions?: string[]
  /** Keeps a rejected string out of the error message, since it may hold a credential. */
  isSecret?: boolean
}

const describeValue = (value: unknown): string =>
  // The content of an object is not shown, since it may hold a secret.
  Array.isArray(value) ? 'an array' : isObject(value) ? 'an object' : inspect(value)

/** Returns one diagnostic for each invalid value at or under `path`. */
export function runCheck(check: Check, value: unknown, path: string): Diagnostic[] {
  if (check.accepts(value)) return check.checkNested?.(value, path) ?? []
  const subject = path ? `The option \`${path}\`` : 'The options'
  const isHidden = check.isSecret && typeof value === 'string'
  const actual = isHidden ? 'the string given' : describeValue(value)
  const message = `${subject} must be ${check.expected}, not ${actual}.`
  const fix = typeof value === 'string' ? didYouMean(value, check.suggestions ?? []) : undefined
  return [{ code: 'bad-option', message, fix }]
}

export const predicate = (expected: string, accepts: Check['accepts']): Check => ({
  expected,
  accepts,
})

export const stringMatching = (expected: string, pattern: RegExp): Check =>
  predicate(expected, (value) => typeof value === 'string' && pattern.test(value))

export const oneOf = (...values: unknown[]): Check => ({
  expected: values.map((value) => inspect(value)).join(' or '),
  accepts: (value) => values.includes(value),
  suggestions: values.filter((value) => typeof value === 'string'),
})

export const union = (...checks: Check[]): Check => ({
  expected: checks.map((check) => check.expected).join(' or '),
  accepts: (value) => checks.some((check) => check.accepts(value)),
  isSecret: checks.some((check) => check.isSecret),
  checkNested: (value, path) =>
    checks.find((check) => check.accepts(value))?.checkNested?.(value, path) ?? [],
})

const listDefinedEntries = (value: unknown): [string, unknown][] =>
  Object.entries(value as object).filter((entry) => entry[1] !== undefined)

export const record = (check: Check): Check => ({
  expected: 'an object',
  accepts: isObject,
  checkNested: (value, path) =>
    listDefinedEntries(value).flatMap(([key, item]) => runCheck(check, item, `${path}.${key}`)),
})

export const object = (checks: Record<string, Check>): Check => ({
  expected: 'an object',
  accepts: isObject,
  checkNested: (value, path) =>
    listDefinedEntries(value).flatMap(([key, item]): Diagnostic[] => {
      const name = path ? `${path}.${key}` : key
      if (Object.hasOwn(checks, key)) return runCheck(checks[key] as Check, item, name)
      const known = Object.keys(checks)
      const fix = didYouMean(key, known) ?? `Use one of: ${known.join(', ')}.`
      return [{ code: 'bad-option', message: `There is no option \`${name}\`.`, fix }]
    }),
})
