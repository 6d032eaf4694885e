import type { Descriptor, Reader } from './descriptor.js'
import { isJson, isText } from './media.js'

const contentTypeOf = (response: Response): string => response.headers.get('content-type') ?? ''

export const readBlob: Reader = (response) => response.blob()

export async function readText(response: Response): Promise<string> {
  const bytes = await response.arrayBuffer()
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentTypeOf(response))?.[1]).decode(bytes)
  } catch {
    // The server named a charset that nobody knows.
    return new TextDecoder().decode(bytes)
  }
}

/** Reads a reply by its own status and media type. An empty one is null. */
export async function readBody(response: Response, descriptor: Descriptor): Promise<unknown> {
  const { status, ok } = response
  if (status === 204 || status === 304) return null
  const declared = descriptor.read?.[status] ?? descriptor.read?.[`${(status / 100) | 0}XX`]
  if (declared) return declared(response)

  const type = contentTypeOf(response)
  if (type && !isJson(type) && !isText(type)) {
    const blob = await response.blob()
    return blob.size ? blob : null
  }
  const text = await readText(response)
  // Servers mislabel JSON as text, so text is tried as JSON where nothing else is declared.
  const expectsJson = ok && !descriptor.accept && !descriptor.offers
  if (!text || (isText(type) && !expectsJson)) return text || null
  try {
    return JSON.parse(text)
  } catch (error) {
    // HTML in place of JSON is a dev server's fallback page or a login form, never the data.
    if (ok && (isJson(type) || type.includes('html'))) throw error
    return text
  }
}
