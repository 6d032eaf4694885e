import type {
  DataTag,
  DefinedUseInfiniteQueryResult,
  InfiniteData,
  QueryFunction,
  QueryKey,
  SkipToken,
  UseInfiniteQueryOptions,
  UseInfiniteQueryResult,
  UseSuspenseInfiniteQueryOptions,
  UseSuspenseInfiniteQueryResult,
} from '@tanstack/react-query'
import type { CallOptions } from '../../http/client.js'
import type { Arguments, HintedInput } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { PageParam } from '../../pagination/pagers.js'
import type { Sendable } from '../../utils/sendable.js'
import type { MissingInput, OrDefault } from '../shared/signatures.js'
import type { UndefinedIfOptional } from '../shared/types.js'
import type { LibraryOptions, SkippableInput } from './query-types.js'

/** The data of an infinite query: the loaded pages, and the parameter that each was loaded with. */
export type InfinitePages<Page> = InfiniteData<Page, PageParam>
/** The key of an infinite query: the plain query's key followed by `'infinite'`. */
export type InfiniteKey = readonly [...OperationKey, 'infinite']

export type BaseInfiniteOptions<Page, Failure, Selected> = Omit<
  UseInfiniteQueryOptions<Page, Failure, Selected, InfiniteKey, PageParam>,
  'queryKey' | 'queryFn'
>

/**
 * The options of `useInfiniteQuery` except `queryKey` and `queryFn`, plus `request`.
 * `initialPageParam` and `getNextPageParam` default to the operation's pagination.
 */
export interface InfiniteOptions<Page, Failure, Selected>
  extends Partial<BaseInfiniteOptions<Page, Failure, Selected>> {
  /** Per-request options such as `headers` or `apiClient`. Not part of the query key. */
  request?: Omit<CallOptions, 'signal'>
}

/** Complete options for `useInfiniteQuery`, as an infinite options factory returns them. */
export interface InfiniteOptionsResult<Page, Failure, Selected, Skipped = never>
  extends BaseInfiniteOptions<Page, Failure, Selected> {
  /** The query key. It carries the type of the data, so `getQueryData(queryKey)` is typed. */
  queryKey: DataTag<InfiniteKey, InfinitePages<Page>, Failure>
  /** Sends the request. It is `skipToken` while the query is skipped or lacks a path parameter. */
  queryFn: QueryFunction<Page, InfiniteKey, PageParam> | Skipped
}

/**
 * Builds the options of a paginated query, for `useInfiniteQuery` or for prefetching.
 *
 * @example
 * ```ts
 * const { data, fetchNextPage } = useInfiniteQuery(listPetsInfiniteOptions())
 * ```
 */
export interface InfiniteOptionsFactory<Input, Page, Failure> {
  <Selected = InfinitePages<Page>>(
    ...args: Arguments<Input, InfiniteOptions<Page, Failure, Selected>>
  ): InfiniteOptionsResult<Page, Failure, Selected>
  <
    Selected = InfinitePages<Page>,
    Caught = Failure,
    Key extends QueryKey = QueryKey,
    Param = unknown,
  >(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options:
      | LibraryOptions<
          Partial<UseInfiniteQueryOptions<Page, Caught, Selected, Key, Param>>,
          Failure,
          Caught
        >
      | undefined,
  ): InfiniteOptionsResult<Page, Failure, Selected>
  <Selected = InfinitePages<Page>>(
    input: SkippableInput<Input>,
    options: InfiniteOptions<Page, Failure, Selected> | undefined,
  ): InfiniteOptionsResult<Page, Failure, Selected, SkipToken>
  <
    Selected = InfinitePages<Page>,
    Caught = Failure,
    Key extends QueryKey = QueryKey,
    Param = unknown,
  >(
    input: SkippableInput<Input>,
    options:
      | LibraryOptions<
          Partial<UseInfiniteQueryOptions<Page, Caught, Selected, Key, Param>>,
          Failure,
          Caught
        >
      | undefined,
  ): InfiniteOptionsResult<Page, Failure, Selected, SkipToken>
  (this: MissingInput<Input>): unknown
  <Selected = InfinitePages<Page>>(
    input: HintedInput<SkippableInput<Input>>,
    options?: InfiniteOptions<Page, Failure, OrDefault<Selected, InfinitePages<Page>>>,
  ): InfiniteOptionsResult<Page, Failure, OrDefault<Selected, InfinitePages<Page>>, SkipToken>
}

/**
 * `useInfiniteQuery` for one paginated operation. It knows the first page, the next page and where
 * the list ends.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = useListPetsInfinite()
 * const pets = data?.pages.flatMap((page) => page.items)
 * ```
 */
export interface InfiniteHook<Input, Page, Failure> {
  <Selected = InfinitePages<Page>>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: InfiniteOptions<Page, Failure, Selected> & {
      /** Data to put in the cache if the query has none yet. With it, `data` is always defined. */
      initialData: InfinitePages<Page> | (() => InfinitePages<Page>)
    },
  ): DefinedUseInfiniteQueryResult<Selected, Failure>
  <Selected = InfinitePages<Page>>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: InfiniteOptions<Page, Failure, Selected> | undefined,
  ): UseInfiniteQueryResult<Selected, Failure>
  <
    Selected = InfinitePages<Page>,
    Caught = Failure,
    Key extends QueryKey = QueryKey,
    Param = unknown,
  >(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options:
      | LibraryOptions<
          Partial<UseInfiniteQueryOptions<Page, Caught, Selected, Key, Param>>,
          Failure,
          Caught
        >
      | undefined,
  ): UseInfiniteQueryResult<Selected, Failure>
  (this: MissingInput<Input>): unknown
  <Selected = InfinitePages<Page>>(
    ...args: Arguments<
      Input,
      InfiniteOptions<Page, Failure, OrDefault<Selected, InfinitePages<Page>>>,
      SkippableInput<Input>
    >
  ): UseInfiniteQueryResult<OrDefault<Selected, InfinitePages<Page>>, Failure>
}

/**
 * The options of `useSuspenseInfiniteQuery` except `queryKey` and `queryFn`, plus `request`.
 * `initialPageParam` and `getNextPageParam` default to the operation's pagination.
 */
export interface SuspenseInfiniteOptions<Page, Failure, Selected>
  extends Partial<
    Omit<
      UseSuspenseInfiniteQueryOptions<Page, Failure, Selected, InfiniteKey, PageParam>,
      'queryKey' | 'queryFn'
    >
  > {
  /** Per-request options such as `headers` or `apiClient`. Not part of the query key. */
  request?: Omit<CallOptions, 'signal'>
}

/**
 * `useSuspenseInfiniteQuery` for one paginated operation. `data` is always defined, and the input
 * must be complete.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = useListPetsSuspenseInfinite()
 * const pets = data.pages.flatMap((page) => page.items)
 * ```
 */
export interface SuspenseInfiniteHook<Input, Page, Failure> {
  <Selected = InfinitePages<Page>>(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options: SuspenseInfiniteOptions<Page, Failure, Selected> | undefined,
  ): UseSuspenseInfiniteQueryResult<Selected, Failure>
  <
    Selected = InfinitePages<Page>,
    Caught = Failure,
    Key extends QueryKey = QueryKey,
    Param = unknown,
  >(
    input: Sendable<Input> | UndefinedIfOptional<Input>,
    options:
      | LibraryOptions<
          Partial<UseSuspenseInfiniteQueryOptions<Page, Caught, Selected, Key, Param>>,
          Failure,
          Caught
        >
      | undefined,
  ): UseSuspenseInfiniteQueryResult<Selected, Failure>
  (this: MissingInput<Input>): unknown
  <Selected = InfinitePages<Page>>(
    ...args: Arguments<
      Input,
      SuspenseInfiniteOptions<Page, Failure, OrDefault<Selected, InfinitePages<Page>>>
    >
  ): UseSuspenseInfiniteQueryResult<OrDefault<Selected, InfinitePages<Page>>, Failure>
}
