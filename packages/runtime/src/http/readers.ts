// Readers for successful responses whose declared type cannot be told from the Content-Type alone.

import { getOwn } from '../utils/values.js'
import type { Reader } from './descriptor.js'
import { stripMediaTypeParams } from './media-type.js'
import { getContentType } from './response.js'

export const readBlob: Reader = (response) => response.blob()

/** Chooses a reader by the response's status. */
export const readByStatus =
  (readers: Record<number, Reader>, fallback: Reader): Reader =>
  (response, request) =>
    (readers[response.status] ?? fallback)(response, request)

/** Chooses a reader by the response's media type. */
export const readByMediaType =
  (readers: Record<string, Reader>, fallback: Reader): Reader =>
  (response, request) =>
    (getOwn(readers, stripMediaTypeParams(getContentType(response))) ?? fallback)(response, request)
