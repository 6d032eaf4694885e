import { decodeUtf8 } from '../http/charset.js'
import { isJson, isText } from '../http/media-type.js'
import { getPolyfillBody } from '../http/request.js'
import { toResponseBody } from '../http/response.js'
import { createNamedError } from '../utils/abort.js'
import { protectIntegers, restoreIntegers } from '../utils/json.js'
import { isBinary, isBytes, listPresentEntries } from '../utils/values.js'

/** The parts of an axios instance that `fromAxios` uses, so these types work without axios. */
export interface AxiosLike {
  /** Sends a request through the instance's interceptors. */
  request(config: object): Promise<unknown>
  /** The instance's default config. */
  defaults: { transformRequest?: unknown; transformResponse?: unknown }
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

/**
 * A response with its original bytes, and the string that they were decoded to for interceptors.
 */
interface ReceivedResponse extends AxiosResponseLike {
  bytes: unknown
  text?: string
}

const STREAM_MEDIA_TYPE = /^[^,]*(event-stream|ndjson|jsonl|json-seq)[^,]*$/

const isAxiosResponse = (value: unknown): value is AxiosResponseLike =>
  ['config', 'status', 'headers'].every((key) => key in Object(value))

const toFetchHeaders = (headers: object): Headers =>
  new Headers(
    listPresentEntries(headers).flatMap(([name, value]) =>
      [value].flat().map((item): [string, string] => [name, `${item}`]),
    ),
  )

/** Decodes UTF-8 as axios does, which replaces an invalid byte. */
const decodeLoosely = (bytes: ArrayBuffer): string =>
  globalThis.TextDecoder ? new TextDecoder().decode(bytes) : decodeUtf8(new Uint8Array(bytes))

/** Returns the body as an app would pass it to axios, which is what interceptors expect. */
async function toAxiosData(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type') ?? ''
  const polyfillBody = getPolyfillBody(request)
  if (isBinary(polyfillBody) && !isBytes(polyfillBody)) return polyfillBody
  const bytes = await request.arrayBuffer()
  if (bytes.byteLength === 0) return undefined
  if (!isJson(type) && !type.includes('urlencoded')) return bytes
  const text = decodeLoosely(bytes)
  return isJson(type) && /^[[{]/.test(text) ? JSON.parse(protectIntegers(text)) : text
}

const restoreInText = (data: unknown): unknown =>
  typeof data === 'string' ? restoreIntegers(data) : data

/** Decodes a text or JSON body, so that interceptors see what axios would normally give them. */
function decodeResponse(
  config: object,
  response: AxiosResponseLike,
  transforms: ResponseTransform[],
): ReceivedResponse {
  const { data: bytes, headers, status } = response
  const type = toFetchHeaders(headers).get('content-type') ?? ''
  if (!isBytes(bytes) || !(isJson(type) || isText(type))) return { ...response, bytes }
  const text = decodeLoosely(bytes as ArrayBuffer)
  // axios parses JSON only when no `responseType` is set.
  const defaultConfig = { ...config, responseType: undefined }
  const data = (isJson(type) ? transforms : []).reduce<unknown>(
    (value, transform) => transform.call(defaultConfig, value, headers, status),
    isJson(type) && transforms.length > 0 ? protectIntegers(text) : text,
  )
  return { ...response, data, bytes, text }
}

/** Converts an axios response. Text that no interceptor changed keeps its original bytes. */
function toFetchResponse(
  { data, status, statusText, headers: axiosHeaders }: AxiosResponseLike,
  received?: ReceivedResponse,
) {
  const headers = toFetchHeaders(axiosHeaders)
  const isUnchanged = data !== undefined && data === received?.text
  // Without `TextDecoder` the body is read with `text()`, which whatwg-fetch gets wrong for bytes.
  const content = isUnchanged && globalThis.TextDecoder ? received?.bytes : data
  const isSerialized =
    isUnchanged ||
    isBinary(content) ||
    (typeof content === 'string' && !isJson(headers.get('content-type') ?? ''))
  if (!isSerialized) {
    headers.set('content-type', 'application/json')
    headers.delete('content-length')
  }
  const body = isSerialized
    ? (content as BodyInit)
    : restoreIntegers(JSON.stringify(content) ?? '') || null
  return new Response(toResponseBody(status, body), { status, statusText, headers })
}

/** Converts an axios abort or timeout to the error that `fetch` would have thrown. */
function toFetchError(error: AxiosErrorLike | undefined): unknown {
  const { code, message } = error ?? {}
  if (code === 'ERR_CANCELED' || message === 'Request aborted') {
    return createNamedError('AbortError', message)
  }
  const isTimeout = code === 'ETIMEDOUT' || code === 'ECONNABORTED'
  return isTimeout ? createNamedError('TimeoutError', message) : error
}

/**
 * Creates a `fetch` for the client that sends through an axios instance and its interceptors. The
 * URL comes from the client's `baseUrl`, not from the instance's `baseURL`.
 *
 * @example
 * ```ts
 * const instance = axios.create({ timeout: 10_000 })
 * client.configure({ fetch: fromAxios(instance) })
 * ```
 */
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
      // `false` keeps axios from adding a Content-Type to a request that has no body.
      headers: { 'content-type': false, ...Object.fromEntries(request.headers) },
      data: await toAxiosData(request),
      signal: request.signal,
      transformRequest: [...[instance.defaults.transformRequest ?? []].flat(), restoreInText],
      transformResponse,
      ...(request.credentials === 'include' && { withCredentials: true }),
      ...(request.redirect === 'manual' && { maxRedirects: 0 }),
      // In a browser, only the fetch adapter can return a response before its body ends.
      ...(STREAM_MEDIA_TYPE.test(request.headers.get('accept') ?? '')
        ? { adapter: 'fetch', responseType: 'stream' }
        : { responseType: 'arraybuffer' }),
    }

    let result: unknown
    try {
      result = await instance.request(config)
    } catch (thrown) {
      const error = thrown as AxiosErrorLike | undefined
      const response = isAxiosResponse(error?.response)
        ? error.response
        : !error?.isAxiosError && received
      // An interceptor may have replaced the axios error with its own.
      if (response && response.status >= 300) return toFetchResponse(response, received)
      throw toFetchError(error)
    }
    if (isAxiosResponse(result)) return toFetchResponse(result, received)
    // An interceptor has unwrapped the response, or recovered from an error.
    const head = received && received.status < 300 ? received : { status: 200, headers: {} }
    return toFetchResponse({ ...head, data: result }, received)
  }
