import type { Codec } from '../convert/codec.js'
import { decodeValue, encodeValue } from '../convert/values.js'
import type { Values } from '../utils/values.js'
import type { MockConverter } from './values.js'

/** Lets a mock factory take and return the app's values. */
export const convertMock = (codec: Codec): MockConverter => ({
  decode: (value) => decodeValue(value, codec),
  encode(overrides) {
    try {
      return encodeValue(overrides, codec) as Values
    } catch {
      // A test may want a value that cannot be sent, and this one only selects a union's member.
      return overrides
    }
  },
})
