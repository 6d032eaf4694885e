// Readers for successful responses whose declared type cannot be told from the Content-Type alone.

import { getOwn } from '../utils/values.js'
import { decodeText, decodeUtf8, getCharset, sniffByteOrderMark, tryDecodeUtf8 } from './charset.js'
import type { Reader } from './descriptor.js'
import { type JsonType, parseJsonOfType } from './json-types.js'
import { isJson, isText, stripMediaTypeParams } from './media-type.js'
import { getContentType, readBytes } from './response.js'

export const readBlob: Reader = (response) => response.blob()

/** XML names its own encoding, which applies if the Content-Type has none (RFC 7303, section 3.2). */
function findXmlEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 100))
  return /^<\?xml\s[^>]*\bencoding\s*=\s*["'](?!utf-16)([\w.-]+)/i.exec(start)?.[1]
}

function decodeBody(bytes: Uint8Array, type: string): string {
  if (!globalThis.TextDecoder) return decodeUtf8(bytes)
  const charset = getCharset(type) ?? (/xml/i.test(type) ? findXmlEncoding(bytes) : undefined)
  return decodeText(bytes, charset, isJson(type))
}

export const readText: Reader = async (response) =>
  globalThis.TextDecoder
    ? decodeBody(await readBytes(response), getContentType(response))
    : response.text()

/** The Blob of React Native, and that of jsdom, has no `arrayBuffer`. */
const readBlobBytes = async (blob: Blob): Promise<Uint8Array> =>
  blob.arrayBuffer ? new Uint8Array(await blob.arrayBuffer()) : readBytes(new Response(blob))

/** Whether a body is text by its label or by its bytes, so that decoding it destroys nothing. */
const isTextual = (bytes: Uint8Array, type: string): boolean =>
  isText(type) ||
  (isJson(type) && !bytes.includes(0)) ||
  (getCharset(type) ?? sniffByteOrderMark(bytes) ?? tryDecodeUtf8(bytes)) !== undefined

const HTML_DOCUMENT = /^\s*(?:<[!?][^>]*>\s*)*<(?:!doctype html|html)[\s>]/i

/**
 * Reads a response that is declared as a string in JSON or in any media type. Frameworks often send
 * such a string without quotes, so it is parsed only if its label and `jsonTypes` allow that.
 */
export const readString =
  (jsonTypes: JsonType[], allowsHtml = false): Reader =>
  async (response) => {
    const type = getContentType(response)
    const blob = await response.blob()
    const bytes = await readBlobBytes(blob)
    if (!isTextual(bytes, type)) return blob
    const text = decodeBody(bytes, type)
    if (!text && jsonTypes.includes('null')) return null
    // A page instead of JSON is a dev server's fallback or a login form, never the data.
    if (!allowsHtml && /html|json/i.test(type) && HTML_DOCUMENT.test(text)) {
      throw new SyntaxError('the response is an HTML page, not JSON')
    }
    return !type || isJson(type) ? parseJsonOfType(text, jsonTypes) : text
  }

/**
 * Reads a response that is declared as encoded bytes in any media type. It is a Blob, unless the
 * server did send the JSON or the text that the schema describes.
 */
export const readBlobOrEncoded =
  (jsonTypes: JsonType[]): Reader =>
  async (response) => {
    const type = getContentType(response)
    const blob = await response.blob()
    const isString = isText(type) && jsonTypes.includes('string')
    if (!isString && !isJson(type)) return blob
    const bytes = await readBlobBytes(blob)
    if (isJson(type)) return parseJsonOfType(decodeBody(bytes, type), jsonTypes, blob)
    return getCharset(type) ? decodeBody(bytes, type) : (tryDecodeUtf8(bytes) ?? blob)
  }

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
