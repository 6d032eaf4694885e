/** What a reply says about the session. */
export interface CompletedCall {
  operation: { name: string; method: string }
  url: string
  /** Those that the request carried, as one text. It is empty in a cookie session. */
  credentials: string
  response: Response
}

/**
 * After a failed refresh, no other is tried until there is a sign of a login. A sign that may be
 * false counts only once, so that nothing `onFailure` sets off can go round in a circle.
 */
export class Lockout {
  isLocked = false
  readonly #rejectedOperations = new Set<string>()
  readonly #rejectedCalls = new Set<string>()
  readonly #usedHints = new Set<string>()

  /** The session works, so whatever was learnt of the last one is void. */
  reset(): void {
    this.isLocked = false
    this.#rejectedOperations.clear()
    this.#rejectedCalls.clear()
    this.#usedHints.clear()
  }

  /** Notes a 401 that no refresh has answered. */
  recordRejection({ operation: { name }, url, credentials }: CompletedCall): void {
    if (!this.isLocked) return
    this.#rejectedOperations.add(name)
    this.#rejectedCalls.add(`${name} ${url}`)
    this.#usedHints.add(credentials)
  }

  /** A refused call that now succeeds proves a login. The other signs only suggest one. */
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
