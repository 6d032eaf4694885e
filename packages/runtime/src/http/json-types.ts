import { parseJson } from '../utils/json.js'

/** A type of JSON value. */
export type JsonType = 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object'

export function getJsonType(value: unknown): JsonType {
  if (value === null) return 'null'
  // The exact parser returns an integer beyond 2^53 as an object.
  if (value instanceof Number) return 'number'
  return Array.isArray(value) ? 'array' : (typeof value as JsonType)
}

/** Parses text that is JSON of one of these types. Returns `fallback` for any other text. */
export function parseJsonOfType(
  text: string,
  types: JsonType[],
  fallback: unknown = text,
): unknown {
  try {
    const value: unknown = parseJson(text)
    return types.includes(getJsonType(value)) ? value : fallback
  } catch {
    return fallback
  }
}
