import { containsBytes, isBytes, own, toText } from '../../utils/values.js'
import type { BodyEncoder } from '../descriptor.js'
import { stripMediaTypeParams } from '../media-type.js'

export const jsonBody =
  (contentType: string): BodyEncoder =>
  (value) => [JSON.stringify(value), contentType]

export const textBody =
  (contentType: string): BodyEncoder =>
  (value) => [toText(value ?? ''), contentType]

/** Without a media type, a Blob brings its own. */
export const binaryBody =
  (contentType?: string): BodyEncoder =>
  (value) => [
    value as BodyInit,
    contentType ?? ((value as Blob).type || 'application/octet-stream'),
  ]

/** A JSON text per line. `application/json-seq` also puts a mark before each. */
export const linesBody =
  (contentType: string, prefix = ''): BodyEncoder =>
  (items) => [
    (items as unknown[]).map((item) => `${prefix}${JSON.stringify(item)}\n`).join(''),
    contentType,
  ]

/** The media type that a value names by being what it is. */
function inferMediaType(value: unknown): string {
  if (isBytes(value)) return stripMediaTypeParams((value as Partial<Blob>).type ?? '')
  if (value instanceof FormData || containsBytes(value)) return 'multipart/form-data'
  return value instanceof URLSearchParams ? 'application/x-www-form-urlencoded' : ''
}

/**
 * Picks the encoder that the call names, or else the one that the value does, or else the first.
 * `ready` lists the media types that take a Blob or a ready form.
 */
export const bodyByMediaType =
  (encoders: Record<string, BodyEncoder>, rawMediaTypes: string[] = []): BodyEncoder =>
  (value, mediaType = '') => {
    const type = inferMediaType(value)
    const matchingType = [type, type.replace(/\/.*/, '/*'), type && '*/*']
      .map((range) => rawMediaTypes.find((offered) => stripMediaTypeParams(offered) === range))
      .find(Boolean)
    const encode = own(encoders, mediaType) ?? own(encoders, matchingType ?? '')
    return (encode ?? (Object.values(encoders)[0] as BodyEncoder))(value)
  }
