/** Waits for `work`, unless the signal aborts first. */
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

/** In Node, a plain clone stops following its original's signal at the next garbage collection. */
export function cloneWithSignal(request: Request): Request {
  const { signal, referrer, referrerPolicy } = request
  return new Request(request.clone(), { signal, referrer, referrerPolicy })
}
