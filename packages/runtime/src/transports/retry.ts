import type { Middleware } from '../http/client.js'
import { ApiError } from '../http/error.js'
import { isNextServer } from '../http/next-server.js'
import { cloneRequest } from '../http/request-copies.js'
import { sleep } from '../utils/abort.js'

/** Options for the `retry` middleware. */
export interface RetryOptions {
  /**
   * The maximum number of retries after the first attempt.
   * @default 2
   */
  retries?: number | undefined
  /**
   * The HTTP methods to retry. Add POST only if repeating a request does no harm.
   * @default ['GET', 'HEAD', 'QUERY', 'OPTIONS', 'PUT', 'DELETE']
   */
  methods?: string[] | undefined
  /**
   * The response statuses that cause a retry.
   * @default [408, 429, 500, 502, 503, 504]
   */
  statuses?: number[] | undefined
  /**
   * Milliseconds before the first retry. The delay doubles for each further retry, with some
   * jitter. A Retry-After header overrides it.
   * @default 300
   */
  delay?: number | undefined
  /**
   * The longest delay, in milliseconds. A response whose Retry-After is longer is not retried.
   * @default 30000
   */
  maxDelay?: number | undefined
}

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

/** `Sun, 06 Nov 1994 08:49:37 GMT`, and the obsolete `Sunday, 06-Nov-94 08:49:37 GMT`. */
const GMT_DATE =
  /^\w+, (?<day>\d\d?)[ -](?<month>\w{3})[ -](?<year>\d\d(\d\d)?) (?<time>\d\d:\d\d:\d\d) GMT$/

/** `Sun Nov  6 08:49:37 1994`, which is in UTC though it does not say so. */
const ASCTIME_DATE = /^\w+ (?<month>\w{3}) +(?<day>\d\d?) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/

/** A date outside the grammar is still clear if it names its zone, as an ISO 8601 date does. */
const ZONED_DATE = /\d:\d\d(\.\d+)? ?(Z|UTC|GMT|[+-]\d\d:?\d\d)$/

/** A two-digit year is the latest one with those digits that is at most 50 years ahead. */
function expandYear(digits: string, now: number): number {
  if (digits.length === 4) return Number(digits)
  const latest = new Date(now).getUTCFullYear() + 50
  return latest - ((latest - Number(digits)) % 100)
}

/** Parses the three forms of https://www.rfc-editor.org/rfc/rfc9110#section-5.6.7, or gives NaN. */
function parseHttpDate(text: string, now: number): number {
  const parts = (GMT_DATE.exec(text) ?? ASCTIME_DATE.exec(text))?.groups
  if (!parts) return ZONED_DATE.test(text) ? Date.parse(text) : Number.NaN
  const { year = '', month = '', day, time = '' } = parts
  const monthIndex = MONTHS.indexOf(month)
  if (monthIndex < 0) return Number.NaN
  return Date.UTC(expandYear(year, now), monthIndex, Number(day), ...time.split(':').map(Number))
}

/** Returns the delay in milliseconds from Retry-After, which is a number of seconds or a date. */
export function parseRetryAfter(value: string, now: number): number | undefined {
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  const date = parseHttpDate(value, now)
  return Number.isNaN(date) ? undefined : Math.max(date - now, 0)
}

// Next.js fails a prerender that calls `Date.now` or `Math.random`, but allows `performance.now`.
const getTime = (): number =>
  isNextServer() ? performance.timeOrigin + performance.now() : Date.now()

const getRandomFraction = (): number => (isNextServer() ? performance.now() % 1 : Math.random())

/**
 * Creates a middleware that retries a request after a network error or a temporary server error. By
 * default it retries idempotent methods twice. The client's `timeout` covers all attempts together.
 * TanStack Query also retries failed queries, so turn off one of the two.
 *
 * @example
 * ```ts
 * client.use(retry({ retries: 3 }))
 * ```
 */
export const retry =
  ({
    retries = 2,
    methods = ['GET', 'HEAD', 'QUERY', 'OPTIONS', 'PUT', 'DELETE'],
    statuses = [408, 429, 500, 502, 503, 504],
    delay = 300,
    maxDelay = 30_000,
  }: RetryOptions = {}): Middleware =>
  async (request, next) => {
    const maxRetries = methods.some((method) => method.toUpperCase() === request.method)
      ? retries
      : 0
    for (let attempt = 0; attempt < maxRetries; attempt++) {
      let retryAfterMs: number | undefined
      try {
        const response = await next(cloneRequest(request))
        if (!statuses.includes(response.status)) return response
        retryAfterMs = parseRetryAfter(response.headers.get('retry-after') ?? '', getTime())
        if (retryAfterMs !== undefined && retryAfterMs > maxDelay) return response
        response.body?.cancel().catch(() => {})
      } catch (error) {
        if (!(error instanceof ApiError && error.kind === 'network')) throw error
      }
      // The jitter keeps many clients from retrying at the same moment.
      const backoffMs = Math.min(delay * 2 ** attempt * (1 + getRandomFraction() / 4), maxDelay)
      await sleep(retryAfterMs ?? backoffMs, request.signal)
    }
    return next(request)
  }
