import type { Values } from '../utils/values.js'
import type { send } from './send.js'

/** Escapes a string for its location in the request. */
export type Encode = (text: string) => string

/** Serializes a query, cookie or form value as pairs of name and value. */
export type PairStyle = (name: string, value: unknown, encode: Encode) => [string, string][]

/** Serializes a path or header value as one string. */
export type TextStyle = (name: string, value: unknown, encode: Encode) => string

/** Serializes a request body. The Content-Type is omitted when `fetch` has to choose it. */
export type BodyEncoder = (
  value: unknown,
  mediaType?: string,
) => [body: BodyInit, contentType?: string]

/** Reads a response body into the operation's data. */
export type Reader = (response: Response, request: Request) => Promise<unknown>

/** The input of any operation. */
export interface AnyInput {
  path?: Values
  query?: Values
  headers?: Values
  cookies?: Values
  body?: unknown
}

/** Where a credential is sent: in the `Authorization` header, or as `[location, name, prefix]`. */
export type Scheme =
  'bearer' | 'basic' | ['header' | 'query' | 'cookie', name: string, prefix?: string]

/** Describes an operation to the runtime. An omitted property means OpenAPI's default. */
export interface Descriptor {
  name: string
  method: string
  path: string
  /** Returns the URL of the operation's own server, given the client's base URL. */
  server?: (baseUrl: string) => string
  pathStyles?: Record<string, TextStyle>
  queryStyles?: Record<string, PairStyle>
  headerStyles?: Record<string, TextStyle>
  /** Serializes the entire query string, for a parameter with `in: querystring`. */
  querystring?: (value: unknown) => string
  /** Adds the cookie parameters to the Cookie header. */
  cookies?: (values: Values | undefined, headers: Headers) => void
  body?: BodyEncoder
  /** The body to send when the input has none. */
  noBody?: ReturnType<BodyEncoder>
  /** For GraphQL, the root field that holds the data. */
  field?: string
  /** The Accept header, unless it is `application/json`. */
  accept?: string
  /** The media types that a call may request instead, with its `mediaType` option. */
  offers?: string[]
  /** Reads a successful response whose Content-Type is not enough to choose how to parse it. */
  read?: Reader
  /** True when `read` returns something other than the operation's data, as for a download. */
  isRaw?: boolean
  /**
   * The alternative security requirements. Each needs all of its schemes, which are keyed by their
   * names in the client's `auth`.
   */
  auth?: Record<string, Scheme>[]
  /** Passes a request that may have a body to `fetch`, which needs help on the server of Next.js. */
  callFetch?(
    fetcher: (request: Request, init?: RequestInit) => Response | Promise<Response>,
    request: Request,
    init: RequestInit | undefined,
  ): Promise<Response>
  /** Wraps the entire call, to validate it or to unwrap its response. */
  send?: typeof send | undefined
  /** Converts the app's input to the names and values that are sent, for the `convert` option. */
  encode?: (input: AnyInput) => AnyInput
  /** Converts the input to its form in the query key. */
  key?: (input: AnyInput) => object
  /**
   * Returns `next` with each part that equals that of `previous` replaced by it, for the `convert`
   * option. With `isLeavesOnly`, it replaces only Dates and the values of formats.
   */
  share?: (previous: unknown, next: unknown, isLeavesOnly?: boolean) => unknown
}
