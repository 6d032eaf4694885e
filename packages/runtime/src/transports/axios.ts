import { isJson, isText } from '../http/media-type.js'
import { toResponseBody } from '../http/response.js'
import { isBytes, presentEntries } from '../utils/values.js'

/** As much of an axios instance as is used, so that these types need no axios installed. */
export interface AxiosLike {
  request(config: object): Promise<unknown>
  defaults: { transformResponse?: unknown }
}

interface AxiosResponseLike {
  data: unknown
  status: number
  statusText?: string
  headers: object
}

interface AxiosErrorLike {
  isAxiosError?: boolean
  code?: string
  message?: string
  response?: unknown
}

type ResponseTransform = (this: object, data: unknown, headers: object, status: number) => unknown

/** The reply as it came, and the text that interceptors were given for its bytes. */
interface ReceivedResponse extends AxiosResponseLike {
  bytes: unknown
  text?: string
}

const STREAM_MEDIA_TYPE = /^[^,]*(event-stream|ndjson|jsonl|json-seq)[^,]*$/

const isAxiosResponse = (value: unknown): value is AxiosResponseLike =>
  ['config', 'status', 'headers'].every((key) => key in Object(value))

const toFetchHeaders = (headers: object): Headers =>
  new Headers(
    presentEntries(headers).flatMap(([name, value]) =>
      [value].flat().map((item): [string, string] => [name, `${item}`]),
    ),
  )

/** The body as an app would have given it to axios, which is what interceptors expect. */
async function toAxiosData(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type') ?? ''
  const bytes = await request.arrayBuffer()
  if (bytes.byteLength === 0) return undefined
  if (!isJson(type) && !type.includes('urlencoded')) return bytes
  const text = new TextDecoder().decode(bytes)
  return isJson(type) && /^[[{]/.test(text) ? JSON.parse(text) : text
}

function decodeResponse(
  config: object,
  reply: AxiosResponseLike,
  transforms: ResponseTransform[],
): ReceivedResponse {
  const { data: bytes, headers, status } = reply
  const type = toFetchHeaders(headers).get('content-type') ?? ''
  if (!isBytes(bytes) || !(isJson(type) || isText(type))) return { ...reply, bytes }
  const text = new TextDecoder().decode(bytes as ArrayBuffer)
  // axios parses JSON only where no type of response was asked for.
  const defaultConfig = { ...config, responseType: undefined }
  const data = (isJson(type) ? transforms : []).reduce<unknown>(
    (value, transform) => transform.call(defaultConfig, value, headers, status),
    text,
  )
  return { ...reply, data, bytes, text }
}

function toFetchResponse(
  { data, status, statusText, headers: axiosHeaders }: AxiosResponseLike,
  received?: ReceivedResponse,
) {
  const headers = toFetchHeaders(axiosHeaders)
  const content = data === received?.text ? received?.bytes : data
  const isSerialized =
    isBytes(content) ||
    content instanceof ReadableStream ||
    (typeof content === 'string' && !isJson(headers.get('content-type') ?? ''))
  if (!isSerialized) {
    headers.set('content-type', 'application/json')
    headers.delete('content-length')
  }
  const body = isSerialized ? (content as BodyInit) : JSON.stringify(content)
  return new Response(toResponseBody(status, body), { status, statusText, headers })
}

/** The error that fetch would have thrown. */
function toFetchError(error: AxiosErrorLike | undefined): unknown {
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
    const transforms = [instance.defaults.transformResponse ?? []].flat() as ResponseTransform[]
    let received: ReceivedResponse | undefined
    const transformResponse: ResponseTransform = function (data, headers, status) {
      received = decodeResponse(this, { data, headers, status }, transforms)
      return received.data
    }
    const config = {
      url: request.url,
      baseURL: '',
      method: request.method,
      // `false` keeps axios from labelling a request that has no body.
      headers: { 'content-type': false, ...Object.fromEntries(request.headers) },
      data: await toAxiosData(request),
      signal: request.signal,
      transformResponse,
      ...(request.credentials === 'include' && { withCredentials: true }),
      // Only this adapter gives a reply before its end, in a browser.
      ...(STREAM_MEDIA_TYPE.test(request.headers.get('accept') ?? '')
        ? { adapter: 'fetch', responseType: 'stream' }
        : { responseType: 'arraybuffer' }),
    }

    let result: unknown
    try {
      result = await instance.request(config)
    } catch (thrown) {
      const error = thrown as AxiosErrorLike | undefined
      const reply = isAxiosResponse(error?.response)
        ? error.response
        : !error?.isAxiosError && received
      // An interceptor may have put an error of its own in the place of axios's.
      if (reply && reply.status >= 300) return toFetchResponse(reply, received)
      throw toFetchError(error)
    }
    if (isAxiosResponse(result)) return toFetchResponse(result, received)
    // An interceptor has unwrapped the reply, or made good an error.
    const head = received && received.status < 300 ? received : { status: 200, headers: {} }
    return toFetchResponse({ ...head, data: result }, received)
  }
