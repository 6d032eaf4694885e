/** Settles like `promise`, or rejects with the signal's reason if the signal aborts first. */
export function raceWithSignal<Value>(
  promise: Promise<Value>,
  signal: AbortSignal,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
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

/**
 * Clones a request. In Node, a plain `request.clone()` stops following the original's signal at the
 * next garbage collection, so the signal is passed explicitly.
 */
export function cloneWithSignal(request: Request): Request {
  const { signal, referrer, referrerPolicy } = request
  return new Request(request.clone(), { signal, referrer, referrerPolicy })
}
