import { useNuxtApp } from 'nuxt/app'
import { type Ref, toRaw } from 'vue'
import { matchesPartialKey, type QueryKey } from '../../http/query-key.js'
import type { QueryCache } from '../../invalidation/cache.js'
import { LayeredData, type LayeredQuery } from '../shared/layered-data.js'
import type { QueryInvalidator } from '../shared/query.js'
import type { RequestStatus } from './types.js'

/** The query of a composable that is in use. Nuxt keeps no data for any other query. */
export interface ActiveQuery {
  /** Returns undefined while the query is idle. */
  getQueryKey(): QueryKey | undefined
  /** Returns the key for `useAsyncData`. Composables with the same key share their data. */
  getNuxtKey(): string
  data: Ref<unknown>
  status: Ref<RequestStatus>
  /** Returns the latest request of this composable, which resolves with its data. */
  getRequest(): Promise<unknown> | undefined
  refresh(): Promise<unknown>
}

/** Tracks the active queries of one Nuxt app, so that mutations can update them. */
export class QueryRegistry implements QueryCache, QueryInvalidator {
  readonly id: object = this
  readonly active: Set<ActiveQuery> = new Set()
  #layers = new Map<string, LayeredData>()

  invalidateQueries({ queryKey }: { queryKey: QueryKey }): void {
    for (const query of this.list()) if (matchesPartialKey(query.key, queryKey)) query.refetch()
  }

  /** Lists one query for each Nuxt key, except those that are idle. */
  list(): LayeredQuery[] {
    const byNuxtKey = new Map([...this.active].map((query) => [query.getNuxtKey(), query]))
    const queries = [...byNuxtKey].flatMap(([id, query]) => this.#wrapQuery(id, query) ?? [])
    this.#layers = new Map(queries.map(({ id, layers }) => [id as string, layers]))
    return queries
  }

  /** Does nothing, because Nuxt stores data only for a composable that is in use. */
  add(): void {}

  #wrapQuery(id: string, query: ActiveQuery): LayeredQuery | undefined {
    const key = query.getQueryKey()
    if (!key) return undefined
    // The composable may be gone, or have another input, when an edit is rolled back.
    const findQuery = () =>
      this.active.has(query) && query.getNuxtKey() === id
        ? query
        : [...this.active].find((other) => other.getNuxtKey() === id)
    const layers =
      this.#layers.get(id) ??
      new LayeredData(
        () => toRaw(findQuery()?.data.value),
        (value) => Object.assign(findQuery()?.data ?? {}, { value }),
      )
    const refetch = async () => {
      await query.refresh()
      return query.status.value === 'success' ? layers.base : undefined
    }
    return {
      id,
      key,
      layers,
      data: layers.base,
      request: query.status.value === 'pending' ? query.getRequest()?.catch(() => {}) : undefined,
      // A response that is still in flight may be older than this data, so refetch in that case.
      write: (data) => (query.status.value === 'success' ? layers.write(data) : refetch()),
      remove() {},
      markStale() {},
      refetch,
    }
  }
}

const registries = /*#__PURE__*/ new WeakMap<object, QueryRegistry>()

export function useQueryRegistry(): QueryRegistry {
  const app = useNuxtApp()
  const registry = registries.get(app) ?? new QueryRegistry()
  registries.set(app, registry)
  return registry
}
