import type { ClientConfig } from '../http/client.js'
import { toResponseBody } from '../http/response.js'
import type { Transport } from '../http/send.js'

/** In bytes of the request's body. */
export interface Progress {
  loaded: number
  total: number
}

type Report = (loaded: number) => void

const CHUNK_BYTES = 65_536

function xhrToResponse(xhr: XMLHttpRequest): Response {
  const { status, statusText } = xhr
  const headers = [...xhr.getAllResponseHeaders().matchAll(/^([^:\s]+): ?(.*)/gm)].map(
    ([, name = '', value = '']): [string, string] => [name, value],
  )
  return new Response(toResponseBody(status, xhr.response), { status, statusText, headers })
}

/** A browser's fetch streams a body only over HTTP/2, and only in some browsers. */
const sendByXhr = (request: Request, body: Blob, report: Report): Promise<Response> =>
  new Promise<XMLHttpRequest>((resolve, reject) => {
    const { signal } = request
    signal.throwIfAborted()
    const xhr = new XMLHttpRequest()
    const abort = () => xhr.abort()
    xhr.open(request.method, request.url)
    xhr.responseType = 'blob'
    xhr.withCredentials = request.credentials === 'include'
    for (const [name, value] of request.headers) xhr.setRequestHeader(name, value)
    xhr.upload.onprogress = ({ loaded }) => report(loaded)
    xhr.onload = () => resolve(xhr)
    xhr.onerror = () => reject(new TypeError('Failed to fetch'))
    xhr.onabort = () => reject(signal.reason ?? new DOMException('Aborted', 'AbortError'))
    xhr.onloadend = () => signal.removeEventListener('abort', abort)
    signal.addEventListener('abort', abort)
    xhr.send(body)
  }).then(xhrToResponse)

function sendAsStream(request: Request, body: Blob, report: Report, init?: RequestInit) {
  let loaded = 0
  const source: UnderlyingDefaultSource<Uint8Array> = {
    // Asking for a chunk is the sign that those before it have gone.
    async pull(controller) {
      if (loaded > 0) report(loaded)
      if (loaded === body.size) return controller.close()
      const chunk = await body.slice(loaded, loaded + CHUNK_BYTES).arrayBuffer()
      loaded += chunk.byteLength
      controller.enqueue(new Uint8Array(chunk))
    },
  }
  const headers = new Headers(request.headers)
  // Storage services refuse a body of unknown length.
  headers.set('content-length', `${body.size}`)
  const stream = new ReadableStream(source, { highWaterMark: 0 })
  return fetch(request, { ...init, headers, body: stream, duplex: 'half' } as RequestInit)
}

type ProgressFetch = (request: Request, init?: RequestInit) => Promise<Response>

const createProgressFetch =
  (onProgress: (progress: Progress) => void, mock?: ClientConfig['fetch']): ProgressFetch =>
  async (request, init) => {
    if (/^(GET|HEAD)$/.test(request.method)) return (mock ?? fetch)(request, init)
    const body = await request.blob()
    const report: Report = (loaded) => onProgress({ loaded, total: body.size })
    if (mock) {
      report(body.size)
      return mock(new Request(request, { body }), init)
    }
    if (body.size === 0) return fetch(request, { ...init, body })
    report(0)
    if (typeof XMLHttpRequest === 'undefined') return sendAsStream(request, body, report, init)
    if (request.credentials !== 'omit' && request.redirect === 'follow')
      return sendByXhr(request, body, report)
    // XMLHttpRequest would send the page's cookies and follow redirects, whatever was asked.
    const response = await fetch(request, { ...init, body })
    report(body.size)
    return response
  }

/** Call options that report how much of the request's body has been sent. */
export function withProgress(onProgress: (progress: Progress) => void): { fetch: ProgressFetch } {
  // An upload must not reach the real server from an app whose other calls are mocked.
  const over: Transport['over'] = (clientFetch) =>
    clientFetch && 'isMock' in clientFetch
      ? createProgressFetch(onProgress, clientFetch)
      : undefined
  return { fetch: Object.assign(createProgressFetch(onProgress), { over }) }
}
