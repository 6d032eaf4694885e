import { parseJson } from '../utils/json.js'
import { decodeText, getCharset } from './charset.js'
import type { Reader } from './descriptor.js'
import { isJson, isText } from './media-type.js'

export const getContentType = (response: Pick<Response, 'headers'>): string =>
  response.headers.get('content-type') ?? ''

export const readBytes = async (response: Response): Promise<Uint8Array> =>
  new Uint8Array(await response.arrayBuffer())

/** Reads a body as JSON, a string or a Blob, by its Content-Type. Returns null when it is empty. */
export const readBody: Reader = async (response, request) => {
  const type = getContentType(response)
  if (type && !isJson(type) && !isText(type)) {
    const blob = await response.blob()
    return blob.size ? blob : null
  }
  // Some servers label JSON as text, so try to parse text when the request accepted only JSON.
  const expectsJson = response.ok && request.headers.get('accept')?.split(',').every(isJson)
  const mayBeJson = expectsJson || !isText(type)
  // Jest's jsdom and React Native have no `TextDecoder`.
  const text = globalThis.TextDecoder
    ? decodeText(await readBytes(response), getCharset(type), mayBeJson)
    : await response.text()
  if (!text || !mayBeJson) return text || null
  try {
    return parseJson(text)
  } catch (error) {
    // HTML instead of JSON is a dev server's fallback page or a login form, never the data.
    if (response.ok && (isJson(type) || /html/.test(type))) throw error
    return text
  }
}

/** Drops the body for the statuses with which `new Response` throws even on an empty body. */
export const toResponseBody = (status: number, body: BodyInit | null): BodyInit | null =>
  [204, 205, 304].includes(status) ? null : body

/** Finds what the spec declares for a status: by its code, by its range, or as the default. */
export const findByStatus = <Value>(
  byStatus: Record<string, Value> | undefined,
  status: number,
): Value | undefined =>
  byStatus?.[status] ?? byStatus?.[`${Math.floor(status / 100)}XX`] ?? byStatus?.default
