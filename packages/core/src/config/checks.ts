import { inspect } from 'node:util'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import { isObject } from '../utils/json.ts'

export interface Check {
  /** Completes "must be …". */
  expected: string
  accepts(value: unknown): boolean
  /** Checks the members of an accepted value. */
  inside?(value: unknown, path: string): Diagnostic[]
  /** The values to suggest for a misspelt one. */
  words?: string[]
  /** Keeps a wrong text out of the message. */
  isSecret?: boolean
}

const describeValue = (value: unknown): string =>
  // The content of an object is not shown, since it may hold a secret.
  Array.isArray(value) ? 'a list' : isObject(value) ? 'an object' : inspect(value)

export function runCheck(check: Check, value: unknown, path: string): Diagnostic[] {
  if (check.accepts(value)) return check.inside?.(value, path) ?? []
  const subject = path ? `The option \`${path}\`` : 'The options'
  const message = `${subject} must be ${check.expected}, not ${check.isSecret && typeof value === 'string' ? 'the text given' : describeValue(value)}.`
  const fix = typeof value === 'string' ? didYouMean(value, check.words ?? []) : undefined
  return [{ code: 'bad-option', message, fix }]
}

export const is = (expected: string, accepts: Check['accepts']): Check => ({ expected, accepts })

export const matching = (expected: string, pattern: RegExp): Check =>
  is(expected, (value) => typeof value === 'string' && pattern.test(value))

export const oneOf = (...values: unknown[]): Check => ({
  expected: values.map((value) => inspect(value)).join(' or '),
  accepts: (value) => values.includes(value),
  words: values.filter((value) => typeof value === 'string'),
})

export const either = (...checks: Check[]): Check => ({
  expected: checks.map((check) => check.expected).join(' or '),
  accepts: (value) => checks.some((check) => check.accepts(value)),
  isSecret: checks.some((check) => check.isSecret),
  inside: (value, path) =>
    checks.find((check) => check.accepts(value))?.inside?.(value, path) ?? [],
})

const givenEntries = (value: unknown): [string, unknown][] =>
  Object.entries(value as object).filter((entry) => entry[1] !== undefined)

export const mapOf = (check: Check): Check => ({
  expected: 'an object',
  accepts: isObject,
  inside: (value, path) =>
    givenEntries(value).flatMap(([key, item]) => runCheck(check, item, `${path}.${key}`)),
})

export const fields = (checks: Record<string, Check>): Check => ({
  expected: 'an object',
  accepts: isObject,
  inside: (value, path) =>
    givenEntries(value).flatMap(([key, item]): Diagnostic[] => {
      const name = path ? `${path}.${key}` : key
      if (Object.hasOwn(checks, key)) return runCheck(checks[key] as Check, item, name)
      const known = Object.keys(checks)
      const fix = didYouMean(key, known) ?? `Use one of: ${known.join(', ')}.`
      return [{ code: 'bad-option', message: `There is no option \`${name}\`.`, fix }]
    }),
})
