// Carries converted values in Nuxt's payload, which refuses a class that it does not know.
import { formatSources } from '../utils/values.js'
import type { ScalarCodec } from './codec.js'
import { dateTime, getSourceText, isDate } from './dates.js'
import { isEqualFormat } from './formats.js'

/** The index of a value's format, or -1 for a `date-time`, and the value on the wire. */
type Reduced = [format: number, wire: unknown]

export interface PayloadType {
  /** Returns undefined for a value that the payload should handle by itself. */
  reduce(value: unknown): Reduced | undefined
  revive(reduced: Reduced): unknown
}

export const createPayloadType = (formats: ScalarCodec[]): PayloadType => ({
  reduce(value) {
    if (typeof value !== 'object' || !value || Array.isArray(value)) return undefined
    const source = formatSources.get(value)
    const index = formats.indexOf(source?.codec as ScalarCodec)
    if (source && index >= 0) {
      const { codec, wire } = source
      // The app may have changed the value since it was decoded.
      const isIntact = isEqualFormat(source, codec.decode(wire), value) ?? true
      return [index, isIntact ? wire : codec.encode(value)]
    }
    if (isDate(value)) {
      const text = getSourceText(value)
      return text === undefined ? undefined : [-1, text]
    }
    if (Object.getPrototypeOf(value) === Object.prototype) return undefined
    // The app made this value, as in a `transform`.
    const codec = formats.find(({ isApp }) => isApp(value))
    return codec && [formats.indexOf(codec), codec.encode(value)]
  },
  revive: ([format, wire]) => (formats[format] ?? dateTime).decode(wire),
})
