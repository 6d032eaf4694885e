import { percentEncode } from './values.js'

export interface Login {
  username: string
  password: string
}

/** The parts of a request that can hold a credential. */
export interface Places {
  headers: Headers
  url: URL
}

/** Puts a credential in its place, unless the call or a middleware has filled that already. */
export type Scheme = (value: never, places: Places) => void

export const inHeader =
  (name: string, prefix = '') =>
  (value: string, { headers }: Places): void => {
    try {
      if (!headers.has(name)) headers.set(name, prefix + value)
    } catch {
      // fetch's own error would quote it.
      throw new TypeError(
        `The credential for the ${name} header has a character that no header may have.`,
      )
    }
  }

export const bearer: Scheme = (token: string, places) =>
  inHeader('authorization', 'Bearer ')(token, places)

export const encodeLogin = ({ username, password }: Login): string =>
  btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))

export const basic: Scheme = (login: Login, places) =>
  inHeader('authorization', 'Basic ')(encodeLogin(login), places)

export const inQuery =
  (name: string): Scheme =>
  (value: string, { url }) => {
    if (url.searchParams.has(name)) return
    // `searchParams.append` would encode the other parameters anew, and lose their styles.
    url.search += `${url.search && '&'}${percentEncode(name)}=${percentEncode(value)}`
  }

/** https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1 */
const NO_COOKIE_OCTET = /[^!#-+\--:<-[\]-~]/gu

/** A browser ignores this, and sends the cookies that it holds. */
export const inCookie =
  (name: string): Scheme =>
  (value: string, { headers }) => {
    const others = headers.get('cookie')?.split(/;\s*/) ?? []
    if (others.some((pair) => pair.startsWith(`${name}=`))) return
    const pair = `${name}=${value.replace(NO_COOKIE_OCTET, percentEncode)}`
    headers.set('cookie', [...others, pair].join('; '))
  }
