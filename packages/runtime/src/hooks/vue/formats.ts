// Keeps the values of `convert.formats` out of Vue's proxies, in which a private field throws.
import { markRaw, toRaw } from 'vue'
import type { ScalarCodec } from '../../convert/codec.js'
import { formatTests, isInstance } from './composables.js'

/** Changes a format's codec so that Vue never wraps what it decodes, and it accepts a proxy. */
export function skipReactivity(codec: ScalarCodec): ScalarCodec {
  const { isApp, decode, encode } = codec
  formatTests.add(isApp)
  return Object.assign(codec, {
    isApp: (value: unknown) => isApp(toRaw(value)),
    encode: (value: unknown) => encode(toRaw(value)),
    decode(wire: unknown) {
      const value = decode(wire)
      // The mark goes on the class, for the values that the app derives, as in `select`. Vue wraps
      // no other kind of object but collections, whose classes are not the format's own.
      if (isInstance(value) && {}.toString.call(value) === '[object Object]') {
        markRaw(Object.getPrototypeOf(value))
      }
      return value
    },
  })
}
