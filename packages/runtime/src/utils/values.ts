/** An object whose members are not known yet, such as parameters by their wire names. */
export type Values = Record<string, unknown>

/** Null and undefined are left out of a request; 0, false and '' are values. */
export const isPresent = (value: unknown): boolean => value != null

export const presentEntries = (values: object | undefined): [string, unknown][] =>
  Object.entries(values ?? {}).filter((entry) => isPresent(entry[1]))

/** A parameter may be called `constructor`, so inherited members must not count. */
export const own = <T>(record: Record<string, T> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined

/** True for arrays and objects, but not for values such as a Date that stand for one text. */
export const isObjectOrArray = (value: unknown): value is Values =>
  Object(value) === value && typeof (value as Date).toJSON !== 'function'

/** True for an object with members that is no array. */
export const isRecord = (value: unknown): value is Values =>
  isObjectOrArray(value) && !Array.isArray(value)

export const toText = (value: unknown): string =>
  isObjectOrArray(value) ? JSON.stringify(value) : `${(value as Date).toJSON?.() ?? value}`

/** An array's items, or the value alone. */
export const toPresentItems = (value: unknown): unknown[] => [value].flat().filter(isPresent)

/** An array's items, an object's names and values in turn, or the value alone. */
export const flatten = (value: unknown): unknown[] =>
  toPresentItems(isRecord(value) ? presentEntries(value).flat() : value)

export const percentEncode = (text: string): string =>
  // RFC 3986 reserves five characters that encodeURIComponent lets through.
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )

export const verbatim = (text: string): string => text

export const valueAt = (root: unknown, path: string[]): unknown =>
  path.reduce((value, name) => own((value ?? undefined) as Values | undefined, name), root)

export const isBytes = (value: unknown): value is BlobPart =>
  value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value)

export const containsBytes = (value: unknown): boolean =>
  isBytes(value) || (isObjectOrArray(value) && Object.values(value).some(containsBytes))
