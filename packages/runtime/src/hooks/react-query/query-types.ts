import type {
  DataTag,
  DefinedUseQueryResult,
  QueryFunction,
  QueryKey,
  SkipToken,
  UseQueryOptions,
  UseQueryResult,
  UseSuspenseQueryOptions,
  UseSuspenseQueryResult,
} from '@tanstack/react-query'
import type { Arguments, HintedInput } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { Sendable } from '../../utils/sendable.js'
import type { PlainResult } from '../shared/plain-result.js'
import type { MissingInput, OrDefault } from '../shared/signatures.js'
import type { BaseQueryStreamHook } from '../shared/stream-types.js'
import type {
  IncompleteInput,
  NotRaw,
  QueryRequestOptions,
  Raw,
  UndefinedIfOptional,
} from '../shared/types.js'

export type { MutationStreamHook } from '../shared/stream-types.js'
export type * from './infinite-types.js'
export type * from './mutation-types.js'

/** A query's input, or `skipToken`. The query also waits while a path parameter is missing. */
export type SkippableInput<Input> = IncompleteInput<Input> | SkipToken

/**
 * A hook that streams the response of a query. The stream opens on mount, opens again when the
 * input changes, and closes on unmount.
 *
 * @example
 * ```ts
 * const { items, status } = useWatchPetStream({ path: { id: 7 } }, { maxItems: 100 })
 * ```
 */
export type QueryStreamHook<
  Input,
  Item,
  Failure,
  Reconnect extends boolean = false,
> = BaseQueryStreamHook<Input, SkippableInput<Input>, Item, Failure, Reconnect>

/** The options that the generated code fills in. */
export type GeneratedOption = 'queryKey' | 'queryFn'

/** Allows an explicit `undefined` under `exactOptionalPropertyTypes`, as React Query's hooks do. */
export interface MaybeInitialData<Data> {
  /** Data to put in the cache if the query has none yet. By default, the query starts empty. */
  initialData?: Data | (() => Data | undefined) | undefined
}

/** The options of `useQuery` except `queryKey` and `queryFn`, plus `request`. */
export interface QueryOptions<Data, Failure, Selected, MediaType extends string>
  extends Omit<
      UseQueryOptions<Data, Failure, Selected, OperationKey>,
      GeneratedOption | 'initialData'
    >,
    MaybeInitialData<Data>,
    QueryRequestOptions<MediaType> {}

/** The options of `useSuspenseQuery` except `queryKey` and `queryFn`, plus `request`. */
export interface SuspenseOptions<Data, Failure, Selected, MediaType extends string>
  extends Omit<UseSuspenseQueryOptions<Data, Failure, Selected, OperationKey>, GeneratedOption>,
    QueryRequestOptions<MediaType> {}

/**
 * Options that are typed with one of TanStack Query's own types, such as `UseQueryOptions`. Their
 * key may be any key, and their error, `Caught`, any type that includes the operation's.
 */
export type LibraryOptions<Options, Failure, Caught, MediaType extends string = never> = Omit<
  Options,
  GeneratedOption
> &
  QueryRequestOptions<MediaType> &
  NotRaw &
  ([Failure] extends [Caught] ? unknown : never)

export interface DefinedInitialData<Data> {
  /** Data to put in the cache if the query has none yet. With it, `data` is always defined. */
  initialData: Data | (() => Data)
}

/** Complete options for `useQuery`, as a query's options factory returns them. */
export interface QueryOptionsResult<Data, Failure, Selected, Skipped = never>
  extends Omit<UseQueryOptions<Data, Failure, Selected, OperationKey>, GeneratedOption> {
  /** The query key. It carries the type of the data, so `getQueryData(queryKey)` is typed. */
  queryKey: DataTag<OperationKey, Data, Failure>
  /** Sends the request. It is `skipToken` while the query is skipped or lacks a path parameter. */
  queryFn: QueryFunction<Data, OperationKey> | Skipped
}

/**
 * Builds the options of a query, for `useQuery`, `useQueries`, a router's loader or prefetching.
 * Options built from a complete input also work with `useSuspenseQuery`.
 *
 * @example
 * ```ts
 * const options = getPetOptions({ path: { id: 7 } }, { staleTime: 60_000 })
 * const { data } = useQuery(options)
 * const cachedPet = useQueryClient().getQueryData(options.queryKey)
 * ```
 */
export interface QueryOptionsFactory<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Result = PlainResult<Data>,
> {
  <Selected = Result>(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options: QueryOptions<Result, Failure, Selected, MediaType> & Raw,
  ): QueryOptionsResult<Result, Failure, Selected>
  <Selected = Result>(
    input: SkippableInput<Input>,
    options: QueryOptions<Result, Failure, Selected, MediaType> & Raw,
  ): QueryOptionsResult<Result, Failure, Selected, SkipToken>
  <Selected = Data>(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options: QueryOptions<Data, Failure, Selected, MediaType> & DefinedInitialData<Data> & NotRaw,
  ): QueryOptionsResult<Data, Failure, Selected> & DefinedInitialData<Data>
  <Selected = Data>(
    ...args: Arguments<Input, QueryOptions<Data, Failure, Selected, MediaType> & NotRaw>
  ): QueryOptionsResult<Data, Failure, Selected>
  <Selected = Data, Caught = Failure, Key extends QueryKey = QueryKey>(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options:
      | LibraryOptions<UseQueryOptions<Data, Caught, Selected, Key>, Failure, Caught, MediaType>
      | undefined,
  ): QueryOptionsResult<Data, Failure, Selected>
  <Selected = Data>(
    input: SkippableInput<Input>,
    options: (QueryOptions<Data, Failure, Selected, MediaType> & NotRaw) | undefined,
  ): QueryOptionsResult<Data, Failure, Selected, SkipToken>
  <Selected = Data, Caught = Failure, Key extends QueryKey = QueryKey>(
    input: SkippableInput<Input>,
    options:
      | LibraryOptions<UseQueryOptions<Data, Caught, Selected, Key>, Failure, Caught, MediaType>
      | undefined,
  ): QueryOptionsResult<Data, Failure, Selected, SkipToken>
  (this: MissingInput<Input>): unknown
  <Selected = Data>(
    input: HintedInput<SkippableInput<Input>>,
    options?: QueryOptions<Data, Failure, OrDefault<Selected, Data>, MediaType> & NotRaw,
  ): QueryOptionsResult<Data, Failure, OrDefault<Selected, Data>, SkipToken>
}

/**
 * `useQuery` for one operation, with the key, the query function and the types filled in. The query
 * waits while a path parameter is null or undefined, or the input is `skipToken`.
 *
 * @example
 * ```ts
 * const { data: name, error } = useGetPet({ path: { id: 7 } }, { select: (pet) => pet.name })
 * ```
 */
export interface QueryHook<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Result = PlainResult<Data>,
> {
  <Selected = Result>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: QueryOptions<Result, Failure, Selected, MediaType> & Raw,
  ): UseQueryResult<Selected, Failure>
  <Selected = Data>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: QueryOptions<Data, Failure, Selected, MediaType> & DefinedInitialData<Data> & NotRaw,
  ): DefinedUseQueryResult<Selected, Failure>
  <Selected = Data>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: (QueryOptions<Data, Failure, Selected, MediaType> & NotRaw) | undefined,
  ): UseQueryResult<Selected, Failure>
  <Selected = Data, Caught = Failure, Key extends QueryKey = QueryKey>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options:
      | LibraryOptions<UseQueryOptions<Data, Caught, Selected, Key>, Failure, Caught, MediaType>
      | undefined,
  ): UseQueryResult<Selected, Failure>
  (this: MissingInput<Input>): unknown
  <Selected = Data>(
    ...args: Arguments<
      Input,
      QueryOptions<Data, Failure, OrDefault<Selected, Data>, MediaType> & NotRaw,
      SkippableInput<Input>
    >
  ): UseQueryResult<OrDefault<Selected, Data>, Failure>
}

/**
 * `useSuspenseQuery` for one operation. `data` is always defined, and the input must be complete.
 *
 * @example
 * ```ts
 * const { data: pet } = useGetPetSuspense({ path: { id: 7 } })
 * ```
 */
export interface SuspenseHook<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Result = PlainResult<Data>,
> {
  <Selected = Result>(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options: SuspenseOptions<Result, Failure, Selected, MediaType> & Raw,
  ): UseSuspenseQueryResult<Selected, Failure>
  <Selected = Data>(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options: (SuspenseOptions<Data, Failure, Selected, MediaType> & NotRaw) | undefined,
  ): UseSuspenseQueryResult<Selected, Failure>
  <Selected = Data, Caught = Failure, Key extends QueryKey = QueryKey>(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options:
      | LibraryOptions<
          UseSuspenseQueryOptions<Data, Caught, Selected, Key>,
          Failure,
          Caught,
          MediaType
        >
      | undefined,
  ): UseSuspenseQueryResult<Selected, Failure>
  (this: MissingInput<Input>): unknown
  <Selected = Data>(
    ...args: Arguments<
      Input,
      SuspenseOptions<Data, Failure, OrDefault<Selected, Data>, MediaType> & NotRaw
    >
  ): UseSuspenseQueryResult<OrDefault<Selected, Data>, Failure>
}
