import type { InternalContext, Middleware } from './client.js'

export interface RefreshAuthOptions {
  /** Renews whatever `auth`, the client's headers or a cookie holds. It fails by throwing. */
  refresh(): unknown
  /** Called once when a refresh fails. The calls that waited for it fail with their 401. */
  onFailure?(error: unknown): unknown
}

/**
 * A call that starts during a refresh may be the refresh's own, made after an `await`. Nothing in a
 * browser can tell, so such a call waits only this long.
 */
const PATIENCE_MS = 3000

function orGiveUp(refreshing: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS)
    refreshing.then(resolve).then(() => clearTimeout(timer))
  })
}

function orAbort(waiting: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    signal.addEventListener('abort', () => reject(signal.reason), { once: true })
    waiting.then(resolve)
  })
}

/** The refresh may have given the client new headers, which a request made before it lacks. */
function renewHeaders(request: Request, before: Headers, after: Headers): void {
  after.forEach((value, name) => {
    if (request.headers.get(name) === before.get(name)) request.headers.set(name, value)
  })
}

/** On a 401, runs `refresh` once for all the calls that got one, and sends each of them again. */
export function refreshAuth({ refresh, onFailure }: RefreshAuthOptions): Middleware {
  let refreshing: Promise<void> | undefined
  let refreshes = 0
  let isInCallback = false
  /** After a failure, the operations that were refused. Nothing is refreshed until a sign of a login. */
  let refused: Set<string> | undefined

  async function inCallback(callback: () => unknown): Promise<unknown> {
    isInCallback = true
    try {
      return callback()
    } finally {
      isInCallback = false
    }
  }

  async function refreshOnce(): Promise<void> {
    try {
      await inCallback(refresh)
      refreshes++
    } catch (error) {
      refused = new Set()
      inCallback(() => onFailure?.(error)).catch(console.error)
    } finally {
      refreshing = undefined
    }
  }

  return async (request, next, context) => {
    const { operation, client } = context as InternalContext
    const { config } = client.state()
    if (isInCallback) return next(request)
    const [refreshesAtStart, runningAtStart] = [refreshes, refreshing]
    const replay = request.clone()
    const response = await next(request)
    if (response.ok && (operation.method !== 'GET' || refused?.has(operation.name)))
      refused = undefined
    // A 401 from a login or another open operation is about its input, not about our credentials.
    if (response.status !== 401 || (config.auth && !operation.auth)) return response

    if (refreshes === refreshesAtStart && !refused) {
      refreshing ??= refreshOnce()
      await orAbort(
        refreshing === runningAtStart ? orGiveUp(refreshing) : refreshing,
        replay.signal,
      )
    }
    refused?.add(operation.name)
    if (refreshes === refreshesAtStart) return response
    response.body?.cancel().catch(() => {})
    renewHeaders(replay, new Headers(config.headers), new Headers(client.state().config.headers))
    return next(replay)
  }
}
