import type { ClientConfig } from '../http/client.js'
import { getPolyfillBody } from '../http/request.js'
import { toResponseBody } from '../http/response.js'
import type { Transport } from '../http/send.js'
import { getAbortReason, throwIfAborted } from '../utils/abort.js'
import { isBinary } from '../utils/values.js'

/** How much of a request body has been sent. */
export interface Progress {
  /** The number of bytes sent so far. It starts again at 0 when the request is retried. */
  loaded: number
  /** The size of the entire request body, in bytes. */
  total: number
}

type Report = (loaded: number, total?: number) => void

const CHUNK_BYTES = 65_536

function xhrToResponse(xhr: XMLHttpRequest): Response {
  const { status, statusText } = xhr
  const headers = [...xhr.getAllResponseHeaders().matchAll(/^([^:\s]+): ?(.*)/gm)].map(
    ([, name = '', value = '']): [string, string] => [name, value],
  )
  return new Response(toResponseBody(status, xhr.response), { status, statusText, headers })
}

/** Browsers use XHR, because fetch can stream a body only over HTTP/2, and only in some of them. */
const sendByXhr = (
  request: Request,
  body: XMLHttpRequestBodyInit,
  report: Report,
): Promise<Response> =>
  new Promise<XMLHttpRequest>((resolve, reject) => {
    const { signal } = request
    throwIfAborted(signal)
    const xhr = new XMLHttpRequest()
    const abort = () => xhr.abort()
    xhr.open(request.method, request.url)
    xhr.responseType = 'blob'
    // React Native sends cookies by default, and `false` would turn them off.
    if (request.credentials === 'include') xhr.withCredentials = true
    for (const [name, value] of request.headers) xhr.setRequestHeader(name, value)
    xhr.upload.onprogress = ({ loaded, total }) => report(loaded, total)
    xhr.onload = () => resolve(xhr)
    xhr.onerror = () => reject(new TypeError('Failed to fetch'))
    xhr.onabort = () => reject(getAbortReason(signal))
    xhr.onloadend = () => signal.removeEventListener('abort', abort)
    signal.addEventListener('abort', abort)
    xhr.send(body)
  }).then(xhrToResponse)

/** Sends the body as a stream and counts its chunks, where there is no XMLHttpRequest. */
function sendAsStream(request: Request, body: Blob, report: Report, init?: RequestInit) {
  let loaded = 0
  const source: UnderlyingDefaultSource<Uint8Array> = {
    // When fetch asks for another chunk, the earlier ones have been sent.
    async pull(controller) {
      if (loaded > 0) report(loaded)
      if (loaded === body.size) return controller.close()
      const chunk = await body.slice(loaded, loaded + CHUNK_BYTES).arrayBuffer()
      loaded += chunk.byteLength
      controller.enqueue(new Uint8Array(chunk))
    },
  }
  const headers = new Headers(request.headers)
  // Storage services reject a body of unknown length.
  headers.set('content-length', `${body.size}`)
  const stream = new ReadableStream(source, { highWaterMark: 0 })
  return fetch(request, { ...init, headers, body: stream, duplex: 'half' } as RequestInit)
}

/** A `fetch` that reports upload progress. */
export type ProgressFetch = (request: Request, init?: RequestInit) => Promise<Response>

const createProgressFetch =
  (onProgress: (progress: Progress) => void, mock?: ClientConfig['fetch']): ProgressFetch =>
  async (request, init) => {
    if (/^(GET|HEAD)$/.test(request.method)) return (mock ?? fetch)(request, init)
    const polyfillBody = getPolyfillBody(request) as XMLHttpRequestBodyInit
    // React Native makes no Blob of such a body, so only its XMLHttpRequest can tell the size.
    if (isBinary(polyfillBody) && !(polyfillBody instanceof Blob)) {
      if (mock || request.credentials === 'omit') return (mock ?? fetch)(request, init)
      return sendByXhr(request, polyfillBody, (loaded, total = 0) => onProgress({ loaded, total }))
    }
    const body = await request.blob()
    const report: Report = (loaded) => onProgress({ loaded, total: body.size })
    if (mock) {
      report(body.size)
      return mock(new Request(request, { body }), init)
    }
    if (body.size === 0) return fetch(request, { ...init, body })
    report(0)
    if (typeof XMLHttpRequest === 'undefined') return sendAsStream(request, body, report, init)
    if (request.credentials !== 'omit' && (request.redirect ?? 'follow') === 'follow') {
      return sendByXhr(request, body, report)
    }
    // XMLHttpRequest always sends cookies and follows redirects, so use fetch and report the end.
    const response = await fetch(request, { ...init, body })
    report(body.size)
    return response
  }

/**
 * Returns per-request options that report upload progress. Pass them as an operation's second
 * argument, or as a hook's `request` option. Middleware and `auth` still apply, but the client's
 * own `fetch` is not used, unless it is `mockFetch`.
 *
 * @example
 * ```ts
 * await uploadPhoto(
 *   { path: { id: 7 }, body: { photo } },
 *   withProgress(({ loaded, total }) => console.log(loaded / total)),
 * )
 * ```
 */
export function withProgress(onProgress: (progress: Progress) => void): { fetch: ProgressFetch } {
  // When the client is mocked, an upload must go to the mock too, not to the real server.
  const over: Transport['over'] = (clientFetch) =>
    clientFetch && 'isMock' in clientFetch
      ? createProgressFetch(onProgress, clientFetch)
      : undefined
  return { fetch: Object.assign(createProgressFetch(onProgress), { over }) }
}
