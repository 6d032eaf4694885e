import type { Reader } from './descriptor.js'
import { isJson, isText } from './media-type.js'

export const getContentType = (response: Response): string =>
  response.headers.get('content-type') ?? ''

export async function readText(response: Response): Promise<string> {
  const bytes = await response.arrayBuffer()
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(getContentType(response))?.[1]).decode(bytes)
  } catch {
    // The server named a charset that nobody knows.
    return new TextDecoder().decode(bytes)
  }
}

/** Reads a reply by its own media type. An empty one is null. */
export const readBody: Reader = async (response, request) => {
  const type = getContentType(response)
  if (type && !isJson(type) && !isText(type)) {
    const blob = await response.blob()
    return blob.size ? blob : null
  }
  const text = await readText(response)
  // Servers mislabel JSON as text, so text is tried as JSON where nothing else was asked for.
  const expectsJson = response.ok && request.headers.get('accept')?.split(',').every(isJson)
  if (!text || (isText(type) && !expectsJson)) return text || null
  try {
    return JSON.parse(text)
  } catch (error) {
    // HTML in place of JSON is a dev server's fallback page or a login form, never the data.
    if (response.ok && (isJson(type) || /html/.test(type))) throw error
    return text
  }
}

/** `new Response` refuses even an empty body with these statuses. */
export const toResponseBody = (status: number, body: BodyInit | null): BodyInit | null =>
  [204, 205, 304].includes(status) ? null : body
