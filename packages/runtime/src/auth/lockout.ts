/** A call and its response, which may show whether the user is logged in. */
export interface CompletedCall {
  operation: { name: string; method: string }
  url: string
  /** The credentials that the request carried, as one string. It is empty in a cookie session. */
  credentials: string
  response: Response
}

/**
 * Blocks token refreshes after one has failed, until a call suggests that the user has logged in
 * again. Each such hint may be wrong, so it unlocks only once. Otherwise, calls that `onFailure`
 * makes could cause an endless loop of refreshes.
 */
export class Lockout {
  isLocked = false
  readonly #rejectedOperations = new Set<string>()
  readonly #rejectedCalls = new Set<string>()
  readonly #usedHints = new Set<string>()

  /** Unlocks, and forgets the previous session. Call this when the session is known to work. */
  reset(): void {
    this.isLocked = false
    this.#rejectedOperations.clear()
    this.#rejectedCalls.clear()
    this.#usedHints.clear()
  }

  /** Records a 401 that no token refresh has fixed. */
  recordRejection({ operation: { name }, url, credentials }: CompletedCall): void {
    if (!this.isLocked) return
    this.#rejectedOperations.add(name)
    this.#rejectedCalls.add(`${name} ${url}`)
    this.#usedHints.add(credentials)
  }

  /**
   * Looks for a login. A rejected call that succeeds later proves one. New credentials, a
   * successful write or a success of a rejected operation only hint at one.
   */
  observe({
    operation: { name, method },
    url,
    credentials,
    response: { ok },
  }: CompletedCall): void {
    if (ok && this.#rejectedCalls.has(`${name} ${url}`)) this.reset()
    else if (credentials) this.#unlockOnce(credentials)
    else if (ok && (method !== 'GET' || this.#rejectedOperations.has(name))) this.#unlockOnce(name)
  }

  #unlockOnce(hint: string): void {
    if (!this.isLocked || this.#usedHints.has(hint)) return
    this.#usedHints.add(hint)
    this.isLocked = false
  }
}
