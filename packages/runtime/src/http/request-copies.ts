import { bufferBody, getRequestOptions } from './request.js'

/** The options of `new Request`. A stream needs `duplex`, which TypeScript's DOM types lack. */
type RequestChanges = RequestInit & { duplex?: 'half' }

/**
 * Consumes a request's body, and returns it in the form that another request should be given. A
 * stream stays unread. Anything else becomes a Blob, which has a length and survives a redirect.
 */
export function takeBody(request: Request): Promise<Blob> | Request['body'] {
  try {
    // Only a streamed body makes this throw: https://fetch.spec.whatwg.org/#dom-request
    const copy = new Request(request, { method: 'POST', mode: 'no-cors' })
    return (copy.body ? copy : request).blob()
  } catch {
    return request.body
  }
}

/** Copies a request with some changes. The copy takes over the body. */
export function copyRequest(request: Request, changes: RequestChanges): Request {
  // The edge runtime of Next.js 15 takes only the URL from a request, so pass the rest explicitly.
  const options = { ...getRequestOptions(request), headers: request.headers, ...changes }
  const copy = new Request(request, options)
  if (copy.body || !request.body) return copy
  return new Request(request, { ...options, body: request.body, duplex: 'half' } as RequestChanges)
}

/** Copies a request to another URL. Unlike `new Request(url, request)`, it streams only a stream. */
export async function moveRequest(
  request: Request,
  url: URL | string,
  headers: Headers,
): Promise<Request> {
  // Firefox and React Native have no `request.body`, even for a request with a body.
  const body = await (request.body ? takeBody(request) : bufferBody(request))
  const options: RequestChanges = { ...getRequestOptions(request), headers, body, duplex: 'half' }
  return new Request(url, options)
}

/**
 * Clones a request, so that it can be sent again. In Node, a plain `request.clone()` stops following
 * the original's signal at the next garbage collection, so the signal is passed explicitly.
 */
export const cloneRequest = (request: Request): Request =>
  copyRequest(request.clone(), { signal: request.signal })
