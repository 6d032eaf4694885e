/** What a reply says about the session. */
export interface Exchange {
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
  readonly #refusedOperations = new Set<string>()
  readonly #refusedCalls = new Set<string>()
  readonly #spentSigns = new Set<string>()

  /** The session works, so whatever was learnt of the last one is void. */
  reset(): void {
    this.isLocked = false
    this.#refusedOperations.clear()
    this.#refusedCalls.clear()
    this.#spentSigns.clear()
  }

  /** Notes a 401 that no refresh has answered. */
  refuse({ operation: { name }, url, credentials }: Exchange): void {
    if (!this.isLocked) return
    this.#refusedOperations.add(name)
    this.#refusedCalls.add(`${name} ${url}`)
    this.#spentSigns.add(credentials)
  }

  /** A refused call that now succeeds proves a login. The other signs only suggest one. */
  observe({ operation: { name, method }, url, credentials, response: { ok } }: Exchange): void {
    if (ok && this.#refusedCalls.has(`${name} ${url}`)) this.reset()
    else if (credentials) this.#unlockOnce(credentials)
    else if (ok && (method !== 'GET' || this.#refusedOperations.has(name))) this.#unlockOnce(name)
  }

  #unlockOnce(sign: string): void {
    if (!this.isLocked || this.#spentSigns.has(sign)) return
    this.#spentSigns.add(sign)
    this.isLocked = false
  }
}
