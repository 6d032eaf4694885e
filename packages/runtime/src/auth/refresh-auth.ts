import type { InternalContext, Middleware } from '../http/client.js'
import { abortableClone, unlessAborted } from '../utils/abort.js'
import { Lockout } from './lockout.js'
import { secretsByReply } from './with-auth.js'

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
const PATIENCE_MS = 3000

/** One run of `refresh`. */
interface Run {
  ended: Promise<void>
  /** The calls that started during it and await their reply. Any of them may be its own. */
  openCalls: number
}

function endedOrIdle(run: Run): Promise<void> {
  let timer: ReturnType<typeof setInterval>
  const idle = new Promise<void>((resolve) => {
    timer = setInterval(() => run.openCalls === 0 && resolve(), PATIENCE_MS)
  })
  return Promise.race([run.ended, idle]).finally(() => clearInterval(timer))
}

async function countedIn(run: Run | undefined, reply: Promise<Response>): Promise<Response> {
  if (!run) return reply
  run.openCalls++
  return reply.finally(() => run.openCalls--)
}

const credentialsOf = (request: Request, response: Response): string =>
  [request.headers.get('authorization'), ...(secretsByReply.get(response) ?? [])].join('')

/** The refresh may have given the client new headers, which a request made before it lacks. */
function renewHeaders(request: Request, before?: HeadersInit, after?: HeadersInit): void {
  const old = new Headers(before)
  for (const [name, value] of new Headers(after)) {
    if (request.headers.get(name) === old.get(name)) request.headers.set(name, value)
  }
}

/** On a 401, runs `refresh` once for all the calls that got one, and sends each of them again. */
export function refreshAuth({ refresh, onFailure }: RefreshAuthOptions): Middleware {
  const lockout = new Lockout()
  let running: Run | undefined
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

  function succeed(): void {
    running = undefined
    successes++
    lockout.reset()
  }

  function fail(error: unknown): void {
    running = undefined
    failures++
    lockout.isLocked = true
    runCallback(() => onFailure?.(error)).catch(console.error)
  }

  function startRefresh(): void {
    // It is in place before `refresh` is called, so that the calls made there are counted.
    const run: Run = { ended: Promise.resolve(), openCalls: 0 }
    running = run
    run.ended = runCallback(refresh).then(succeed, fail)
  }

  return async (request, next, context) => {
    if (isInCallback) return countedIn(running, next(request))
    const { operation, client } = context as InternalContext
    const { config } = client.state()
    const atStart = { running, successes, failures }
    const replay = abortableClone(request)
    const response = await countedIn(running, next(request))

    const credentials = credentialsOf(request, response)
    const exchange = { operation, url: request.url, credentials, response }
    // A reply to a call from before a failure says nothing of what has happened since.
    const isCurrent = failures === atStart.failures
    if (isCurrent) lockout.observe(exchange)
    // A 401 from a login or another open operation is about its input, not about our credentials.
    if (response.status !== 401 || (config.auth && !operation.auth)) return response

    const isRefreshed = (): boolean => successes > atStart.successes
    if (isCurrent && !running && !isRefreshed() && !lockout.isLocked) startRefresh()
    if (running) {
      const waiting = running === atStart.running ? endedOrIdle(running) : running.ended
      await unlessAborted(waiting, request.signal)
    }
    if (!isRefreshed()) {
      lockout.refuse(exchange)
      return response
    }
    response.body?.cancel().catch(() => {})
    renewHeaders(replay, config.headers, client.state().config.headers)
    return next(replay)
  }
}
