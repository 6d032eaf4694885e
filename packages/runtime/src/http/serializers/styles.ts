// The parameter styles of https://spec.openapis.org/oas/v3.2.0#style-examples.
import { stringifyJson } from '../../utils/json.js'
import type { Values } from '../../utils/values.js'
import {
  flatten,
  getOwn,
  isObjectOrArray,
  isRecord,
  listPresentEntries,
  percentEncode,
  stringifyValue,
  toPresentItems,
} from '../../utils/values.js'
import type { Encode, PairStyle, TextStyle } from '../descriptor.js'

/**
 * `form` with explode, the default in a query: `a=1&a=2` for an array, and `x=1&y=2` for an object.
 * An array inside an object repeats its key.
 */
export const exploded: PairStyle = (name, value, encode) =>
  Object.entries(isRecord(value) ? value : { [name]: value }).flatMap(([key, property]) =>
    toPresentItems(property).map((item): [string, string] => [
      encode(key),
      encode(stringifyValue(item)),
    ]),
  )

/** `simple`, the default in a path or header: `1,2` for an array, and `x,1,y,2` for an object. */
export const simple: TextStyle = (_name, value, encode) =>
  flatten(value)
    .map((item) => encode(stringifyValue(item)))
    .join()

/** Serializes each value in its style, and returns the `name=value` strings. */
export const toPairs = (
  values: Values | undefined,
  styles: Record<string, PairStyle> | undefined,
  encode: Encode,
  defaultStyle: PairStyle = exploded,
): string[] =>
  listPresentEntries(values)
    .flatMap(([name, value]) => (getOwn(styles, name) ?? defaultStyle)(name, value, encode))
    .map((pair) => pair.join('='))

/** `form` without explode, and the delimited styles, which put all items in one pair: `a=1,2`. */
export const delimited =
  (separator: string): PairStyle =>
  (name, value, encode) => {
    // A nested array is joined with commas, which is the default in Swagger 2.
    const items = flatten(value).map((item) =>
      Array.isArray(item) ? simple(name, item, encode) : encode(stringifyValue(item)),
    )
    const encodedSeparator = separator === ',' ? separator : encode(separator)
    return items.length > 0 ? [[encode(name), items.join(encodedSeparator)]] : []
  }

/** `deepObject`, at any depth: `a[b][c]=1`. */
export const deepObject: PairStyle = (name, value, encode) =>
  isObjectOrArray(value)
    ? listPresentEntries(value).flatMap(([key, item]) =>
        deepObject(`${name}[${key}]`, item, encode),
      )
    : [[encode(name), encode(stringifyValue(value))]]

export const jsonText: TextStyle = (_name, value, encode) => encode(stringifyJson(value))

/** Serializes a header as JSON. Headers allow only Latin-1, so non-ASCII characters are escaped. */
export const jsonHeader: TextStyle = (_name, value) =>
  stringifyJson(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** Serializes a query or cookie parameter with `content`, which is always a single pair. */
export const single =
  (style: TextStyle): PairStyle =>
  (name, value, encode) => [[encode(name), style(name, value, encode)]]

/** Serializes an array in a path or header with a Swagger 2 `collectionFormat`: `1|2`. */
export const joined =
  (separator: string): TextStyle =>
  (name, value, encode) =>
    delimited(separator)(name, value, encode)[0]?.[1] ?? ''

const listExplodedItems = (name: string, value: unknown, encode: Encode): string[] =>
  exploded(name, value, encode).map((pair) => (isRecord(value) ? pair.join('=') : pair[1]))

/** `simple` with explode: `x=1,y=2`. */
export const simpleExploded: TextStyle = (name, value, encode) =>
  listExplodedItems(name, value, encode).join()

/** `label`: `.1,2`. */
export const label: TextStyle = (name, value, encode) => `.${simple(name, value, encode)}`

/** `label` with explode: `.1.2`. */
export const labelExploded: TextStyle = (name, value, encode) =>
  `.${listExplodedItems(name, value, encode).join('.')}`

const formatMatrix = (pairs: [string, string][]): string =>
  pairs.map(([name, text]) => (text ? `;${name}=${text}` : `;${name}`)).join('')

/** `matrix`: `;a=1,2`. */
export const matrix: TextStyle = (...parameter) => formatMatrix(delimited(',')(...parameter))

/** `matrix` with explode: `;a=1;a=2`. */
export const matrixExploded: TextStyle = (...parameter) => formatMatrix(exploded(...parameter))

/** Returns an encoder that keeps existing `%XX` escapes and the `allowed` reserved characters. */
const createReservedEncoder =
  (allowed: string): Encode =>
  (text) =>
    text.replace(/%[\da-fA-F]{2}|./gsu, (piece) =>
      piece.length === 3 || allowed.includes(piece) ? piece : percentEncode(piece),
    )

/** Applies `allowReserved`, except to characters that would end the value or change its meaning. */
export const reservedInQuery =
  (style: PairStyle): PairStyle =>
  (name, value) =>
    style(name, value, createReservedEncoder(":/?@!$'()*,;=")).map(([key, text]) => [
      key.replaceAll('=', '%3D'),
      text,
    ])

/** Applies `allowReserved`, except to characters that would end the path segment. */
export const reservedInPath =
  (style: TextStyle): TextStyle =>
  (name, value) =>
    style(name, value, createReservedEncoder(":@!$&'()*+,;="))

/** Keeps the slashes of a path value that spans segments, and encodes each segment. */
export const multiSegment =
  (style: TextStyle): TextStyle =>
  (name, value, encode) =>
    style(name, value, (text) => text.split('/').map(encode).join('/'))

/** Encodes a slash that would make the path start with `//`, which a URL reads as another host. */
export const atPathStart =
  (style: TextStyle): TextStyle =>
  (...parameter) =>
    style(...parameter).replace(/^\//, '%2F')

/** Serializes an `in: querystring` parameter whose media type is not a URL-encoded form. */
export const textQuerystring =
  (style: TextStyle) =>
  (value: unknown): string =>
    style('', value, percentEncode)
