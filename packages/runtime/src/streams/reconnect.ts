// Reopens an event stream as `EventSource` does:
// https://html.spec.whatwg.org/multipage/server-sent-events.html#reestablish-the-connection
import type { Middleware } from '../http/client.js'
import { ApiError } from '../http/error.js'
import { getContentType } from '../http/response.js'
import { sleep } from '../utils/abort.js'
import { toByteString } from '../utils/values.js'
import type { EventSourceState } from './events.js'

/** The option of a stream that can be resumed. */
export interface ReconnectOption<Reconnect extends boolean = boolean> {
  /**
   * Opens the stream again when its connection ends or fails, after the server's `retry` time and
   * with the `Last-Event-ID` header. A 204, an error status or an abort ends it for good. Only a
   * GET request for server-sent events can reconnect.
   * @default false
   */
  reconnect?: Reconnect | undefined
}

/** The two steps of one connection. */
export interface StreamConnector {
  open(middleware: Middleware): Promise<Response>
  read(response: Response, source: EventSourceState): AsyncIterable<unknown>
}

const DEFAULT_RETRY_MS = 1000
const MIN_BACKOFF_MS = 100
/** A server that answers may have news at any time, so it is asked more often than one that is down. */
const MAX_IDLE_BACKOFF_MS = 1000
const MAX_FAILURE_BACKOFF_MS = 30_000
/** `setTimeout` fires at once for any longer delay. */
const MAX_TIMER_MS = 2 ** 31 - 1

/** Until the server sends an id, a `Last-Event-ID` header of the caller's stays as it is. */
const sendLastEventId =
  ({ id }: EventSourceState): Middleware =>
  (request, next) => {
    // A header holds bytes, and the standard asks for UTF-8.
    if (id) request.headers.set('last-event-id', toByteString(id))
    else if (id === '') request.headers.delete('last-event-id')
    return next(request)
  }

const isConnectionLost = (error: unknown): boolean =>
  error instanceof ApiError && (error.kind === 'network' || error.kind === 'timeout')

/** Yields the items of one connection after another, until the server or the signal ends it. */
export async function* readWithReconnect(
  { open, read }: StreamConnector,
  signal: AbortSignal = new AbortController().signal,
): AsyncGenerator<unknown, void, undefined> {
  const source: EventSourceState = {}
  let backoff = MIN_BACKOFF_MS
  for (;;) {
    let maxBackoff = MAX_FAILURE_BACKOFF_MS
    try {
      const response = await open(sendLastEventId(source))
      if (response.status === 204) return
      maxBackoff = MAX_IDLE_BACKOFF_MS
      let hasItems = false
      for await (const item of read(response, source)) {
        hasItems = true
        backoff = MIN_BACKOFF_MS
        yield item
      }
      if (source.isDone) return
      // Some servers do not label their events, but any other response would be fetched forever.
      if (!hasItems && !/event-stream/i.test(getContentType(response))) {
        throw new SyntaxError('the response is not an event stream')
      }
    } catch (error) {
      if (signal.aborted || !isConnectionLost(error)) throw error
    }
    // The backoff keeps `retry: 0` from hammering a server that has nothing to send.
    backoff = Math.min(backoff, maxBackoff)
    const retry = Number(source.retry ?? DEFAULT_RETRY_MS)
    await sleep(Math.min(Math.max(retry, backoff), MAX_TIMER_MS), signal)
    backoff *= 2
  }
}
