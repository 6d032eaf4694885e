// How requests and responses become JSON and back. With `convert.int64`, the generator points every
// import of this file at `exact-json.ts`.

declare const process: { env: { NODE_ENV?: string } }

/** Matches 16 digits or more that stand alone as a value, which is the least that can be unsafe. */
const LONG_INTEGER = /(?<![^\s:,[])(-?[1-9]\d{15,})(?:\.0+)?(?=\s*(?:[,\]}]|$))/g

const QUOTE = 34
const BACKSLASH = 92

/** Replaces each integer beyond 2^53 in a JSON text. Digits inside a string are left alone. */
export function replaceUnsafeIntegers(text: string, replace: (digits: string) => string): string {
  let position = 0
  let isInString = false
  return text.replace(LONG_INTEGER, (token, digits: string, start: number) => {
    for (; position < start; position++) {
      const code = text.charCodeAt(position)
      if (code === BACKSLASH) position++
      else if (code === QUOTE) isInString = !isInString
    }
    return isInString || Number.isSafeInteger(Number(digits)) ? token : replace(digits)
  })
}

let hasWarned = false

/** Warns once if an integer is not the same after it is read as a number. Returns its digits. */
function warnOfLostDigits(digits: string): string {
  const rounded = String(Number(digits))
  if (!hasWarned && rounded !== digits) {
    hasWarned = true
    console.warn(
      `[openapi-hooks] The integer ${digits} was read as ${rounded}. Every digit is kept only with the \`convert.int64\` option, and only where the spec has \`format: int64\`.`,
    )
  }
  return digits
}

/** Calls `warnOfLostDigits`, unless this is a production build. */
export function reportRounding(digits: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfLostDigits(digits)
  } catch {
    // A page without a bundler has no `process`.
  }
}

export function parseJson(text: string): unknown {
  try {
    if (process.env.NODE_ENV !== 'production') replaceUnsafeIntegers(text, warnOfLostDigits)
  } catch {
    // A page without a bundler has no `process`.
  }
  return JSON.parse(text)
}

export const stringifyJson: (value: unknown) => string = JSON.stringify

/** Finishes what `parseJson` began, after the codecs have run. Here, nothing is left to do. */
export const roundUnsafeIntegers = (value: unknown): unknown => value

/** Prepares JSON text for a library that parses it. Here, nothing needs protection. */
export const protectIntegers = (text: string): string => text

/** Undoes `protectIntegers`, once the library has written JSON again. */
export const restoreIntegers = (text: string): string => text
