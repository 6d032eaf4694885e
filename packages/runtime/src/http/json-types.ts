/** A type of JSON value. */
export type JsonType = 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object'

export function getJsonType(value: unknown): JsonType {
  if (value === null) return 'null'
  return Array.isArray(value) ? 'array' : (typeof value as JsonType)
}

/** Parses text that is JSON of one of these types. Returns `fallback` for any other text. */
export function parseJsonOfType(
  text: string,
  types: JsonType[],
  fallback: unknown = text,
): unknown {
  try {
    const value: unknown = JSON.parse(text)
    return types.includes(getJsonType(value)) ? value : fallback
  } catch {
    return fallback
  }
}
