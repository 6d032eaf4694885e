// The data and functions that the generator passes to each mutation hook.
import type { AnyInput } from '../http/descriptor.js'
import type { QueryKey } from '../http/query-key.js'
import type { Values } from '../utils/values.js'
import type { CachedQuery } from './cache.js'

/** Maps each path parameter of a query to the mutation's path parameter that it must equal. */
export type PathBinding = Record<string, string>

/** Groups of query names. The queries of one group are matched by the same path parameters. */
export type QueryTargets = [path: PathBinding, ...queries: string[]][]

/** What a mutation does to the cache. */
export interface CacheEffects {
  /** The queries to invalidate. */
  refresh?: QueryTargets
  /** The queries of a deleted resource, which would only fail if they were refetched. */
  remove?: QueryTargets
  /**
   * The query whose data is the mutation's response. `identity` names a path parameter of that
   * query, and the response field that holds its value.
   */
  write?: [name: string, path: PathBinding, identity?: [parameter: string, field: string[]]]
  /** Finds the queries to invalidate beyond those in `refresh`. */
  strategy?: Strategy
  /** Finds the cached copies of the entity that the mutation changes. */
  entity?: MapCopies
  /** Applies the edit of `optimistic: true`. */
  edit?: EditEntity
  log?: LogMutation
}

/** What one successful call did to the cache. */
export interface MutationReport {
  queries: CachedQuery[]
  written: CachedQuery[]
  removed: CachedQuery[]
  /** This grows while the queries are refetched. */
  refetches: Promise<unknown>[]
  /** Checks whether the `invalidates` option lists a query. */
  isListed(key: QueryKey): boolean
}

export type LogMutation = (name: string, report: MutationReport) => unknown

/** Is told a query's old and new data. The new data is undefined if it could not be fetched. */
export type OnResult = (oldData: unknown, newData: unknown) => void

/** Invalidates more queries after a mutation. It may go on as their results arrive. */
export type Strategy = (
  queries: CachedQuery[],
  invalidate: (query: CachedQuery, copy?: Values) => void,
  response: unknown,
  findOwnCopy: (query: CachedQuery) => Values | undefined,
) => OnResult | undefined

/**
 * Replaces each copy of the mutation's entity in a query's data, and returns the new data. A copy
 * that `update` turns into undefined leaves its list. `isLoose` includes uncertain copies.
 */
export type MapCopies = (
  query: Pick<CachedQuery, 'key' | 'data'>,
  input: AnyInput,
  update: (copy: Values) => Values | undefined,
  isLoose?: boolean,
) => unknown

/** Ends an optimistic edit: `true` keeps it, and `false` rolls it back. */
export type SettleEdit = (isKept: boolean) => void

/** Shows the result of `update` in a query until the edit is settled. */
export type EditQuery<Query = never> = (
  query: Query,
  update: (data: unknown) => unknown,
) => SettleEdit

export type EditEntity = (
  queries: CachedQuery[],
  mapCopies: MapCopies,
  input: AnyInput,
) => SettleEdit[]
