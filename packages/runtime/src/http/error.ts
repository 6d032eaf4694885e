/** Why a call failed. The `kind` property of `ApiError` explains each value. */
export type ApiErrorKind = 'http' | 'network' | 'timeout' | 'parse' | 'validation'

/**
 * Marks an `ApiError`, and holds the name of its API. The symbol is in the global registry, so one
 * `instanceof` check works for errors from every generated folder.
 */
export const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('openapi-hooks.ApiError')

/** What identifies an `ApiError` or its JSON. The API is null if the app created the error itself. */
export interface ErrorIdentity {
  name?: string
  operation?: string
  [BRAND]?: string | null
  /** Stands in for the brand in JSON, which has no symbols. */
  api?: string | null
}

/** The optional properties of a new `ApiError`. */
export interface ApiErrorDetails<Status extends number, Body> {
  /**
   * The HTTP status code.
   * @default 0
   */
  status?: Status
  /** The parsed response body. */
  body?: Body
  /**
   * The response headers.
   * @default new Headers()
   */
  headers?: Headers
  /** The underlying error. */
  cause?: unknown
}

/**
 * The error that an operation throws when a call fails. An aborted call throws the signal's reason
 * instead, as `fetch` does.
 *
 * `instanceof ApiError` matches the errors of every generated API. For a typed `body`, narrow the
 * error with the operation's `isError`, and then check `status`.
 *
 * @example
 * ```ts
 * try {
 *   await getPet({ path: { id: 7 } })
 * } catch (error) {
 *   if (getPet.isError(error) && error.status === 404) console.log(error.body.message)
 *   else if (error instanceof ApiError) console.log(error.kind, error.message)
 *   else throw error
 * }
 * ```
 */
export class ApiError<Status extends number = number, Body = unknown> extends Error {
  /**
   * Why the call failed:
   * - `'http'`: the status is not 2xx, or a GraphQL response has errors.
   * - `'network'`: the connection failed, before or during the response.
   * - `'timeout'`: the client's `timeout` or the call's `AbortSignal.timeout` expired.
   * - `'parse'`: a successful response is malformed, such as invalid JSON or an HTML page.
   * - `'validation'`: no request could be built from the input, or the `validate` option found a
   * value that does not match its schema.
   */
  declare readonly kind: ApiErrorKind
  /** The name of the operation that failed, such as `'getPet'`. */
  declare readonly operation: string
  /** The HTTP status code, or 0 unless `kind` is `'http'`. Checking it narrows `body`. */
  declare readonly status: Status
  /** The parsed response body, if any. Its type is what the spec declares for `status`. */
  declare readonly body: Body
  /** The response headers of an HTTP error. For other kinds of error they are usually empty. */
  declare readonly headers: Headers

  constructor(
    kind: ApiErrorKind,
    operation: string,
    reason: string,
    details?: ApiErrorDetails<Status, Body>,
  ) {
    super(`${operation} failed: ${reason}`)
    Object.assign(this, {
      name: 'ApiError',
      kind,
      operation,
      status: 0,
      headers: new Headers(),
      [BRAND]: null,
      ...details,
    })
  }

  /**
   * Returns the error as plain data, for `JSON.stringify`. An operation's `isError` still recognizes
   * the result, which has `message`, `kind`, `status` and `body`. JSON drops the response headers.
   */
  toJSON(): Pick<this, 'name' | 'message' | 'kind' | 'operation' | 'status' | 'body'> {
    return { api: (this as ErrorIdentity)[BRAND], ...this, message: this.message }
  }

  static override [Symbol.hasInstance](value: unknown): value is ApiError {
    // A user's subclass inherits this method, but must not match every ApiError.
    // Babel 7.28 tests a new error with `instanceof` before its constructor has set the brand.
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class being tested against
    return (this === ApiError && BRAND in Object(value)) || super[Symbol.hasInstance](value)
  }
}

/** Finds the error message in a response body, under the keys that common frameworks use. */
export function findServerMessage(body: unknown): string | undefined {
  if (typeof body === 'string') return /^\s*</.test(body) ? undefined : body.trim().slice(0, 300)
  for (const key of [
    'message',
    'detail',
    'error_description',
    'error',
    'errors',
    'title',
    'msg',
    0,
  ]) {
    const message = body && findServerMessage((body as Record<string, unknown>)[key])
    if (message) return message as string
  }
  return undefined
}

/** Finds the first message in a body such as `{ name: ['is blank'] }`, from Django or Rails. */
export function findFieldMessage(body: unknown): string | undefined {
  const [field, messages] = Object.entries(body ?? {})[0] ?? []
  const message = Array.isArray(messages) && findServerMessage(messages)
  return message ? `${field}: ${message}` : undefined
}

export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
export type ParseNumber<Text> = Text extends `${infer Value extends number}` ? Value : never
/** The hundred status codes that start with a digit: `StatusRange<4>` is 400 to 499. */
export type StatusRange<First extends number> = ParseNumber<`${First}${Digit}${Digit}`>
/** The status codes of each range that a spec may use as a response key. */
export type StatusRanges = { '3XX': StatusRange<3>; '4XX': StatusRange<4>; '5XX': StatusRange<5> }

/** Every error status. With `number` in this union, checking `status` would narrow nothing. */
export type ErrorStatus = StatusRanges[keyof StatusRanges]

/** An `ApiError` with one of these statuses, or `never` when there are none. */
export type ErrorWithStatus<Status extends number, Body> = [Status] extends [never]
  ? never
  : ApiError<Status, Body>

/** The statuses that a response key covers: one code, the rest of a range, or all the others. */
export type ResponseStatuses<Key, Bodies> = Key extends number
  ? Key
  : Key extends keyof StatusRanges
    ? Exclude<StatusRanges[Key], keyof Bodies>
    : UndeclaredStatuses<Bodies>

/** The error statuses that the spec declares neither by code nor by range. */
export type UndeclaredStatuses<Bodies> = Exclude<
  ErrorStatus,
  keyof Bodies | StatusRanges[keyof Bodies & keyof StatusRanges]
>

/**
 * The union of the errors that an operation can throw. `Bodies` maps each response key to its body
 * type: `{ 404: A; '5XX': B; default: C }`.
 */
export type OperationError<Bodies = unknown> =
  | {
      [Key in keyof Bodies]: ErrorWithStatus<ResponseStatuses<Key, Bodies>, Bodies[Key]>
    }[keyof Bodies]
  | ApiError<0 | ('default' extends keyof Bodies ? never : UndeclaredStatuses<Bodies>)>
