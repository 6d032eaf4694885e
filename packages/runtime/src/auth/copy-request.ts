const COPIED_OPTIONS = [
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'method',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
] as const

/** Returns the options that `new Request` loses when it is given another URL or any option. */
export const getRequestOptions = (request: Request): RequestInit =>
  Object.fromEntries(COPIED_OPTIONS.map((name) => [name, request[name]]))

/** Buffers a body for a request to another URL, because not every `fetch` can send a stream. */
export async function bufferBody(request: Request): Promise<ArrayBuffer | null> {
  const bytes = await request.arrayBuffer()
  return bytes.byteLength > 0 ? bytes : null
}
