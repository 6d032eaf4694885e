import type { InternalContext, Middleware } from '../http/client.js'
import { cloneRequest } from '../http/request-copies.js'
import { raceWithSignal } from '../utils/abort.js'
import { Lockout } from './lockout.js'
import { secretsByResponse } from './with-auth.js'

/** Options for the `refreshAuth` middleware. */
export interface RefreshAuthOptions {
  /**
   * Renews the credentials, wherever the app keeps them: in `auth`, the client's headers or a
   * cookie. It may be async, and may call generated operations. Throw or reject to report failure.
   */
  refresh(): unknown
  /** Called once when `refresh` fails. The calls that waited for it reject with their 401. */
  onFailure?(error: unknown): unknown
}

/**
 * A call that starts during a refresh may come from `refresh` itself, after an `await`, and would
 * then wait forever. A browser cannot detect that, so such a call stops waiting once the refresh
 * has appeared idle for this long.
 */
const IDLE_TIMEOUT_MS = 3000

/** One run of `refresh`. */
interface RefreshRun {
  ended: Promise<void>
  /** The number of pending calls that started during this run. Any may come from `refresh`. */
  openCalls: number
}

function waitUntilEndedOrIdle(run: RefreshRun): Promise<void> {
  let timer: ReturnType<typeof setInterval>
  const idle = new Promise<void>((resolve) => {
    timer = setInterval(() => run.openCalls === 0 && resolve(), IDLE_TIMEOUT_MS)
  })
  return Promise.race([run.ended, idle]).finally(() => clearInterval(timer))
}

/** Counts a call in the run's `openCalls` until its response arrives. */
async function trackCall(
  run: RefreshRun | undefined,
  pendingResponse: Promise<Response>,
): Promise<Response> {
  if (!run) return pendingResponse
  run.openCalls++
  return pendingResponse.finally(() => run.openCalls--)
}

const getSentCredentials = (request: Request, response: Response): string =>
  [request.headers.get('authorization'), ...(secretsByResponse.get(response) ?? [])].join('')

/** Applies the client headers that the refresh changed, unless the request overrides them. */
function updateClientHeaders(request: Request, before?: HeadersInit, after?: HeadersInit): void {
  const previous = new Headers(before)
  for (const [name, value] of new Headers(after)) {
    if (request.headers.get(name) === previous.get(name)) request.headers.set(name, value)
  }
}

/**
 * Creates a middleware that refreshes the credentials when a call gets a 401. However many calls
 * get one, `refresh` runs once, and each call is then sent once more. After a failed refresh, no
 * other is tried until a call suggests that the user has logged in again.
 *
 * Add it before any middleware that sets a token, so that the repeated call gets the new token.
 *
 * @example
 * ```ts
 * client.use(
 *   refreshAuth({
 *     async refresh() {
 *       const { token } = await renewToken()
 *       localStorage.setItem('token', token)
 *     },
 *     onFailure: () => localStorage.removeItem('token'),
 *   }),
 * )
 * ```
 */
export function refreshAuth({ refresh, onFailure }: RefreshAuthOptions): Middleware {
  const lockout = new Lockout()
  let running: RefreshRun | undefined
  let successes = 0
  let failures = 0
  let isInCallback = false

  /** Runs a user's callback. Calls that start before its first `await` are known to be its own. */
  async function runCallback(callback: () => unknown): Promise<unknown> {
    isInCallback = true
    try {
      return callback()
    } finally {
      isInCallback = false
    }
  }

  function handleSuccess(): void {
    running = undefined
    successes++
    lockout.reset()
  }

  function handleFailure(error: unknown): void {
    running = undefined
    failures++
    lockout.isLocked = true
    runCallback(() => onFailure?.(error)).catch(console.error)
  }

  function startRefresh(): void {
    // Set `running` before calling `refresh`, so that the calls it makes are counted.
    const run: RefreshRun = { ended: Promise.resolve(), openCalls: 0 }
    running = run
    run.ended = runCallback(refresh).then(handleSuccess, handleFailure)
  }

  return async (request, next, context) => {
    if (isInCallback) return trackCall(running, next(request))
    const { operation, client } = context as InternalContext
    const { config } = client.state()
    const atStart = { running, successes, failures }
    const replay = cloneRequest(request)
    const response = await trackCall(running, next(request))

    const credentials = getSentCredentials(request, response)
    const call = { operation, url: request.url, credentials, response }
    // A call that started before the last failed refresh says nothing about the current session.
    const isCurrent = failures === atStart.failures
    if (isCurrent) lockout.observe(call)
    // A 401 from an operation without security, such as a login, is about its input, not the token.
    if (response.status !== 401 || (config.auth && !operation.auth)) return response

    const isRefreshed = (): boolean => successes > atStart.successes
    if (isCurrent && !running && !isRefreshed() && !lockout.isLocked) startRefresh()
    if (running) {
      const waiting = running === atStart.running ? waitUntilEndedOrIdle(running) : running.ended
      await raceWithSignal(waiting, request.signal)
    }
    if (!isRefreshed()) {
      lockout.recordRejection(call)
      return response
    }
    response.body?.cancel().catch(() => {})
    updateClientHeaders(replay, config.headers, client.state().config.headers)
    return next(replay)
  }
}
