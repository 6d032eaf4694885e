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

const PLACEHOLDER = /{([^}]+)}/g

/** Returns true when the input has a value for every placeholder in the operation's path. */
export const hasPathValues = ({ path }: Descriptor, input: AnyInput | undefined): boolean =>
  path
    .split(PLACEHOLDER)
    .every((name, index) => index % 2 === 0 || isPresent(getOwn(input?.path, name)))

function serializeQuery(
  descriptor: Descriptor,
  { query }: AnyInput,
  { querySerializer }: ClientState['config'],
): string {
  // This comes first, because it also carries the query of a link to the next page.
  if (descriptor.querystring) return isPresent(query) ? descriptor.querystring(query) : ''
  const entries = listPresentEntries(query)
  if (!querySerializer || entries.length === 0) {
    return toPairs(query, descriptor.queryStyles, percentEncode).join('&')
  }
  // A `#` would start a fragment, which is not sent.
  return querySerializer(Object.fromEntries(entries), descriptor)
    .replace(/^\?/, '')
    .replaceAll('#', '%23')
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

/** Resolves an operation's own server URL. A relative one uses the origin of the base URL. */
export const server =
  (url: string) =>
  (baseUrl: string): string =>
    /^\/(?!\/)/.test(url) ? (/^(\w+:)?\/\/[^/]*/.exec(baseUrl)?.[0] ?? '') + url : url
