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
  /** Returns a copy of the entity that a query holds, if there is one. */
  findCopy(query: CachedQuery, input: AnyInput): Values | undefined
}

export type Invalidate = (query: AffectedQuery, cause?: AffectedQuery['cause']) => void

/** What a mutation does to the cache. */
export interface CacheEffects {
  /** The queries to invalidate. */
  refresh?: QueryTargets
  remove?: RemoveQueries
  write?: WriteResponse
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

/** A query's old and new data. The new data is undefined if it could not be fetched. */
export type Change = [oldData: unknown, newData?: unknown]

/**
 * Stores a mutation's response as a query's data, and adds that change to `changes`. Returns the
 * query's name, or undefined if this response cannot stand for it.
 */
export type WriteResponse = (
  queries: AffectedQuery[],
  invalidate: Invalidate,
  call: MutationCall,
  data: unknown,
  changes: Change[],
) => string | undefined

/** Removes some of the queries, and adds those changes to `changes`. Returns the other queries. */
export type RemoveQueries = (
  queries: AffectedQuery[],
  call: MutationCall,
  changes: Change[],
) => AffectedQuery[]

/**
 * Invalidates more queries after a mutation. `changes` grows with each refetch, and the returned
 * function is told of each addition.
 */
export type Strategy = (
  queries: AffectedQuery[],
  invalidate: Invalidate,
  call: MutationCall,
  changes: Change[],
) => ((change: Change) => void) | undefined

/** Ends an optimistic edit: `true` keeps it, and `false` rolls it back. */
export type SettleEdit = (isKept: boolean) => void

/** Shows the result of `update` in a query until the edit is settled. */
export type EditQuery<Query = never> = (
  query: Query,
  update: (data: unknown) => unknown,
) => SettleEdit
