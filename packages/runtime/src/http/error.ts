export type ApiErrorKind = 'http' | 'network' | 'timeout' | 'parse' | 'validation'

/** Registered, so that one `instanceof` check serves every generated folder. It holds the API's name. */
export const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('openapi-hooks.ApiError')

export interface ApiErrorDetails<Status extends number, Body> {
  status?: Status
  body?: Body
  headers?: Headers
  cause?: unknown
}

export class ApiError<Status extends number = number, Body = unknown> extends Error {
  declare readonly kind: ApiErrorKind
  /** The name of the operation that failed. */
  declare readonly operation: string
  /** 0 unless `kind` is `'http'`. Checking it narrows `body`. */
  declare readonly status: Status
  declare readonly body: Body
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

  static override [Symbol.hasInstance](value: unknown): value is ApiError {
    // A user's subclass inherits this method, but must not match every ApiError.
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class being tested against
    return this === ApiError ? BRAND in Object(value) : super[Symbol.hasInstance](value)
  }
}

/** Finds the server's own words in the places where the common frameworks put them. */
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

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ParseNumber<Text> = Text extends `${infer Value extends number}` ? Value : never
type StatusRange<First extends number> = ParseNumber<`${First}${Digit}${Digit}`>
type StatusRanges = { '3XX': StatusRange<3>; '4XX': StatusRange<4>; '5XX': StatusRange<5> }

/** A closed union: with `number` in it, checking `status` would narrow nothing. */
type ErrorStatus = StatusRanges[keyof StatusRanges]

type ErrorWithStatus<Status extends number, Body> = [Status] extends [never]
  ? never
  : ApiError<Status, Body>

type ResponseStatuses<Key, Bodies> = Key extends number
  ? Key
  : Key extends keyof StatusRanges
    ? Exclude<StatusRanges[Key], keyof Bodies>
    : UndeclaredStatuses<Bodies>

type UndeclaredStatuses<Bodies> = Exclude<
  ErrorStatus,
  keyof Bodies | StatusRanges[keyof Bodies & keyof StatusRanges]
>

/** An operation's errors, from its bodies by status: `{ 404: A; '5XX': B; default: C }`. */
export type OperationError<Bodies = unknown> =
  | {
      [Key in keyof Bodies]: ErrorWithStatus<ResponseStatuses<Key, Bodies>, Bodies[Key]>
    }[keyof Bodies]
  | ApiError<0 | ('default' extends keyof Bodies ? never : UndeclaredStatuses<Bodies>)>
