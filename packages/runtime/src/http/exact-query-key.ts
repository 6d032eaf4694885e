import { isObjectOrArray, listFormEntries } from '../utils/values.js'
import type { AnyInput } from './descriptor.js'
import { normalizeKeyInput } from './query-key.js'

const fileIds = /*#__PURE__*/ new WeakMap<Blob, string>()

/**
 * Replaces files with IDs, and FormData and URLSearchParams with their entries. Query keys are
 * hashed as JSON, where all of these would be the same `{}`.
 */
function toHashable(value: unknown): unknown {
  if (value instanceof Blob) {
    // The ID is random, so no entry cached by the server or an earlier page load can match it.
    if (!fileIds.has(value)) fileIds.set(value, `file ${Math.random()}`)
    return fileIds.get(value)
  }
  if (value instanceof FormData || value instanceof URLSearchParams)
    return toHashable(listFormEntries(value))
  if (Array.isArray(value)) return value.map(toHashable)
  if (!isObjectOrArray(value)) return value
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, toHashable(item)]))
}

/** Builds the key input of a query whose body may contain files, FormData or URLSearchParams. */
export const keyWithFiles = (input: AnyInput): object =>
  normalizeKeyInput({ ...input, body: toHashable(input.body) })

/** Builds the key input of a query whose query string is JSON, in which null and `{}` are sent. */
export const keyWithJsonQuery = ({ query, ...parts }: AnyInput): object => ({
  ...keyWithFiles(parts),
  ...(query == null ? {} : { query }),
})
