/** There may or may not be a value. As a key, it says that an object may have any others. */
export const UNKNOWN: unique symbol = Symbol('unknown')

/** A value is written there, but is not a constant. */
export const SOME: unique symbol = Symbol('some')

export type Constant = string | number | boolean | null

/** What a call gives as its input, or as a part of it. Undefined is nothing. */
export type Given =
  Constant | undefined | typeof UNKNOWN | typeof SOME | Map<string | typeof UNKNOWN, Given>

export function valueIn(given: Given, [key, ...rest]: string[]): Given {
  if (key === undefined) return given
  if (!(given instanceof Map)) return typeof given === 'symbol' ? UNKNOWN : undefined
  return valueIn(given.has(key) ? given.get(key) : given.get(UNKNOWN), rest)
}

/** Each constant in an input, with its path. */
export function constantsIn(
  given: Given,
  path: string[] = [],
): [path: string[], value: Constant][] {
  if (given === undefined || typeof given === 'symbol') return []
  if (!(given instanceof Map)) return [[path, given]]
  return [...given].flatMap(([key, value]) =>
    key === UNKNOWN ? [] : constantsIn(value, [...path, key]),
  )
}
