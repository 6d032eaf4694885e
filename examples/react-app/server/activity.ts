import { PassThrough } from 'node:stream'
import type { Activity } from 'virtual:api'
import type { Routes } from './router.ts'

export class ActivityLog {
  readonly #past: Activity[] = [{ id: 0, text: 'The shelter opened.' }]
  readonly #listeners = new Set<(activity: Activity) => void>()

  add(text: string): void {
    const activity = { id: this.#past.length, text }
    this.#past.push(activity)
    for (const listener of this.#listeners) listener(activity)
  }

  /** Calls the listener with all past and future activity. Returns a function that unsubscribes. */
  follow(listener: (activity: Activity) => void): () => void {
    for (const activity of this.#past) listener(activity)
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }
}

export const activityRoutes = (log: ActivityLog): Routes => ({
  'GET /activity': () => {
    const stream = new PassThrough()
    const stop = log.follow((activity) => stream.write(`data: ${JSON.stringify(activity)}\n\n`))
    stream.once('close', stop)
    return { status: 200, headers: { 'content-type': 'text/event-stream' }, stream }
  },
})
