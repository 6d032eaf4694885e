// Takes the place of `json.ts` with `convert.int64`. Node 20 and Safari 16.4 have no
// `JSON.rawJSON`, so an unsafe integer passes through `JSON` as a string with a marker.
import { replaceUnsafeIntegers, reportRounding } from './json.js'

export { reportRounding }

type Container = Record<string, unknown>

/**
 * The marker differs each time, so that no string in the data can pose as an integer. It comes from
 * the clock, because Next.js fails a prerender that calls `Math.random`.
 */
const MARKER = /*#__PURE__*/ (() =>
  `int64-${performance.timeOrigin}${performance.now()}:`.replaceAll('.', ''))()

/** An integer beyond 2^53 that waits for its codec. Its string form has every digit. */
class UnsafeInteger extends Number {
  readonly digits: string

  constructor(digits: string) {
    super(digits)
    this.digits = digits
  }

  override toString(): string {
    return this.digits
  }
}

/** Replaces the leaves of parsed JSON in place. */
function replaceLeaves(value: unknown, replace: (leaf: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return replace(value)
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item = replaceLeaves(value[index], replace)
      if (item !== value[index]) value[index] = item
    }
  } else if (Object.getPrototypeOf(value) === Object.prototype || !(value instanceof Object)) {
    for (const key in value) {
      const item = replaceLeaves((value as Container)[key], replace)
      if (item !== (value as Container)[key]) (value as Container)[key] = item
    }
  } else return replace(value)
  return value
}

const readMarkedInteger = (leaf: unknown): unknown =>
  typeof leaf === 'string' && leaf.startsWith(MARKER)
    ? new UnsafeInteger(leaf.slice(MARKER.length))
    : leaf

/** Turns each unsafe integer in JSON text into a marked string. */
export const protectIntegers = (text: string): string =>
  replaceUnsafeIntegers(text, (digits) => `"${MARKER}${digits}"`)

/** Turns each marked string in JSON text back into an integer. */
export const restoreIntegers = (text: string): string =>
  text.replace(new RegExp(`"${MARKER}(-?\\d+)"`, 'g'), '$1')

export function parseJson(text: string): unknown {
  const marked = protectIntegers(text)
  if (marked.length === text.length) return JSON.parse(text)
  try {
    return replaceLeaves(JSON.parse(marked), readMarkedInteger)
  } catch {
    // This throws an error that quotes the server's own text.
    return JSON.parse(text)
  }
}

export function stringifyJson(value: unknown): string {
  // The holder has the original value, even if the app has given bigints a `toJSON` method.
  const text = JSON.stringify(value, function (this: Container, key, item) {
    return typeof this[key] === 'bigint' ? `${MARKER}${this[key]}` : item
  })
  return text && restoreIntegers(text)
}

function roundLeaf(leaf: unknown): unknown {
  if (!(leaf instanceof UnsafeInteger)) return leaf
  reportRounding(leaf.digits)
  return leaf.valueOf()
}

/** Makes a number of each unsafe integer that no codec took, as its type says that it is one. */
export const roundUnsafeIntegers = (value: unknown): unknown => replaceLeaves(value, roundLeaf)
