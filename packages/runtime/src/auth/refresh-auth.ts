import type { InternalContext, Middleware } from '../http/client.js'
import { cloneWithSignal, raceWithSignal } from '../utils/abort.js'
import { Lockout } from './lockout.js'
import { secretsByResponse } from './with-auth.js'

export interface RefreshAuthOptions {
  /** Renews whatever `auth`, the client's headers or a cookie holds. It fails by throwing. */
  refresh(): unknown
  /** Called once when a refresh fails. The calls that waited for it fail with their 401. */
  onFailure?(error: unknown): unknown
}

/**
 * A call that starts during a refresh may be the refresh's own, made after an `await`. Nothing in a
 * browser can tell, so such a call stops waiting once the refresh has seemed idle for this long.
 */
const IDLE_TIMEOUT_MS = 3000

/** One run of `refresh`. */
interface RefreshRun {
  ended: Promise<void>
  /** The calls that started during it and await their reply. Any of them may be its own. */
  openCalls: number
}

function waitUntilEndedOrIdle(run: RefreshRun): Promise<void> {
  let timer: ReturnType<typeof setInterval>
  const idle = new Promise<void>((resolve) => {
    timer = setInterval(() => run.openCalls === 0 && resolve(), IDLE_TIMEOUT_MS)
  })
  return Promise.race([run.ended, idle]).finally(() => clearInterval(timer))
}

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

/** The refresh may have given the client new headers, which a request made before it lacks. */
function updateClientHeaders(request: Request, before?: HeadersInit, after?: HeadersInit): void {
  const previous = new Headers(before)
  for (const [name, value] of new Headers(after)) {
    if (request.headers.get(name) === previous.get(name)) request.headers.set(name, value)
  }
}

/** On a 401, runs `refresh` once for all the calls that got one, and sends each of them again. */
export function refreshAuth({ refresh, onFailure }: RefreshAuthOptions): Middleware {
  const lockout = new Lockout()
  let running: RefreshRun | undefined
  let successes = 0
  let failures = 0
  let isInCallback = false

  /** The calls that a callback makes before its first `await` are surely its own. */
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
    // It is in place before `refresh` is called, so that the calls made there are counted.
    const run: RefreshRun = { ended: Promise.resolve(), openCalls: 0 }
    running = run
    run.ended = runCallback(refresh).then(handleSuccess, handleFailure)
  }

  return async (request, next, context) => {
    if (isInCallback) return trackCall(running, next(request))
    const { operation, client } = context as InternalContext
    const { config } = client.state()
    const atStart = { running, successes, failures }
    const replay = cloneWithSignal(request)
    const response = await trackCall(running, next(request))

    const credentials = getSentCredentials(request, response)
    const call = { operation, url: request.url, credentials, response }
    // A reply to a call from before a failure says nothing of what has happened since.
    const isCurrent = failures === atStart.failures
    if (isCurrent) lockout.observe(call)
    // A 401 from a login or another open operation is about its input, not about our credentials.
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
