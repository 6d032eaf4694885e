import {
  getOwn,
  isPresent,
  listPresentEntries,
  percentEncode,
  rejectBytes,
} from '../utils/values.js'
import type { ClientState } from './client.js'
import type { AnyInput, Descriptor } from './descriptor.js'
import { simple, toPairs } from './serializers/styles.js'

declare const HAS_CONVERT: boolean

const PLACEHOLDER = /{([^}]+)}/g

/** Checks for a path parameter by its name on the wire, which may not be its name in the input. */
function hasWireName({ encode }: Descriptor, input: AnyInput | undefined, name: string): boolean {
  // The values are left out, because encoding one may throw.
  const path = Object.fromEntries(listPresentEntries(input?.path).map(([key]) => [key, null]))
  return Object.hasOwn(encode?.({ path }).path ?? path, name)
}

/** Returns true when the input has a value for every placeholder in the operation's path. */
export const hasPathValues = (descriptor: Descriptor, input: AnyInput | undefined): boolean =>
  descriptor.path
    .split(PLACEHOLDER)
    .every(
      (name, index) =>
        index % 2 === 0 ||
        (HAS_CONVERT ? hasWireName(descriptor, input, name) : isPresent(getOwn(input?.path, name))),
    )

function serializeQuery(
  descriptor: Descriptor,
  { query }: AnyInput,
  config: ClientState['config'],
): string {
  // This comes first, because it also carries the query of a link to the next page.
  if (descriptor.querystring) return isPresent(query) ? descriptor.querystring(query) : ''
  return (
    config.serializeQuery?.(query, descriptor) ??
    toPairs(query, descriptor.queryStyles, percentEncode).join('&')
  )
}

/** Builds a call's URL. Throws when a path value is empty or would change the path. */
export function buildUrl(
  descriptor: Descriptor,
  input: AnyInput,
  config: ClientState['config'],
): string {
  rejectBytes(input.path, 'path')
  rejectBytes(input.query, 'query')
  const path = descriptor.path.replace(PLACEHOLDER, (_, name: string) => {
    const value = getOwn(input.path, name)
    const style = getOwn(descriptor.pathStyles, name) ?? simple
    const text = isPresent(value) && style(name, value, percentEncode)
    if (!text) throw new Error(`path value "${name}" is empty`)
    return text
  })
  // URL parsers resolve `.` and `..` segments, even encoded ones, to a different resource.
  if (/^[^?]*\/(\.|%2e){1,2}([/?]|$)/i.test(path)) throw new Error('a path value is . or ..')

  const query = serializeQuery(descriptor, input, config)
  const { baseUrl } = config
  const base = (descriptor.server?.(baseUrl) ?? baseUrl).replace(/\/+$/, '')
  return (base + path || '/') + (query ? (path.includes('?') ? '&' : '?') + query : '')
}

/** Resolves a URL against the page. An absolute one skips `URL`, which in React Native adds a `/`. */
export function toAbsoluteUrl(url: string): string {
  if (/^\w+:/.test(url)) return url
  const pageUrl = globalThis.location?.href
  if (!pageUrl) throw new Error('on a server, baseUrl must be absolute: call client.configure')
  return new URL(url, pageUrl).href
}

/**
 * Does what `new URL(reference, base)` should. React Native's `URL` appends a reference to the whole
 * base, and in 0.82 adds a slash to a URL that has neither a query nor a fragment.
 */
export function parseUrl(reference: string, base?: URL): URL {
  const text = reference.trim()
  if (!base || /^[a-z][\w+.-]*:/i.test(text)) return new URL(/[?#]/.test(text) ? text : `${text}#`)
  const { protocol, origin, pathname, search } = base
  if (/^[/\\]{2}/.test(text)) return parseUrl(protocol + text)
  if (/^[/\\]/.test(text)) return parseUrl(origin + text)
  if (/^(#|$)/.test(text)) return parseUrl(origin + pathname + search + text)
  const path = text.startsWith('?') ? pathname : pathname.slice(0, pathname.lastIndexOf('/') + 1)
  return parseUrl(origin + path + text)
}

/** Resolves an operation's own server URL. A relative one uses the origin of the base URL. */
export const server =
  (url: string) =>
  (baseUrl: string): string =>
    /^\/(?!\/)/.test(url) ? (/^(\w+:)?\/\/[^/]*/.exec(baseUrl)?.[0] ?? '') + url : url
