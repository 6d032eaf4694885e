// The parameter styles of https://spec.openapis.org/oas/v3.2.0#style-examples.
import type { Encode, PairStyle, TextStyle, Values } from './descriptor.js'
import { flatten, hasMembers, own, percentEncode, presentEntries, toText } from './values.js'

/** `form` with explode, the default in a query: a pair per item or member. */
export const exploded: PairStyle = (name, value, encode) =>
  (hasMembers(value) ? presentEntries(value) : [[name, value] as const]).map(([key, item]) => [
    encode(Array.isArray(value) ? name : key),
    encode(toText(item)),
  ])

/** `simple`, the default in a path or header. */
export const simple: TextStyle = (_name, value, encode) =>
  flatten(value)
    .map((item) => encode(toText(item)))
    .join()

export const toPairs = (
  values: Values | undefined,
  styles: Record<string, PairStyle> | undefined,
  encode: Encode,
): string[] =>
  presentEntries(values)
    .flatMap(([name, value]) => (own(styles, name) ?? exploded)(name, value, encode))
    .map((pair) => pair.join('='))

/** One pair that holds every item: `form` without explode, and the delimited styles. */
export const delimited =
  (separator: string): PairStyle =>
  (name, value, encode) => {
    const items = flatten(value).map((item) => encode(toText(item)))
    const joint = separator === ',' ? separator : encode(separator)
    return items.length > 0 ? [[encode(name), items.join(joint)]] : []
  }

export const deepObject: PairStyle = (name, value, encode) =>
  hasMembers(value)
    ? presentEntries(value).flatMap(([key, item]) => deepObject(`${name}[${key}]`, item, encode))
    : [[encode(name), encode(toText(value))]]

export const jsonText: TextStyle = (_name, value, encode) => encode(JSON.stringify(value))

export const formText: TextStyle = (_name, value, encode) =>
  encode(toPairs(value as Values, undefined, percentEncode).join('&'))

/** A query or cookie parameter given by `content`, which is one value whatever it holds. */
export const single =
  (style: TextStyle): PairStyle =>
  (name, value, encode) => [[encode(name), style(name, value, encode)]]

/** Swagger 2's collection formats in a path or header. */
export const joined =
  (separator: string): TextStyle =>
  (name, value, encode) =>
    delimited(separator)(name, value, encode)[0]?.[1] ?? ''

const explodedItems = (name: string, value: unknown, encode: Encode): string[] =>
  exploded(name, value, encode).map((pair) =>
    hasMembers(value) && !Array.isArray(value) ? pair.join('=') : pair[1],
  )

export const simpleExploded: TextStyle = (name, value, encode) =>
  explodedItems(name, value, encode).join()

export const label: TextStyle = (name, value, encode) => `.${simple(name, value, encode)}`

export const labelExploded: TextStyle = (name, value, encode) =>
  `.${explodedItems(name, value, encode).join('.')}`

const matrixOf = (pairs: [string, string][]): string =>
  pairs.map(([name, text]) => (text ? `;${name}=${text}` : `;${name}`)).join('')

export const matrix: TextStyle = (...parameter) => matrixOf(delimited(',')(...parameter))

export const matrixExploded: TextStyle = (...parameter) => matrixOf(exploded(...parameter))

/** Encodes all but ready-made `%XX` triples and the given reserved characters. */
const sparing =
  (spared: string): Encode =>
  (text) =>
    text.replace(/%[\da-fA-F]{2}|./gsu, (piece) =>
      piece.length === 3 || spared.includes(piece) ? piece : percentEncode(piece),
    )

/** `allowReserved`, less the characters that would end the value or change its meaning. */
export const reservedInQuery =
  (style: PairStyle): PairStyle =>
  (name, value) =>
    style(name, value, sparing(":/?@!$'()*,;="))

export const reservedInPath =
  (style: TextStyle): TextStyle =>
  (name, value) =>
    style(name, value, sparing(":@!$&'()*+,;="))

/** `in: querystring` with a form's media type. */
export const formQuerystring =
  (styles?: Record<string, PairStyle>) =>
  (value: unknown): string =>
    toPairs(value as Values, styles, formEncode).join('&')

/** `in: querystring` with any other media type. */
export const textQuerystring =
  (style: TextStyle) =>
  (value: unknown): string =>
    style('', value, percentEncode)

export const formEncode: Encode = (text) => new URLSearchParams({ '': text }).toString().slice(1)
