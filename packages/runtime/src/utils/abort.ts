// Safari 16.4 has no `AbortSignal.any`. React Native also has no `AbortSignal.timeout`, and its
// signals have neither `reason` nor `throwIfAborted`. These helpers need none of them.

/** Creates an error that is recognized by its name. React Native has no `DOMException`. */
export const createNamedError = (name: 'AbortError' | 'TimeoutError', message?: string): Error =>
  Object.assign(new Error(message), { name })

/** Returns the reason of an aborted signal, or an `AbortError` where signals have no reason. */
export const getAbortReason = (signal: AbortSignal): unknown =>
  signal.reason ?? createNamedError('AbortError', 'aborted')

/** Throws the signal's reason if it has aborted. */
export function throwIfAborted(signal: AbortSignal | null | undefined): void {
  if (signal?.aborted) throw getAbortReason(signal)
}

function abortWithReason(controller: AbortController, reason: unknown): void {
  // React Native's `abort` drops the reason. Elsewhere `reason` is read-only, so this does nothing.
  if (!controller.signal.aborted) Reflect.set(controller.signal, 'reason', reason)
  controller.abort(reason)
}

/** Aborts `controller` when `signal` aborts. Returns a function that removes the listener. */
export function followSignal(
  controller: AbortController,
  signal: AbortSignal | null | undefined,
): () => void {
  const abort = (): void => abortWithReason(controller, signal?.reason)
  if (signal?.aborted) abort()
  signal?.addEventListener('abort', abort)
  return () => signal?.removeEventListener('abort', abort)
}

/**
 * Returns a signal that aborts with `signal`, or with a `TimeoutError` after `milliseconds`. Call
 * `release` when the work is done, to remove the timer and the listener.
 */
export function addTimeout(
  signal: AbortSignal | null | undefined,
  milliseconds: number | undefined,
): [signal: AbortSignal | null | undefined, release?: () => void] {
  if (!milliseconds) return [signal]
  const controller = new AbortController()
  const unfollow = followSignal(controller, signal)
  const timer = setTimeout(() => {
    const reason = createNamedError('TimeoutError', `timed out after ${milliseconds} ms`)
    abortWithReason(controller, reason)
  }, milliseconds)
  const release = (): void => {
    clearTimeout(timer)
    unfollow()
  }
  return [controller.signal, release]
}

/** Settles like `promise`, or rejects with the signal's reason if the signal aborts first. */
export function raceWithSignal<Value>(
  promise: Promise<Value>,
  signal: AbortSignal,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(getAbortReason(signal))
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

/** Waits, or rejects with the signal's reason if the signal aborts first. */
export function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, milliseconds)
  })
  return raceWithSignal(elapsed, signal).finally(() => clearTimeout(timer))
}
