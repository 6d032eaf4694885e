// The data and functions that the generator passes to each mutation hook.
import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import type { Values } from '../utils/values.js'
import type { CachedQuery, QueryCache } from './cache.js'
import type { InvalidatesOption } from './targets.js'

/** Maps each path parameter of a query to the mutation's path parameter that it must equal. */
export type PathBinding = Record<string, string>

/** Groups of query names. The queries of one group are matched by the same path parameters. */
export type QueryTargets = [path: PathBinding, ...queries: string[]][]

/** Where the generator found the entity that a mutation's input names. */
export interface EntityLocations {
  /** The field that identifies the entity. */
  field: string
  /** Where the input has the value of that field, such as `['path', 'petId']`. */
  source: string[]
  /** The queries whose data is the entity or a list of it, perhaps in an envelope. */
  queries?: unknown[]
  /** The properties of other entities that hold it. */
  properties?: string[]
  /** The properties that may hold it. */
  similar?: string[]
}

export interface MutatedEntity extends EntityLocations {
  /** Invalidates a query if it holds a copy. Returns those of its entities that are left to follow. */
  check(query: AffectedQuery, entities: Values[], input: AnyInput, invalidate: Invalidate): Values[]
}

export type Invalidate = (query: AffectedQuery, cause?: Values) => void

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
  entity?: MutatedEntity
  /** Applies the edit of `optimistic: true`, unless it was restored from storage with the cache. */
  edit?(call: MutationCall, isRestored?: boolean): SettleEdit
  /** Fills in the global parameters that the input and the cached keys leave to the client. */
  resolve?(call: MutationCall): MutationCall
  log?(call: MutationCall, queries: AffectedQuery[]): unknown
}

/** One call of a mutation. */
export interface MutationCall {
  cache: QueryCache
  operation: AnyOperation
  effects: CacheEffects
  options: InvalidatesOption & {
    raw?: boolean | undefined
    request?: CallOptions<string> | undefined
  }
  input: AnyInput
}

/** A query's snapshot, with what one mutation has done to the query so far. */
export interface AffectedQuery extends CachedQuery {
  effect?: 'write' | 'remove'
  /** Is set once the query is invalidated. Resolves when its new data has been followed. */
  refetched?: Promise<unknown>
  /** What invalidated it, if no rule did: the `invalidates` option, or an outdated copy. */
  cause?: 'option' | Values | undefined
}

/** Is told a query's old and new data. The new data is undefined if it could not be fetched. */
export type OnResult = (oldData: unknown, newData?: unknown) => void

/** Invalidates more queries after a mutation. It may go on as it is told of their results. */
export type Strategy = (
  queries: AffectedQuery[],
  invalidate: Invalidate,
  call: MutationCall,
) => OnResult | undefined

/** Ends an optimistic edit: `true` keeps it, and `false` rolls it back. */
export type SettleEdit = (isKept: boolean) => void

/** Shows the result of `update` in a query until the edit is settled. */
export type EditQuery<Query = never> = (
  query: Query,
  update: (data: unknown) => unknown,
) => SettleEdit
