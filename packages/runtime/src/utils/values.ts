import { stringifyJson } from './json.js'

/** An object with unknown properties, such as parameters keyed by their names in the spec. */
export type Values = Record<string, unknown>

/** A request omits null and undefined, but sends 0, false and ''. */
export const isPresent = (value: unknown): boolean => value != null

/** Like `Object.entries`, but skips null and undefined values. */
export const listPresentEntries = (values: object | undefined): [string, unknown][] =>
  Object.entries(values ?? {}).filter((entry) => isPresent(entry[1]))

/** Reads an own property. Inherited ones are ignored, as a parameter may be named `constructor`. */
export const getOwn = <T>(record: Record<string, T> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined

/** Returns true for arrays and objects, except those with a `toJSON` method, such as a Date. */
export const isObjectOrArray = (value: unknown): value is Values =>
  Object(value) === value && typeof (value as Date).toJSON !== 'function'

/** Returns true for an object that is not an array and has no `toJSON` method. */
export const isRecord = (value: unknown): value is Values =>
  isObjectOrArray(value) && !Array.isArray(value)

/** Converts an object or array to JSON, a Date to its ISO string, and anything else to a string. */
export const stringifyValue = (value: unknown): string =>
  isObjectOrArray(value) ? stringifyJson(value) : `${(value as Date).toJSON?.() ?? value}`

/** Wraps a value in an array unless it is one already, and drops null and undefined. */
export const toPresentItems = (value: unknown): unknown[] => [value].flat().filter(isPresent)

/**
 * Like `toPresentItems`, but turns an object into its keys and values: `{ a: 1 }` is `['a', 1]`.
 */
export const flatten = (value: unknown): unknown[] =>
  toPresentItems(isRecord(value) ? listPresentEntries(value).flat() : value)

export const percentEncode = (text: string): string =>
  // RFC 3986 reserves five characters that encodeURIComponent leaves as they are.
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )

/** The encoder for values that are not percent-encoded, such as headers. */
export const skipEncoding = (text: string): string => text

/** Reads a nested property. Returns undefined when any key of the path is missing. */
export const getValueAtPath = (root: unknown, path: string[]): unknown =>
  path.reduce((value, name) => getOwn((value ?? undefined) as Values | undefined, name), root)

/** Returns true for binary data that a body or a part can carry. */
export const isBytes = (value: unknown): value is BlobPart =>
  value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value)

/**
 * Returns true for any holder of bytes, even a stream or FormData. It checks the tag, because
 * `instanceof` misses a Blob from an iframe or a polyfill. React Native's classes have no tag.
 */
export const isBinary = (value: unknown): boolean =>
  value instanceof Blob ||
  value instanceof FormData ||
  ArrayBuffer.isView(value) ||
  Symbol.asyncIterator in Object(value) ||
  /Blob|File]|Buffer|Stream|FormData/.test({}.toString.call(value))

/** Returns true when the value is binary data, or has binary data at any depth. */
export const containsBytes = (value: unknown): boolean =>
  isBinary(value) || (isObjectOrArray(value) && Object.values(value).some(containsBytes))

/** Throws for binary data at any depth of a value that is sent as text, where it would be `{}`. */
export function rejectBytes(value: unknown, path: string): void {
  if (isBinary(value)) {
    throw new Error(`${path} is binary data: pass a string, or send it in a multipart body`)
  }
  if (isObjectOrArray(value)) {
    for (const [key, item] of listPresentEntries(value)) rejectBytes(item, `${path}.${key}`)
  }
}

/** A part of React Native's FormData: a `string`, or the properties of a file. */
interface NativePart {
  fieldName: string
  string?: string
  headers: object
}

/** Lists the entries of a form. React Native's FormData is not iterable. */
export function listFormEntries(form: FormData | URLSearchParams): [string, unknown][] {
  if (Symbol.iterator in form) return [...form]
  return (form as { getParts(): NativePart[] })
    .getParts()
    .map(({ fieldName, headers: _, ...part }) => [fieldName, part.string ?? part])
}

/** Returns the UTF-8 bytes of a text, each as one character. Jest's jsdom has no `TextEncoder`. */
export const toByteString = (text: string): string => percentDecodeBytes(encodeURIComponent(text))

/** Replaces each `%XX` with the one character that has that code. */
export const percentDecodeBytes = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))

const isComparedByKeys = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !(value instanceof Blob)

/** Returns the JSON form of a value that has one of its own, such as a Date. */
const unwrapJson = (value: unknown): unknown =>
  typeof (value as Date | undefined)?.toJSON === 'function' ? (value as Date).toJSON() : value

/** Compares two JSON values deeply, ignoring key order. Blobs are compared by identity. */
export function isEqual(first: unknown, second: unknown): boolean {
  const [a, b] = [unwrapJson(first), unwrapJson(second)]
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

/** The codec that decoded or encoded an object of `convert.formats`, and its value on the wire. */
export interface FormatSource {
  codec: Record<'decode' | 'encode', (value: unknown) => unknown>
  wire: unknown
}

/** Such an object may have only private fields, so this is how two of them are compared. */
export const formatSources: WeakMap<object, FormatSource> = /*#__PURE__*/ new WeakMap()
