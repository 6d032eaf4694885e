import { useNuxtApp } from 'nuxt/app'
import { matchesPartialKey, type QueryKey } from '../../http/query-key.js'
import { needsRefresh, type Outcome } from '../../invalidation/outcome.js'
import type { Refresher } from '../shared/query.js'

/** A composable that is in use. Nuxt keeps no data for any other. */
export interface Shown {
  /** Undefined while it waits. */
  key(): QueryKey | undefined
  /** Nuxt's key, which composables that share their data have in common. */
  name(): string
  refresh(): unknown
  write(data: unknown): void
}

export class Queries implements Refresher {
  readonly shown: Set<Shown> = new Set()

  invalidateQueries({ queryKey }: { queryKey: QueryKey }): void {
    for (const [key, query] of this.#distinct())
      if (matchesPartialKey(key, queryKey)) query.refresh()
  }

  apply(outcome: Outcome): void {
    for (const [key, query] of this.#distinct()) {
      if (outcome.effectOn(key) === 'write') query.write(outcome.data)
      if (needsRefresh(outcome, key)) query.refresh()
    }
  }

  #distinct(): [QueryKey, Shown][] {
    const byName = new Map([...this.shown].map((query) => [query.name(), query]))
    return [...byName.values()].flatMap((query): [QueryKey, Shown][] => {
      const key = query.key()
      return key ? [[key, query]] : []
    })
  }
}

const byApp = /*#__PURE__*/ new WeakMap<object, Queries>()

export function useQueries(): Queries {
  const app = useNuxtApp()
  const queries = byApp.get(app) ?? new Queries()
  byApp.set(app, queries)
  return queries
}
