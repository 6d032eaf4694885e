// For successes whose declared type is not what their Content-Type alone would give.

import { own } from '../utils/values.js'
import type { Reader } from './descriptor.js'
import { stripMediaTypeParams } from './media-type.js'
import { getContentType } from './response.js'

export const readBlob: Reader = (response) => response.blob()

export const readByStatus =
  (readers: Record<number, Reader>, other: Reader): Reader =>
  (response, request) =>
    (readers[response.status] ?? other)(response, request)

export const readByMediaType =
  (readers: Record<string, Reader>, other: Reader): Reader =>
  (response, request) =>
    (own(readers, stripMediaTypeParams(getContentType(response))) ?? other)(response, request)
