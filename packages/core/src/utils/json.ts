export type JsonObject = { [key: string]: unknown }

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const isContainer = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null

/** A spec may use any key, `constructor` included, so inherited members must not count. */
export const getOwn = (holder: unknown, key: string): unknown =>
  isContainer(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined

/** Plain assignment to `__proto__` would set the prototype instead. */
export function setOwn(holder: object, key: string, value: unknown): void {
  Object.defineProperty(holder, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  })
}

/** YAML reads an unquoted `123` or `true` as what it looks like, also where text is meant. */
export const toText = (value: unknown): string | undefined =>
  typeof value === 'string'
    ? value
    : typeof value === 'number' || typeof value === 'boolean'
      ? String(value)
      : undefined

export const toArray = <Item>(value: Item | readonly Item[] | null | undefined): Item[] =>
  Array.isArray(value) ? value : value == null ? [] : [value as Item]

export const toTextArray = (value: unknown): string[] =>
  toArray(value)
    .map(toText)
    .filter((text) => text !== undefined)

export const isTrue = (value: unknown): boolean => value === true || value === 'true'

export const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)]

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)
