import type { Middleware } from '../http/client.js'
import { ApiError } from '../http/error.js'
import { cloneWithSignal, raceWithSignal } from '../utils/abort.js'

export interface RetryOptions {
  /**
   * How many times a call may be sent again.
   * @default 2
   */
  retries?: number | undefined
  /** @default the idempotent ones: GET, HEAD, QUERY, OPTIONS, PUT and DELETE */
  methods?: string[] | undefined
  /** @default [408, 429, 500, 502, 503, 504] */
  statuses?: number[] | undefined
  /**
   * Milliseconds before the first retry. It doubles for each further one.
   * @default 300
   */
  delay?: number | undefined
  /**
   * The longest pause. A reply whose Retry-After asks for more is not retried.
   * @default 30000
   */
  maxDelay?: number | undefined
}

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, milliseconds)
  })
  return raceWithSignal(elapsed, signal).finally(() => clearTimeout(timer))
}

/** Retry-After is a number of seconds, or a date. */
function parseRetryAfter({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? ''
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  // `Date.parse` makes a date of almost anything, such as `-1`.
  const date = /\d\d:\d\d/.test(value) ? Date.parse(value) : Number.NaN
  return Number.isNaN(date) ? undefined : Math.max(date - Date.now(), 0)
}

/** Sends a call again after a network failure or a passing fault of the server's. */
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
      // The jitter keeps many clients from coming back at once.
      let waitMs = Math.min(delay * 2 ** attempt * (1 + Math.random() / 4), maxDelay)
      try {
        const response = await next(cloneWithSignal(request))
        waitMs = parseRetryAfter(response) ?? waitMs
        if (!statuses.includes(response.status) || waitMs > maxDelay) return response
        response.body?.cancel().catch(() => {})
      } catch (error) {
        if (!(error instanceof ApiError && error.kind === 'network')) throw error
      }
      await sleep(waitMs, request.signal)
    }
    return next(request)
  }
