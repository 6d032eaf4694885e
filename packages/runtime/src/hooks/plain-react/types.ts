import type { Arguments, HintedInput } from '../../http/operation.js'
import type { Pages } from '../../pagination/pages.js'
import type { Sendable } from '../../utils/sendable.js'
import type { PlainResult } from '../shared/plain-result.js'
import type { HintedOptions, MisplacedInput, MissingInput } from '../shared/signatures.js'
import type { BaseQueryStreamHook } from '../shared/stream-types.js'
import type {
  IncompleteInput,
  InputArgument,
  MutationRequestOptions,
  MutationVariables,
  NotRaw,
  QueryRequestOptions,
  Raw,
  UndefinedIfOptional,
} from '../shared/types.js'
import type { OptimisticEdit } from './cache.js'

export type { MutationStreamHook } from '../shared/stream-types.js'

/** A query's input, or `null` to skip it. It also waits while a path parameter is missing. */
export type SkippableInput<Input> = IncompleteInput<Input> | null

/** The options that control when a query fetches. */
export interface QueryTimingOptions {
  /**
   * Set to `false` to fetch only when `refetch()` is called.
   * @default true
   */
  enabled?: boolean | undefined
  /**
   * For how many milliseconds cached data is used without a new request. Older data is still shown
   * while it is refetched.
   * @default 0
   */
  ttl?: number | undefined
  /**
   * Refetches at this interval, in milliseconds.
   * @default false
   */
  refetchInterval?: number | false | undefined
}

/** The result of a query hook. */
export interface QueryResult<Data, Failure> {
  /** The last data that was fetched, with any optimistic edits. Undefined until there is some. */
  data: Data | undefined
  /** The error of the last request, or null if it succeeded. */
  error: Failure | null
  /** True while the query is fetching and has no data yet. */
  isLoading: boolean
  /** True while a request is in flight, including a refetch in the background. */
  isFetching: boolean
  /** Fetches again. Resolves with the data, or with undefined on failure, and never rejects. */
  refetch(): Promise<Data | undefined>
  /** Aborts the request in flight and keeps the data. */
  abort(): void
}

/**
 * A hook that fetches and caches one operation. Hooks with the same input share their data and
 * their request. The query waits while the input is null or a path parameter is missing.
 *
 * @example
 * ```ts
 * const { data: pet, error, isLoading } = useGetPet({ path: { id: 7 } }, { ttl: 30_000 })
 * ```
 */
export interface QueryHook<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Result = PlainResult<Data>,
> {
  (
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: QueryTimingOptions & QueryRequestOptions<MediaType> & Raw,
  ): QueryResult<Result, Failure>
  (this: MissingInput<Input>): unknown
  (
    ...args: Arguments<
      Input,
      QueryTimingOptions & QueryRequestOptions<MediaType> & NotRaw,
      SkippableInput<Input>
    >
  ): QueryResult<Data, Failure>
}

/** The result of an infinite query hook. `data.pages` holds the loaded pages. */
export interface InfiniteResult<Page, Failure> extends QueryResult<Pages<Page>, Failure> {
  /** True when there is a page after the last loaded one. */
  hasNextPage: boolean
  /** Loads the next page. If a request is already in flight, it only waits for that request. */
  fetchNextPage(): Promise<Pages<Page> | undefined>
}

/**
 * A hook that loads a paginated operation page by page.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = useListPetsInfinite()
 * const pets = data?.pages.flatMap((page) => page.items)
 * ```
 */
export type InfiniteHook<Input, Page, Failure> = (
  ...args: Arguments<Input, QueryTimingOptions & QueryRequestOptions, SkippableInput<Input>>
) => InfiniteResult<Page, Failure>

export interface MutationCallbacks<Input, Data, Failure, Editable = never> {
  /**
   * Shows the change at once, and rolls it back if the mutation fails. With `true`, an update's body
   * is shown in every cached copy of the entity, and a deleted entity leaves every list. `true` is
   * accepted only where the spec tells which entity that is. A function returns one or more edits
   * created with `optimistic()`. By default, the cache changes only after a success.
   */
  optimistic?: Editable | ((input: Input) => OptimisticEdit | OptimisticEdit[])
  /** Called after the mutation succeeds and the cache is updated. */
  onSuccess?(data: Data, input: Input): void
  /** Called after the mutation fails and its optimistic edits are rolled back. */
  onError?(error: Failure, input: Input): void
}

/** The options of a mutation hook. */
export type MutationOptions<
  Input,
  Data,
  Failure,
  MediaType extends string,
  Editable = never,
> = MutationCallbacks<InputArgument<Input>, Data, Failure, Editable> &
  MutationRequestOptions<Input, Data, MediaType>

/** The result of a mutation hook. Its state is that of the latest call. */
export interface MutationResult<Input, Data, Failure> {
  /** The data of the latest call, or undefined unless that call has succeeded. */
  data: Data | undefined
  /** The error of the latest call, or null unless that call has failed. */
  error: Failure | null
  /** True while the latest call is in flight. */
  isLoading: boolean
  /** The input of the latest call, or undefined before the first. */
  variables: Input | undefined
  /** Sends the request. A failure is reported in `error` and is not thrown. */
  mutate(input: HintedInput<MutationVariables<Sendable<Input>>>): void
  /** Sends the request. Resolves with the data, or rejects with the error. */
  mutateAsync(input: HintedInput<MutationVariables<Sendable<Input>>>): Promise<Data>
  /** Returns the hook to its initial state. A request in flight is not aborted. */
  reset(): void
}

/**
 * A hook that sends one mutation. `mutate` takes the operation's input, and a success invalidates
 * the related queries.
 *
 * @example
 * ```ts
 * const { mutate, error } = useCreatePet({ onSuccess: (pet) => console.log(pet.id) })
 * const addPet = (name: string) => mutate({ body: { name } })
 * ```
 */
export interface MutationHook<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Editable = never,
  Result = PlainResult<Data>,
> {
  (
    options: MutationOptions<Input, Result, Failure, MediaType, Editable> & Raw,
  ): MutationResult<Input, Result, Failure>
  (input: MisplacedInput, options: unknown): unknown
  (
    options?: HintedOptions<MutationOptions<Input, Data, Failure, MediaType, Editable> & NotRaw>,
  ): MutationResult<Input, Data, Failure>
}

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
