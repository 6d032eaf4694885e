import type { Values } from '../utils/values.js'
import type { send } from './send.js'

export type Encode = (text: string) => string

/** Writes a query, cookie or form value as name and value pairs. */
export type PairStyle = (name: string, value: unknown, encode: Encode) => [string, string][]

/** Writes a path or header value. */
export type TextStyle = (name: string, value: unknown, encode: Encode) => string

/** Gives the bytes and their Content-Type, or no type where fetch has to choose it. */
export type BodyEncoder = (
  value: unknown,
  mediaType?: string,
) => [body: BodyInit, contentType?: string]

export type Reader = (response: Response, request: Request) => Promise<unknown>

export interface AnyInput {
  path?: Values
  query?: Values
  headers?: Values
  cookies?: Values
  body?: unknown
}

/** Where a credential goes: a kind of `Authorization`, or a place, a name and a prefix. */
export type Scheme =
  'bearer' | 'basic' | ['header' | 'query' | 'cookie', name: string, prefix?: string]

/** What the runtime knows of an operation. Whatever is left out takes OpenAPI's default. */
export interface Descriptor {
  name: string
  method: string
  path: string
  /** From the client's base URL to the operation's own server. */
  server?: (baseUrl: string) => string
  pathStyles?: Record<string, TextStyle>
  queryStyles?: Record<string, PairStyle>
  headerStyles?: Record<string, TextStyle>
  /** Writes the whole query string. */
  querystring?: (value: unknown) => string
  cookies?: (values: Values | undefined, headers: Headers) => void
  body?: BodyEncoder
  /** What is sent when the input has no body. */
  noBody?: ReturnType<BodyEncoder>
  /** For GraphQL, the root field that holds the data. */
  field?: string
  /** The Accept header, unless it is `application/json`. */
  accept?: string
  /** The media types that a call may ask for instead. */
  offers?: string[]
  /** Reads a success whose Content-Type does not tell how. */
  read?: Reader
  /** Set for one call whose `read` gives something other than the operation's data. */
  isRaw?: boolean
  /** Each alternative's schemes are needed together. They are by the names that `auth` has. */
  auth?: Record<string, Scheme>[]
  /** Stands around the whole call, to validate it or to unwrap its reply. */
  send?: typeof send | undefined
  /** The input as the cache key holds it. */
  key?: (input: AnyInput) => object
}
