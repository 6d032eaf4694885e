// Decides when invalidated queries are refetched, so that a burst of mutations shares its requests.
import type { CachedQuery, QueryCache } from './cache.js'

/** How long a refetch waits for other mutations to end. */
const MAX_WAIT_MS = 200

export interface Scheduler {
  /** Registers a mutation in flight, and returns the function that ends it. */
  begin(): () => void
  /** Holds refetches back for a mutation that has succeeded. Earlier results are too old for it. */
  hold(): void
  /** Refetches a query, unless that has been done since the last mutation. Never rejects. */
  refetch(query: CachedQuery): Promise<unknown>
}

function createScheduler(): Scheduler {
  let pendingCount = 0
  /** True from the end of a mutation until a task starts with no other in flight. */
  let isBurst = false
  let release: (() => void) | undefined
  let released: Promise<void>
  let refetches: Map<unknown, Promise<unknown>>

  return {
    begin() {
      pendingCount++
      return () => {
        if (--pendingCount > 0) return
        if (!isBurst) release?.()
        isBurst = true
        // A loop of awaited mutations starts the next one before this timer fires.
        setTimeout(() => {
          isBurst = pendingCount > 0
          if (!isBurst) release?.()
        })
      }
    },
    hold() {
      if (release) return
      refetches = new Map()
      released = new Promise((resolve) => {
        const timer = setTimeout(() => release?.(), MAX_WAIT_MS)
        release = () => {
          clearTimeout(timer)
          release = undefined
          resolve()
        }
      })
    },
    refetch({ id, markStale, refetch }) {
      if (!refetches.has(id)) {
        markStale()
        refetches.set(
          id,
          released.then(refetch).catch(() => {}),
        )
      }
      return refetches.get(id) as Promise<unknown>
    },
  }
}

const schedulers = /*#__PURE__*/ new WeakMap<object, Scheduler>()

export const getScheduler = ({ id }: QueryCache): Scheduler =>
  schedulers.get(id) ?? (schedulers.set(id, createScheduler()).get(id) as Scheduler)
