// Serializes `application/x-www-form-urlencoded`, as a body or as the entire query string.
import { stringifyJson } from '../../utils/json.js'
import type { Values } from '../../utils/values.js'
import { stringifyValue, toPresentItems } from '../../utils/values.js'
import type { BodyEncoder, Encode, PairStyle, TextStyle } from '../descriptor.js'
import { toPairs } from './styles.js'

const encodeFormComponent: Encode = (text) => new URLSearchParams({ '': text }).toString().slice(1)

const createItemPairStyle =
  (serialize: (item: unknown) => string): PairStyle =>
  (name, value, encode) =>
    toPresentItems(value).map((item) => [encode(name), encode(serialize(item))])

/** Serializes a field with no style. Unlike in a query, an object becomes JSON, not pairs. */
const plainField: PairStyle = (...field) => createItemPairStyle(stringifyValue)(...field)

/** Serializes a field whose `contentType` is JSON. */
export const jsonField: PairStyle = (...field) => createItemPairStyle(stringifyJson)(...field)

export const formQuerystring =
  (styles?: Record<string, PairStyle>) =>
  (value: unknown): string =>
    // A string is assumed to be encoded already, but a `#` in it must not start a fragment.
    typeof value === 'string' || value instanceof URLSearchParams
      ? `${value}`.replaceAll('#', '%23')
      : toPairs(value as Values, styles, encodeFormComponent, plainField).join('&')

export const formBody =
  (styles?: Record<string, PairStyle>): BodyEncoder =>
  (value) => [formQuerystring(styles)(value), 'application/x-www-form-urlencoded']

/** Serializes a parameter whose `content` is a URL-encoded form. */
export const formText: TextStyle = (_name, value, encode) => encode(formQuerystring()(value))
