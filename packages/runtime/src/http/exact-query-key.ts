import { isObjectOrArray } from '../utils/values.js'
import type { AnyInput } from './descriptor.js'
import { keyInput } from './query-key.js'

const fileIds = /*#__PURE__*/ new WeakMap<Blob, string>()

/** Keys are hashed as JSON, to which every file and every ready form is the same `{}`. */
function toHashable(value: unknown): unknown {
  if (value instanceof Blob) {
    // Random, so that a cache from another page load or from the server matches no file here.
    if (!fileIds.has(value)) fileIds.set(value, `file ${Math.random()}`)
    return fileIds.get(value)
  }
  if (value instanceof FormData || value instanceof URLSearchParams) return toHashable([...value])
  if (Array.isArray(value)) return value.map(toHashable)
  if (!isObjectOrArray(value)) return value
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, toHashable(item)]))
}

/** The key of a query whose body may hold files or be a ready form. */
export const keyWithFiles = (input: AnyInput): object =>
  keyInput({ ...input, body: toHashable(input.body) })

/** The key of a query whose whole query string is JSON, where null and `{}` are sent. */
export const keyWithJsonQuery = ({ query, ...parts }: AnyInput): object => ({
  ...keyWithFiles(parts),
  ...(query == null ? {} : { query }),
})
