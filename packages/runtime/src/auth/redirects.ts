// On a redirect to another origin, `fetch` drops the Authorization header but keeps an API key's.
// So this follows redirects in its place: https://fetch.spec.whatwg.org/#http-redirect-fetch
import type { Descriptor } from '../http/descriptor.js'
import { bufferBody, getRequestOptions } from '../http/request.js'
import { cloneRequest, copyRequest } from '../http/request-copies.js'
import { type BoundDescriptor, createApiError } from '../http/send.js'

const MAX_REDIRECTS = 20
const REDIRECT_STATUSES = [301, 302, 303, 307, 308]
const STANDARD_CREDENTIAL_HEADERS = ['authorization', 'proxy-authorization', 'cookie']
const BODY_HEADERS = ['encoding', 'language', 'length', 'location', 'type']

/** Browsers and React Native do not show a script where a redirect leads. */
const canSeeRedirects = (): boolean => !globalThis.location && !globalThis.XMLHttpRequest

const listKeyHeaders = ({ auth = [] }: Descriptor): string[] =>
  auth
    .flatMap(Object.values)
    .filter(([location]) => location === 'header')
    .map(([, name]) => name.toLowerCase())
    .filter((name) => !STANDARD_CREDENTIAL_HEADERS.includes(name))

const changesToGet = ({ method }: Request, status: number): boolean =>
  status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST'

async function redirectRequest(
  request: Request,
  { status, headers: responseHeaders }: Response,
  keyHeaders: string[],
): Promise<Request> {
  const url = new URL(responseHeaders.get('location') as string, request.url)
  if (!/^https?:$/.test(url.protocol)) throw new TypeError('redirected to a URL that is not HTTP')
  const headers = new Headers(request.headers)
  if (url.origin !== new URL(request.url).origin) {
    for (const name of [...STANDARD_CREDENTIAL_HEADERS, ...keyHeaders]) headers.delete(name)
  }
  const options = { ...getRequestOptions(request), headers }
  if (!changesToGet(request, status)) {
    return new Request(url, { ...options, body: await bufferBody(request) })
  }
  for (const name of BODY_HEADERS) headers.delete(`content-${name}`)
  return new Request(url, { ...options, method: 'GET' })
}

/** Sends a request, and keeps the operation's API keys from following it to another origin. */
export async function sendWithinOrigin(
  descriptor: BoundDescriptor,
  signed: Request,
  next: (request: Request) => Promise<Response>,
): Promise<Response> {
  const keyHeaders = listKeyHeaders(descriptor).filter((name) => signed.headers.has(name))
  if (keyHeaders.length === 0 || signed.redirect !== 'follow' || !canSeeRedirects()) {
    return next(signed)
  }
  const fail = (cause: unknown): never => {
    throw createApiError(descriptor, 'network', { cause })
  }
  let request = copyRequest(signed, { redirect: 'manual' })
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await next(cloneRequest(request))
    if (!REDIRECT_STATUSES.includes(response.status) || !response.headers.has('location')) {
      return count > 0 ? Object.defineProperty(response, 'redirected', { value: true }) : response
    }
    response.body?.cancel().catch(() => {})
    request = await redirectRequest(request, response, keyHeaders).catch(fail)
  }
  return fail(new TypeError('too many redirects'))
}
