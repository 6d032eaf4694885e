import type { Middleware } from '../http/client.js'
import { ApiError } from '../http/error.js'
import { cloneWithSignal, sleep } from '../utils/abort.js'
import { parseRetryAfter } from './retry-after.js'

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
      // The jitter keeps many clients from retrying at the same moment.
      let waitMs = Math.min(delay * 2 ** attempt * (1 + Math.random() / 4), maxDelay)
      try {
        const response = await next(cloneWithSignal(request))
        waitMs = parseRetryAfter(response.headers.get('retry-after') ?? '') ?? waitMs
        if (!statuses.includes(response.status) || waitMs > maxDelay) return response
        response.body?.cancel().catch(() => {})
      } catch (error) {
        if (!(error instanceof ApiError && error.kind === 'network')) throw error
      }
      await sleep(waitMs, request.signal)
    }
    return next(request)
  }
