export type JsonObject = { [key: string]: unknown }

/** Checks for an object that is not an array. */
export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Checks for an object or an array. */
export const isContainer = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null

/**
 * Reads an own property. A spec may use any key, even `constructor`, so inherited properties must
 * be ignored.
 */
export const getOwn = (object: unknown, key: string): unknown =>
  isContainer(object) && Object.hasOwn(object, key) ? object[key] : undefined

/** Sets an own property. A plain assignment to `__proto__` would set the prototype instead. */
export function setOwn(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  })
}

/**
 * Converts a string, number or boolean to a string, and returns undefined for anything else. YAML
 * parses an unquoted `123` or `true` as a number or boolean even where a string is meant.
 */
export function coerceString(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined
}

/** Wraps a single value in an array. Returns an empty array for null and undefined. */
export function toArray<Item>(value: Item | readonly Item[] | null | undefined): Item[] {
  if (Array.isArray(value)) return value
  return value == null ? [] : [value as Item]
}

/** Converts a value or an array to an array of strings, dropping items that are not scalars. */
export const toStringArray = (value: unknown): string[] =>
  toArray(value)
    .map(coerceString)
    .filter((text) => text !== undefined)

/** Accepts the string `'true'` too, because some specs quote their booleans. */
export const isTrue = (value: unknown): boolean => value === true || value === 'true'

export const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)]

/** Compares by code unit. Unlike `localeCompare`, the order is the same on every machine. */
export function compareStrings(a: string, b: string): number {
  if (a < b) return -1
  return a > b ? 1 : 0
}

export function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}
