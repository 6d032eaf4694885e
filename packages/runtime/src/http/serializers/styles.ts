// The parameter styles of https://spec.openapis.org/oas/v3.2.0#style-examples.
import type { Values } from '../../utils/values.js'
import {
  flatten,
  isObjectOrArray,
  isRecord,
  own,
  percentEncode,
  presentEntries,
  toPresentItems,
  toText,
} from '../../utils/values.js'
import type { Encode, PairStyle, TextStyle } from '../descriptor.js'

/** `form` with explode, the default in a query: a pair per item, member or member's item. */
export const exploded: PairStyle = (name, value, encode) =>
  Object.entries(isRecord(value) ? value : { [name]: value }).flatMap(([key, property]) =>
    toPresentItems(property).map((item): [string, string] => [encode(key), encode(toText(item))]),
  )

/** `simple`, the default in a path or header. */
export const simple: TextStyle = (_name, value, encode) =>
  flatten(value)
    .map((item) => encode(toText(item)))
    .join()

export const toPairs = (
  values: Values | undefined,
  styles: Record<string, PairStyle> | undefined,
  encode: Encode,
  defaultStyle: PairStyle = exploded,
): string[] =>
  presentEntries(values)
    .flatMap(([name, value]) => (own(styles, name) ?? defaultStyle)(name, value, encode))
    .map((pair) => pair.join('='))

/** One pair that holds every item: `form` without explode, and the delimited styles. */
export const delimited =
  (separator: string): PairStyle =>
  (name, value, encode) => {
    // A list in a list is joined by commas, which is Swagger 2's default for it.
    const items = flatten(value).map((item) =>
      Array.isArray(item) ? simple(name, item, encode) : encode(toText(item)),
    )
    const encodedSeparator = separator === ',' ? separator : encode(separator)
    return items.length > 0 ? [[encode(name), items.join(encodedSeparator)]] : []
  }

export const deepObject: PairStyle = (name, value, encode) =>
  isObjectOrArray(value)
    ? presentEntries(value).flatMap(([key, item]) => deepObject(`${name}[${key}]`, item, encode))
    : [[encode(name), encode(toText(value))]]

export const jsonText: TextStyle = (_name, value, encode) => encode(JSON.stringify(value))

/** A header holds no text beyond Latin-1, but JSON can write any in ASCII. */
export const jsonHeader: TextStyle = (_name, value) =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** A query or cookie parameter given by `content`, which is one value whatever it holds. */
export const single =
  (style: TextStyle): PairStyle =>
  (name, value, encode) => [[encode(name), style(name, value, encode)]]

/** Swagger 2's collection formats in a path or header. */
export const joined =
  (separator: string): TextStyle =>
  (name, value, encode) =>
    delimited(separator)(name, value, encode)[0]?.[1] ?? ''

const listExplodedItems = (name: string, value: unknown, encode: Encode): string[] =>
  exploded(name, value, encode).map((pair) => (isRecord(value) ? pair.join('=') : pair[1]))

export const simpleExploded: TextStyle = (name, value, encode) =>
  listExplodedItems(name, value, encode).join()

export const label: TextStyle = (name, value, encode) => `.${simple(name, value, encode)}`

export const labelExploded: TextStyle = (name, value, encode) =>
  `.${listExplodedItems(name, value, encode).join('.')}`

const formatMatrix = (pairs: [string, string][]): string =>
  pairs.map(([name, text]) => (text ? `;${name}=${text}` : `;${name}`)).join('')

export const matrix: TextStyle = (...parameter) => formatMatrix(delimited(',')(...parameter))

export const matrixExploded: TextStyle = (...parameter) => formatMatrix(exploded(...parameter))

/** Encodes all but ready-made `%XX` triples and the given reserved characters. */
const createReservedEncoder =
  (allowed: string): Encode =>
  (text) =>
    text.replace(/%[\da-fA-F]{2}|./gsu, (piece) =>
      piece.length === 3 || allowed.includes(piece) ? piece : percentEncode(piece),
    )

/** `allowReserved`, less the characters that would end the value or change its meaning. */
export const reservedInQuery =
  (style: PairStyle): PairStyle =>
  (name, value) =>
    style(name, value, createReservedEncoder(":/?@!$'()*,;=")).map(([key, text]) => [
      key.replaceAll('=', '%3D'),
      text,
    ])

export const reservedInPath =
  (style: TextStyle): TextStyle =>
  (name, value) =>
    style(name, value, createReservedEncoder(":@!$&'()*+,;="))

/** `in: querystring` with any media type but a form's. */
export const textQuerystring =
  (style: TextStyle) =>
  (value: unknown): string =>
    style('', value, percentEncode)
