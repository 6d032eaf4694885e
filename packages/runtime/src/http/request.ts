import { stringifyJson } from '../utils/json.js'
import { getOwn, listPresentEntries, rejectBytes, skipEncoding } from '../utils/values.js'
import type { CallOptions, ClientConfig } from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import { simple } from './serializers/styles.js'
import { buildUrl, toAbsoluteUrl } from './url.js'

declare const HAS_CONVERT: boolean

const JSON_TYPE = 'application/json'

/** Builds the `Request` for a call, without credentials. Throws when the input is invalid. */
export function buildRequest(
  descriptor: Descriptor,
  input: AnyInput,
  options: CallOptions<string>,
  config: ClientConfig & { baseUrl: string },
): Request {
  const { mediaType } = options
  if (HAS_CONVERT) input = descriptor.encode?.(input) ?? input
  const [body, contentType] =
    input.body === undefined
      ? (descriptor.noBody ?? [])
      : (descriptor.body?.(input.body, mediaType) ?? [stringifyJson(input.body), JSON_TYPE])
  if (typeof body === 'string') rejectBytes(input.body, 'body')
  rejectBytes(input.headers, 'headers')

  // A later header replaces an earlier one with the same name.
  const headers = new Headers()
  for (const [name, value] of [
    ['accept', descriptor.accept ?? JSON_TYPE],
    ...new Headers(config.headers),
    ['accept', descriptor.offers?.find((type) => type === mediaType)],
    ['content-type', contentType],
    ...listPresentEntries(input.headers).map(([name, value]) => [
      name,
      (getOwn(descriptor.headerStyles, name) ?? simple)(name, value, skipEncoding),
    ]),
    ...new Headers(options.headers),
  ]) {
    if (value !== undefined) headers.set(name as string, value)
  }
  // fetch sets a multipart body's Content-Type, with its boundary, so any other value is wrong.
  if (body && !contentType) headers.delete('content-type')
  descriptor.cookies?.(input.cookies, headers)

  return new Request(toAbsoluteUrl(buildUrl(descriptor, input, config)), {
    ...options,
    credentials: options.credentials ?? config.credentials,
    method: descriptor.method,
    headers,
    body,
  })
}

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

/**
 * Returns the body that a request of whatwg-fetch, React Native's polyfill, was created with. Such
 * a request cannot read a FormData or a file on the device back as bytes.
 */
export const getPolyfillBody = (request: Request): BodyInit | undefined =>
  (request as { _bodyInit?: BodyInit | null })._bodyInit ?? undefined

/** Buffers a body for a request to another URL, because not every `fetch` can send a stream. */
export async function bufferBody(request: Request): Promise<BodyInit | null> {
  const body = getPolyfillBody(request)
  if (body) return body
  const bytes = await request.arrayBuffer()
  return bytes.byteLength > 0 ? bytes : null
}
