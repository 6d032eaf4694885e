import { stringifyJson } from '../../utils/json.js'
import { containsBytes, getOwn, isBinary, isBytes, stringifyValue } from '../../utils/values.js'
import type { BodyEncoder } from '../descriptor.js'
import { stripMediaTypeParams } from '../media-type.js'

export const jsonBody =
  (contentType: string): BodyEncoder =>
  (value) => [stringifyJson(value), contentType]

/** Sends text. A file that holds the text is sent as its bytes. */
export const textBody =
  (contentType: string): BodyEncoder =>
  (value) => [isBytes(value) ? value : stringifyValue(value ?? ''), contentType]

/** Sends binary data unchanged. Without a `contentType`, a Blob's own type is used. */
export const binaryBody =
  (contentType?: string): BodyEncoder =>
  (value) => {
    // fetch would send `{ file }` as the text `[object Object]`.
    if (!isBinary(value) && containsBytes(value)) {
      throw new Error('body has a nested file: pass the file itself as the body')
    }
    return [value as BodyInit, contentType ?? ((value as Blob).type || 'application/octet-stream')]
  }

/** Sends one JSON value per line. `application/json-seq` also puts a prefix before each value. */
export const linesBody =
  (contentType: string, prefix = ''): BodyEncoder =>
  (items) =>
    textBody(contentType)(
      isBinary(items)
        ? items
        : (items as unknown[]).map((item) => `${prefix}${stringifyJson(item)}\n`).join(''),
    )

/** Returns the media type that a value implies, such as multipart for FormData, or else ''. */
function inferMediaType(value: unknown): string {
  const isFile = isBytes(value) || (isBinary(value) && 'uri' in (value as object))
  if (isFile) return stripMediaTypeParams((value as Partial<Blob>).type ?? '')
  if (containsBytes(value)) return 'multipart/form-data'
  return value instanceof URLSearchParams ? 'application/x-www-form-urlencoded' : ''
}

/**
 * Chooses an encoder by the call's `mediaType`, or else by the value's own media type, or else
 * takes the first. `rawMediaTypes` are those that accept a Blob, FormData or URLSearchParams.
 */
export const bodyByMediaType =
  (encoders: Record<string, BodyEncoder>, rawMediaTypes: string[] = []): BodyEncoder =>
  (value, mediaType = '') => {
    const type = inferMediaType(value)
    const matchingType = [type, type.replace(/\/.*/, '/*'), type && '*/*']
      .map((range) => rawMediaTypes.find((offered) => stripMediaTypeParams(offered) === range))
      .find(Boolean)
    const encode = getOwn(encoders, mediaType) ?? getOwn(encoders, matchingType ?? '')
    return (encode ?? (Object.values(encoders)[0] as BodyEncoder))(value)
  }
