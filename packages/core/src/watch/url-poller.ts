import { getUrlInput } from '../config/resolve.ts'
import type { Generator } from '../generator/generator.ts'

const DEFAULT_INTERVAL_MS = 2000
/** While the server is down, the delay doubles up to this many intervals. */
const MAX_BACKOFF = 4

/** Downloads a spec again at intervals, since a URL cannot be watched like a file. */
export class UrlPoller {
  readonly #generator: Generator
  readonly #onPolled: () => void
  #timer: NodeJS.Timeout | undefined

  constructor(generator: Generator, onPolled: () => void) {
    this.#generator = generator
    this.#onPolled = onPolled
  }

  start(): void {
    const input = getUrlInput(this.#generator.options)
    if (input && input.poll !== false && !this.#timer) {
      this.#wait(input.poll ?? DEFAULT_INTERVAL_MS, 1)
    }
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#generator.remote.abort()
  }

  #wait(intervalMs: number, backoff: number): void {
    const timer = setTimeout(async () => {
      const { remote, inputs } = this.#generator
      await remote.poll(inputs.urls)
      if (this.#timer !== timer) return
      this.#onPolled()
      this.#wait(intervalMs, remote.isDown ? Math.min(backoff * 2, MAX_BACKOFF) : 1)
    }, intervalMs * backoff).unref()
    this.#timer = timer
  }
}
