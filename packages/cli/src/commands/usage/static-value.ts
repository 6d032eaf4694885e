/** The value may or may not be present. As a key, it means that the object may have more keys. */
export const UNKNOWN: unique symbol = Symbol('unknown')

/** The value is present, but is not a constant. */
export const DYNAMIC: unique symbol = Symbol('some')

export type Constant = string | number | boolean | null

/**
 * What the source shows about a call's input, or a part of it. A Map is an object literal, and
 * undefined means that nothing is passed.
 */
export type StaticValue =
  Constant | undefined | typeof UNKNOWN | typeof DYNAMIC | Map<string | typeof UNKNOWN, StaticValue>

export function getValueAtPath(input: StaticValue, [key, ...rest]: string[]): StaticValue {
  if (key === undefined) return input
  if (!(input instanceof Map)) return typeof input === 'symbol' ? UNKNOWN : undefined
  return getValueAtPath(input.has(key) ? input.get(key) : input.get(UNKNOWN), rest)
}

/** Lists each constant in an input, with its path. */
export function listConstants(
  input: StaticValue,
  path: string[] = [],
): [path: string[], value: Constant][] {
  if (input === undefined || typeof input === 'symbol') return []
  if (!(input instanceof Map)) return [[path, input]]
  return [...input].flatMap(([key, value]) =>
    key === UNKNOWN ? [] : listConstants(value, [...path, key]),
  )
}
