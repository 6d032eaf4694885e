// The parts of a descriptor that convert an operation's input and responses.

import type { AnyInput, Descriptor } from '../http/descriptor.js'
import { ApiError } from '../http/error.js'
import { normalizeKeyInput } from '../http/query-key.js'
import { findByStatus } from '../http/response.js'
import { createApiError, type send, sendWithWrappers } from '../http/send.js'
import { isRecord } from '../utils/values.js'
import { ANY, type Codec } from './codec.js'
import { dateTime, isDate, toPreciseIsoString } from './dates.js'
import { hasProperties } from './fields.js'
import { convertValue, decodeValue, encodeValue } from './values.js'

/** The codec of each response, by a status such as `404`, a range such as `4XX`, or `default`. */
export type ResponseCodecs = Record<string, Codec>

export const findResponseCodec = (codecs: ResponseCodecs, status: number): Codec =>
  findByStatus(codecs, status) ?? ANY

export const encodeInput =
  (codec: Codec): Descriptor['encode'] =>
  (input) =>
    encodeValue(input, codec) as AnyInput

/** Replaces each bigint and Date, since a key is hashed as JSON and matched by its properties. */
function toKeyValue(value: unknown, isPrecise = true): unknown {
  if (typeof value === 'bigint') {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  }
  if (isDate(value)) {
    // The JSON of an invalid Date is null, which would give it the key of a call without it.
    if (Number.isNaN(value.getTime())) return String(value)
    return isPrecise ? toPreciseIsoString(value) : value.toISOString()
  }
  if (Array.isArray(value)) return value.map((item) => toKeyValue(item, isPrecise))
  if (!hasProperties(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, toKeyValue(item, isPrecise)]),
  )
}

/** Builds the key input of an operation from the app's names and the JSON form of its values. */
export const keyWithCodec =
  (codec: Codec, buildKey: NonNullable<Descriptor['key']> = normalizeKeyInput): Descriptor['key'] =>
  (input) => {
    let converted: unknown = input
    try {
      converted = convertValue(input, codec, 'key')
    } catch {
      // A key is built while rendering. The request fails with this error instead.
    }
    // Invalidation compares the path with a mutation's, which it reads to the millisecond.
    const { path, ...parts } = converted as AnyInput
    return buildKey({ path: toKeyValue(path, false), ...(toKeyValue(parts) as object) } as AnyInput)
  }

/** A body that cannot be converted stays as it came, because the status is the news. */
function decodeErrorBody(error: ApiError, codec: Codec): void {
  try {
    ;(error as { body: unknown }).body = decodeValue(error.body, codec)
  } catch {
    ;(error as { body: unknown }).body = decodeValue(error.body)
  }
}

/** A GraphQL error has the partial result in its body. */
export const toGraphqlErrorCodec = (field: string, codec: Codec): Codec => ({
  properties: { data: [{ properties: { [field]: [codec] } }] },
})

/** Wraps `send` so that it converts the response's data, or the body of its error. */
export const decodeResponses = (
  getCodecs: () => ResponseCodecs = () => ({}),
  inner?: typeof send,
): typeof send => {
  let codecs: ResponseCodecs | undefined
  const findCodec = (status: number): Codec => {
    codecs ??= getCodecs()
    return findResponseCodec(codecs, status)
  }
  return async (descriptor, ...call) => {
    const { name, field, isRaw } = descriptor
    const result = await sendWithWrappers({ ...descriptor, send: inner }, ...call).catch(
      (error: unknown) => {
        // A middleware may throw the error of another call, which is converted already.
        if (error instanceof ApiError && error.operation === name && !decodedErrors.has(error)) {
          const codec = error.status ? findCodec(error.status) : ANY
          decodeErrorBody(error, field ? toGraphqlErrorCodec(field, findCodec(200)) : codec)
          decodedErrors.add(error)
        }
        throw error
      },
    )
    if (isRaw) return result
    const { data, status, headers } = result
    try {
      return { ...result, data: decodeValue(data, findCodec(status)) }
    } catch (cause) {
      throw createApiError(descriptor, 'parse', { cause, headers, body: decodeValue(data) })
    }
  }
}

const decodedErrors = /*#__PURE__*/ new WeakSet<ApiError>()

/** Converts an item of a stream. A failure is a `SyntaxError`, which a stream reports as `parse`. */
export const decodeItems =
  (codec?: Codec) =>
  (item: unknown): unknown => {
    try {
      return decodeValue(item, codec)
    } catch (cause) {
      throw new SyntaxError((cause as Error | undefined)?.message, { cause })
    }
  }

/** Converts between a page parameter of the input and the string or number that is sent for it. */
export const convertPageParam = (
  codec: Codec = ANY,
): Record<'decode' | 'encode', (value: unknown) => unknown> => ({
  decode: (param) => decodeValue(param, codec),
  encode(value) {
    // A response may type the next cursor otherwise than the parameter does.
    const param = toKeyValue(dateTime.encode(encodeValue(value, codec)))
    return typeof param === 'object' && param && !isRecord(param) ? String(param) : param
  },
})
