import type { Scheme } from '../http/descriptor.js'
import { percentEncode } from '../utils/values.js'

export interface Login {
  username: string
  password: string
}

/** The parts of a request that can hold a credential. */
export interface CredentialTarget {
  headers: Headers
  url: URL
}

function addToHeader(name: string, value: string, { headers }: CredentialTarget): void {
  try {
    if (!headers.has(name)) headers.set(name, value)
  } catch {
    // fetch's own error would quote it.
    throw new TypeError(
      `The credential for the ${name} header has a character that no header may have.`,
    )
  }
}

function addToQuery(name: string, value: string, { url }: CredentialTarget): void {
  if (url.searchParams.has(name)) return
  // `searchParams.append` would encode the other parameters anew, and lose their styles.
  url.search += `${url.search && '&'}${percentEncode(name)}=${percentEncode(value)}`
}

/** https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1 */
const INVALID_COOKIE_CHARACTER = /[^!#-+\--:<-[\]-~]/gu

/** A browser ignores this, and sends the cookies that it holds. */
function addToCookie(name: string, value: string, { headers }: CredentialTarget): void {
  const others = headers.get('cookie')?.split(/;\s*/) ?? []
  if (others.some((pair) => pair.startsWith(`${name}=`))) return
  const pair = `${name}=${value.replace(INVALID_COOKIE_CHARACTER, percentEncode)}`
  headers.set('cookie', [...others, pair].join('; '))
}

const WRITERS_BY_LOCATION = { header: addToHeader, query: addToQuery, cookie: addToCookie }

export const encodeLogin = ({ username, password }: Login): string =>
  btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))

/** Puts a credential in its place, unless the call or a middleware has filled that already. */
export function applyCredential(
  scheme: Scheme,
  value: string | Login,
  target: CredentialTarget,
): void {
  if (scheme === 'bearer') addToHeader('authorization', `Bearer ${value}`, target)
  else if (scheme === 'basic')
    addToHeader('authorization', `Basic ${encodeLogin(value as Login)}`, target)
  else WRITERS_BY_LOCATION[scheme[0]](scheme[1], `${scheme[2] ?? ''}${value}`, target)
}
