import type { Scheme } from '../http/descriptor.js'
import { percentEncode } from '../utils/values.js'

export interface Login {
  username: string
  password: string
}

/** The parts of a request that can hold a credential. */
export interface Places {
  headers: Headers
  url: URL
}

function inHeader(name: string, value: string, { headers }: Places): void {
  try {
    if (!headers.has(name)) headers.set(name, value)
  } catch {
    // fetch's own error would quote it.
    throw new TypeError(
      `The credential for the ${name} header has a character that no header may have.`,
    )
  }
}

function inQuery(name: string, value: string, { url }: Places): void {
  if (url.searchParams.has(name)) return
  // `searchParams.append` would encode the other parameters anew, and lose their styles.
  url.search += `${url.search && '&'}${percentEncode(name)}=${percentEncode(value)}`
}

/** https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1 */
const NO_COOKIE_OCTET = /[^!#-+\--:<-[\]-~]/gu

/** A browser ignores this, and sends the cookies that it holds. */
function inCookie(name: string, value: string, { headers }: Places): void {
  const others = headers.get('cookie')?.split(/;\s*/) ?? []
  if (others.some((pair) => pair.startsWith(`${name}=`))) return
  const pair = `${name}=${value.replace(NO_COOKIE_OCTET, percentEncode)}`
  headers.set('cookie', [...others, pair].join('; '))
}

const PLACES = { header: inHeader, query: inQuery, cookie: inCookie }

export const encodeLogin = ({ username, password }: Login): string =>
  btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))

/** Puts a credential in its place, unless the call or a middleware has filled that already. */
export function placeCredential(scheme: Scheme, value: string | Login, places: Places): void {
  if (scheme === 'bearer') inHeader('authorization', `Bearer ${value}`, places)
  else if (scheme === 'basic')
    inHeader('authorization', `Basic ${encodeLogin(value as Login)}`, places)
  else PLACES[scheme[0]](scheme[1], `${scheme[2] ?? ''}${value}`, places)
}
