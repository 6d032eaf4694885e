import type { Scheme } from '../http/descriptor.js'
import { percentEncode, toByteString } from '../utils/values.js'

/** The credential for HTTP basic authentication. */
export interface Login {
  /** The user name. Some APIs expect their API key here. */
  username: string
  /** The password, which may be empty. */
  password: string
}

/** The parts of a request that can hold a credential. */
export interface CredentialTarget {
  headers: Headers
  /** This is text, because React Native's `URL` may add a slash and cannot always set a query. */
  url: string
}

function addToHeader(name: string, value: string, { headers }: CredentialTarget): void {
  try {
    if (!headers.has(name)) headers.set(name, value)
  } catch {
    // The original error is dropped, because its message quotes the credential.
    throw new TypeError(
      `The credential for the ${name} header has an invalid character. ` +
        'Remove line breaks and characters outside Latin-1.',
    )
  }
}

function addToQuery(name: string, value: string, target: CredentialTarget): void {
  const [, path, query = ''] = /^([^?#]*)\??([^#]*)/.exec(target.url) as RegExpExecArray
  if (new URLSearchParams(query).has(name)) return
  // `URLSearchParams` would encode the other parameters again, and break their styles.
  target.url = `${path}?${query}${query && '&'}${percentEncode(name)}=${percentEncode(value)}`
}

/** Matches all but a `cookie-octet`: https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1 */
const INVALID_COOKIE_CHARACTER = /[^!#-+\--:<-[\]-~]/gu

/** This has no effect in a browser, which ignores the Cookie header and sends its own cookies. */
function addToCookie(name: string, value: string, { headers }: CredentialTarget): void {
  const others = headers.get('cookie')?.split(/;\s*/) ?? []
  if (others.some((pair) => pair.startsWith(`${name}=`))) return
  const pair = `${name}=${value.replace(INVALID_COOKIE_CHARACTER, percentEncode)}`
  headers.set('cookie', [...others, pair].join('; '))
}

const WRITERS_BY_LOCATION = { header: addToHeader, query: addToQuery, cookie: addToCookie }

/** Encodes a login for HTTP basic authentication, as Base64 of its UTF-8 bytes. */
export const encodeLogin = ({ username, password }: Login): string =>
  btoa(toByteString(`${username}:${password}`))

/** Adds a credential where its scheme says, unless the call or a middleware has set that value. */
export function applyCredential(
  scheme: Scheme,
  value: string | Login,
  target: CredentialTarget,
): void {
  if (scheme === 'bearer') {
    addToHeader('authorization', `Bearer ${value}`, target)
  } else if (scheme === 'basic') {
    addToHeader('authorization', `Basic ${encodeLogin(value as Login)}`, target)
  } else {
    const [location, name, prefix] = scheme
    WRITERS_BY_LOCATION[location](name, `${prefix ?? ''}${value}`, target)
  }
}
