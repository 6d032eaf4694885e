import type { Values } from '../../utils/values.js'
import { listPresentEntries, percentEncode, rejectBytes, skipEncoding } from '../../utils/values.js'
import type { PairStyle } from '../descriptor.js'
import { reservedInQuery, toPairs } from './styles.js'

/** `style: cookie` encodes nothing, so this throws for a string that would start another cookie. */
export const unencoded =
  (style: PairStyle): PairStyle =>
  (name, value) => {
    const pairs = style(name, value, skipEncoding)
    if (pairs.some(([key, text]) => /[;=]/.test(key) || text.includes(';'))) {
      throw new Error(`cookie "${name}" has ";" in it, or "=" in a name: percent-encode it`)
    }
    return pairs
  }

/** Applies `allowReserved` as in a query, but encodes semicolons, which would end the cookie. */
export const reservedInCookie =
  (style: PairStyle): PairStyle =>
  (...parameter) =>
    reservedInQuery(style)(...parameter).map(
      (pair) => pair.map((text) => text.replaceAll(';', '%3B')) as typeof pair,
    )

/**
 * Appends cookie parameters to the Cookie header. Each parameter in `explodedNames` is sent as one
 * cookie per pair.
 */
export const cookies =
  (styles?: Record<string, PairStyle>, explodedNames: string[] = []) =>
  (values: Values | undefined, headers: Headers): void => {
    rejectBytes(values, 'cookies')
    const serialized = listPresentEntries(values).map(([name, value]) =>
      toPairs({ [name]: value }, styles, percentEncode).join(
        explodedNames.includes(name) ? '; ' : '&',
      ),
    )
    const header = [headers.get('cookie'), ...serialized].filter(Boolean).join('; ')
    if (header) headers.set('cookie', header)
  }
