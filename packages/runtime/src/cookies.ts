import type { PairStyle, Values } from './descriptor.js'
import { toPairs } from './styles.js'
import { percentEncode, presentEntries } from './values.js'

/** `style: cookie` encodes nothing, so a value that would start another cookie is refused. */
export const unencoded =
  (style: PairStyle): PairStyle =>
  (name, value) =>
    style(name, value, (text) => {
      if (text.includes(';')) throw new Error(`cookie "${name}" holds a semicolon`)
      return text
    })

/** Writes the Cookie header. Exploded parameters in `apart` become a cookie per pair. */
export const cookies =
  (styles?: Record<string, PairStyle>, apart: string[] = []) =>
  (values: Values): string =>
    presentEntries(values)
      .map(([name, value]) =>
        toPairs({ [name]: value }, styles, percentEncode).join(apart.includes(name) ? '; ' : '&'),
      )
      .filter(Boolean)
      .join('; ')
