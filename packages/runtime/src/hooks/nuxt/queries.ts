import { useNuxtApp } from 'nuxt/app'
import { matchesPartialKey, type QueryKey } from '../../http/query-key.js'
import { type MutationOutcome, shouldInvalidate } from '../../invalidation/outcome.js'
import type { QueryInvalidator } from '../shared/query.js'

/** The query of a composable that is in use. Nuxt keeps no data for any other query. */
export interface ActiveQuery {
  /** Returns undefined while the query is idle. */
  getQueryKey(): QueryKey | undefined
  /** Returns the key for `useAsyncData`. Composables with the same key share their data. */
  getNuxtKey(): string
  refresh(): unknown
  write(data: unknown): void
}

/** Tracks the active queries of one Nuxt app, so that mutations can update them. */
export class QueryRegistry implements QueryInvalidator {
  readonly active: Set<ActiveQuery> = new Set()

  invalidateQueries({ queryKey }: { queryKey: QueryKey }): void {
    for (const [key, query] of this.#listDistinct()) {
      if (matchesPartialKey(key, queryKey)) query.refresh()
    }
  }

  /** Updates the active queries after a successful mutation. */
  applyOutcome(outcome: MutationOutcome): void {
    for (const [key, query] of this.#listDistinct()) {
      if (outcome.getEffect(key) === 'write') query.write(outcome.data)
      if (shouldInvalidate(outcome, key)) query.refresh()
    }
  }

  /** Lists one query for each Nuxt key, except those that are idle. */
  #listDistinct(): [QueryKey, ActiveQuery][] {
    const byNuxtKey = new Map([...this.active].map((query) => [query.getNuxtKey(), query]))
    const queries: [QueryKey, ActiveQuery][] = []
    for (const query of byNuxtKey.values()) {
      const key = query.getQueryKey()
      if (key) queries.push([key, query])
    }
    return queries
  }
}

const registries = /*#__PURE__*/ new WeakMap<object, QueryRegistry>()

export function useQueryRegistry(): QueryRegistry {
  const app = useNuxtApp()
  const registry = registries.get(app) ?? new QueryRegistry()
  registries.set(app, registry)
  return registry
}
