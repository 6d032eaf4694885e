// `application/x-www-form-urlencoded`, as a body or as the whole query string.
import type { Values } from '../../utils/values.js'
import { toPresentItems, toText } from '../../utils/values.js'
import type { BodyEncoder, Encode, PairStyle, TextStyle } from '../descriptor.js'
import { toPairs } from './styles.js'

const encodeFormComponent: Encode = (text) => new URLSearchParams({ '': text }).toString().slice(1)

const createItemPairStyle =
  (serialize: (item: unknown) => string): PairStyle =>
  (name, value, encode) =>
    toPresentItems(value).map((item) => [encode(name), encode(serialize(item))])

/** A field with no style. Unlike in a query parameter, an object is JSON and is not exploded. */
const plainField: PairStyle = (...field) => createItemPairStyle(toText)(...field)

/** A field whose `contentType` is JSON. */
export const jsonField: PairStyle = (...field) => createItemPairStyle(JSON.stringify)(...field)

export const formQuerystring =
  (styles?: Record<string, PairStyle>) =>
  (value: unknown): string =>
    // Text is taken as encoded already, but must not start a fragment.
    typeof value === 'string' || value instanceof URLSearchParams
      ? `${value}`.replaceAll('#', '%23')
      : toPairs(value as Values, styles, encodeFormComponent, plainField).join('&')

export const formBody =
  (styles?: Record<string, PairStyle>): BodyEncoder =>
  (value) => [formQuerystring(styles)(value), 'application/x-www-form-urlencoded']

/** A parameter whose `content` is a form. */
export const formText: TextStyle = (_name, value, encode) => encode(formQuerystring()(value))
