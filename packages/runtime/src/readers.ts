// For successes whose declared type is not what their Content-Type alone would give.
import type { Reader } from './descriptor.js'
import { essenceOf } from './media.js'
import { contentTypeOf } from './response.js'
import { own } from './values.js'

export const readBlob: Reader = (response) => response.blob()

export const readByStatus =
  (readers: Record<number, Reader>, other: Reader): Reader =>
  (response, request) =>
    (readers[response.status] ?? other)(response, request)

export const readByMediaType =
  (readers: Record<string, Reader>, other: Reader): Reader =>
  (response, request) =>
    (own(readers, essenceOf(contentTypeOf(response))) ?? other)(response, request)
