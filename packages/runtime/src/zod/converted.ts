// Checks for the values that the `convert` option gives the app. This file does not import Zod.
import { isDistinct, isObjectOrArray } from '../utils/values.js'
import type { Issue, Parser } from './checks.js'

/** The part of a format's codec that these checks use. */
interface FormatCodec {
  isApp(value: unknown): boolean
  encode(value: unknown): unknown
}

/** The codec leaves a `date-time` that it cannot read as a string, so the message shows the text. */
export function describeInvalidDate({ input }: { input?: unknown }): string | undefined {
  if (typeof input !== 'string') return undefined
  const text = JSON.stringify(input.slice(0, 50))
  return Number.isNaN(Date.parse(input))
    ? `Expected a Date, but ${text} cannot be read as one`
    : `Expected a Date, but got the string ${text}`
}

/** Creates a check of the integer that a string of digits stands for. */
export const checkDigits =
  (parser: Parser) =>
  (digits: string, context: { addIssue(issue: Omit<Issue, 'path'>): void }): void => {
    if (!/^-?\d+$/.test(digits)) {
      context.addIssue({ code: 'custom', message: 'Expected the digits of an integer' })
      return
    }
    for (const issue of parser.safeParse(BigInt(digits)).error?.issues ?? []) {
      context.addIssue({ ...issue })
    }
  }

/** Creates a check that a value has the type that a format's module decodes to. */
export const isOfFormat =
  (getCodec: () => FormatCodec) =>
  (value: unknown): boolean =>
    value != null && getCodec().isApp(value)

/** Creates a check of what a format's module would send for a value. */
export const checkEncoded =
  (getCodec: () => FormatCodec, parser: Parser) =>
  (value: unknown, context: { addIssue(issue: Issue): void }): void => {
    const encoded = getCodec().encode(value)
    for (const issue of parser.safeParse(encoded).error?.issues ?? []) {
      context.addIssue({ ...issue, isOfEncodedText: typeof encoded === 'string' })
    }
  }

/** Creates the check for `uniqueItems`. A format's class may hide its state, so it is encoded. */
export function isDistinctWhenEncoded(
  ...getCodecs: (() => FormatCodec)[]
): (items: unknown[]) => boolean {
  function toComparable(value: unknown): unknown {
    if (!isObjectOrArray(value)) return value
    if (Array.isArray(value)) return value.map(toComparable)
    if (Object.getPrototypeOf(value) === Object.prototype) {
      const entries = Object.entries(value).map(([key, item]) => [key, toComparable(item)])
      return Object.fromEntries(entries)
    }
    const codec = getCodecs.map((getCodec) => getCodec()).find(({ isApp }) => isApp(value))
    return codec ? codec.encode(value) : value
  }
  return (items) => isDistinct(items.map(toComparable))
}
