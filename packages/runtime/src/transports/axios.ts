import { isJson, isText } from '../http/media-type.js'
import { bodyFor } from '../http/response.js'
import { isBytes, presentEntries } from '../utils/values.js'

/** As much of an axios instance as is used, so that these types need no axios installed. */
export interface AxiosLike {
  request(config: object): Promise<unknown>
  defaults: { transformResponse?: unknown }
}

interface Reply {
  data: unknown
  status: number
  statusText?: string
  headers: object
}

interface Failure {
  isAxiosError?: boolean
  code?: string
  message?: string
  response?: unknown
}

type Transform = (this: object, data: unknown, headers: object, status: number) => unknown

/** The reply as it came, and the text that interceptors were given for its bytes. */
interface Received extends Reply {
  bytes: unknown
  text?: string
}

const STREAMS = /^[^,]*(event-stream|ndjson|jsonl|json-seq)[^,]*$/

const isReply = (value: unknown): value is Reply =>
  ['config', 'status', 'headers'].every((key) => key in Object(value))

const headersOf = (headers: object): Headers =>
  new Headers(
    presentEntries(headers).flatMap(([name, value]) =>
      [value].flat().map((item): [string, string] => [name, `${item}`]),
    ),
  )

/** The body as an app would have given it to axios, which is what interceptors expect. */
async function dataOf(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type') ?? ''
  const bytes = await request.arrayBuffer()
  if (bytes.byteLength === 0) return undefined
  if (!isJson(type) && !type.includes('urlencoded')) return bytes
  const text = new TextDecoder().decode(bytes)
  return isJson(type) && /^[[{]/.test(text) ? JSON.parse(text) : text
}

function receive(config: object, reply: Reply, transforms: Transform[]): Received {
  const { data: bytes, headers, status } = reply
  const type = headersOf(headers).get('content-type') ?? ''
  if (!isBytes(bytes) || !(isJson(type) || isText(type))) return { ...reply, bytes }
  const text = new TextDecoder().decode(bytes as ArrayBuffer)
  // axios parses JSON only where no type of response was asked for.
  const asUsual = { ...config, responseType: undefined }
  const data = (isJson(type) ? transforms : []).reduce<unknown>(
    (value, transform) => transform.call(asUsual, value, headers, status),
    text,
  )
  return { ...reply, data, bytes, text }
}

function responseOf({ data, status, statusText, headers: given }: Reply, received?: Received) {
  const headers = headersOf(given)
  const content = data === received?.text ? received?.bytes : data
  const isReady =
    isBytes(content) ||
    content instanceof ReadableStream ||
    (typeof content === 'string' && !isJson(headers.get('content-type') ?? ''))
  if (!isReady) {
    headers.set('content-type', 'application/json')
    headers.delete('content-length')
  }
  const body = isReady ? (content as BodyInit) : JSON.stringify(content)
  return new Response(bodyFor(status, body), { status, statusText, headers })
}

/** The error that fetch would have thrown. */
function asFetchError(error: Failure | undefined): unknown {
  const { code, message } = error ?? {}
  if (code === 'ERR_CANCELED' || message === 'Request aborted')
    return new DOMException(message, 'AbortError')
  const isTimeout = code === 'ETIMEDOUT' || code === 'ECONNABORTED'
  return isTimeout ? new DOMException(message, 'TimeoutError') : error
}

/** A `fetch` for the client that sends through an axios instance, and so through its interceptors. */
export const fromAxios =
  (instance: AxiosLike) =>
  async (request: Request): Promise<Response> => {
    const transforms = [instance.defaults.transformResponse ?? []].flat() as Transform[]
    let received: Received | undefined
    const transformResponse: Transform = function (data, headers, status) {
      received = receive(this, { data, headers, status }, transforms)
      return received.data
    }
    const config = {
      url: request.url,
      baseURL: '',
      method: request.method,
      // `false` keeps axios from labelling a request that has no body.
      headers: { 'content-type': false, ...Object.fromEntries(request.headers) },
      data: await dataOf(request),
      signal: request.signal,
      transformResponse,
      ...(request.credentials === 'include' && { withCredentials: true }),
      // Only this adapter gives a reply before its end, in a browser.
      ...(STREAMS.test(request.headers.get('accept') ?? '')
        ? { adapter: 'fetch', responseType: 'stream' }
        : { responseType: 'arraybuffer' }),
    }

    let result: unknown
    try {
      result = await instance.request(config)
    } catch (thrown) {
      const error = thrown as Failure | undefined
      const reply = isReply(error?.response) ? error.response : !error?.isAxiosError && received
      // An interceptor may have put an error of its own in the place of axios's.
      if (reply && reply.status >= 300) return responseOf(reply, received)
      throw asFetchError(error)
    }
    if (isReply(result)) return responseOf(result, received)
    // An interceptor has unwrapped the reply, or made good an error.
    const head = received && received.status < 300 ? received : { status: 200, headers: {} }
    return responseOf({ ...head, data: result }, received)
  }
