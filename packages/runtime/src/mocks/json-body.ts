import { parseJson } from '../utils/json.js'
import { isObject } from './schema.js'

/** With `convert.int64`, the parser returns an integer beyond 2^53 as an object with its digits. */
function convertUnsafeIntegers(value: unknown): unknown {
  if (value instanceof Number) return BigInt(String(value))
  if (Array.isArray(value)) return value.map(convertUnsafeIntegers)
  if (!isObject(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, convertUnsafeIntegers(item)]),
  )
}

/** Reads a request's JSON body. Returns undefined if it is malformed. */
export const readJsonBody = (request: Request): Promise<unknown> =>
  request
    .text()
    .then((text) => convertUnsafeIntegers(parseJson(text)))
    .catch(() => undefined)
