import type { CallOptions, ClientConfig } from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import { simple } from './styles.js'
import { urlOf } from './url.js'
import { own, presentEntries, verbatim } from './values.js'

export function requestOf(
  descriptor: Descriptor,
  input: AnyInput,
  options: CallOptions<string>,
  config: ClientConfig,
): Request {
  const { mediaType } = options
  const accept = descriptor.offers?.find((type) => type === mediaType) ?? descriptor.accept
  const headers = new Headers({ accept: accept ?? 'application/json' })
  const setAll = (more: HeadersInit | undefined): void => {
    new Headers(more).forEach((value, name) => {
      headers.set(name, value)
    })
  }
  setAll(config.headers)

  const [body, contentType] =
    input.body === undefined
      ? []
      : (descriptor.body?.(input.body, mediaType) ?? [
          JSON.stringify(input.body),
          'application/json',
        ])
  if (contentType) headers.set('content-type', contentType)
  else if (body) headers.delete('content-type')

  for (const [name, value] of presentEntries(input.headers)) {
    headers.set(name, (own(descriptor.headerStyles, name) ?? simple)(name, value, verbatim))
  }
  setAll(options.headers)
  const cookie = input.cookies && descriptor.cookies?.(input.cookies)
  if (cookie) headers.set('cookie', [headers.get('cookie'), cookie].filter(Boolean).join('; '))

  const url = urlOf(descriptor, input, config.baseUrl ?? '')
  const page = globalThis.location?.href
  if (!page && !/^\w+:/.test(url)) {
    throw new Error('outside a browser, set an absolute baseUrl with client.configure')
  }
  return new Request(new URL(url, page), {
    credentials: config.credentials,
    ...options,
    method: descriptor.method,
    headers,
    body,
  })
}
