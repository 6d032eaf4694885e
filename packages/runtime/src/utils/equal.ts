import type { Values } from './values.js'

const isComparedByKeys = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !(value instanceof Blob)

/** Compares two JSON values deeply, ignoring key order. Blobs are compared by identity. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (!isComparedByKeys(a) || !isComparedByKeys(b) || Array.isArray(a) !== Array.isArray(b)) {
    return a === b
  }
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  )
}

/** Returns true when no two items are equal, as JSON Schema's `uniqueItems` requires. */
export const isDistinct = (items: unknown[]): boolean =>
  items.every((item, index) => items.findIndex((other) => isEqual(item, other)) === index)
