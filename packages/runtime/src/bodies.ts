import type { BodyEncoder, PairStyle } from './descriptor.js'
import { formQuerystring } from './styles.js'
import { own, toText } from './values.js'

export const jsonBody =
  (contentType: string): BodyEncoder =>
  (value) => [JSON.stringify(value), contentType]

export const textBody =
  (contentType: string): BodyEncoder =>
  (value) => [toText(value), contentType]

/** Without a media type, a Blob brings its own. */
export const binaryBody =
  (contentType?: string): BodyEncoder =>
  (value) => [
    value as BodyInit,
    contentType ?? ((value as Blob).type || 'application/octet-stream'),
  ]

/** A JSON text per line. `application/json-seq` also puts a mark before each. */
export const linesBody =
  (contentType: string, mark = ''): BodyEncoder =>
  (items) => [
    (items as unknown[]).map((item) => `${mark}${JSON.stringify(item)}\n`).join(''),
    contentType,
  ]

export const formBody =
  (styles?: Record<string, PairStyle>): BodyEncoder =>
  (value) => [
    value instanceof URLSearchParams ? value.toString() : formQuerystring(styles)(value),
    'application/x-www-form-urlencoded',
  ]

/** Picks the encoder that the call names, or else the first. */
export const bodyByMediaType =
  (encoders: Record<string, BodyEncoder>): BodyEncoder =>
  (value, mediaType) => {
    const named = value instanceof FormData ? 'multipart/form-data' : mediaType
    const encode = own(encoders, named ?? '') ?? (Object.values(encoders)[0] as BodyEncoder)
    return encode(value)
  }
