import type { SWRConfiguration, SWRResponse } from 'swr'
import type { SWRInfiniteConfiguration, SWRInfiniteResponse } from 'swr/infinite'
import type { SWRMutationConfiguration, SWRMutationResponse } from 'swr/mutation'
import type { Arguments, HintedInput } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { IfWidened, Sendable } from '../../utils/sendable.js'
import type { PlainResult } from '../shared/plain-result.js'
import type { HintedOptions, MisplacedInput, MissingInput } from '../shared/signatures.js'
import type { BaseQueryStreamHook } from '../shared/stream-types.js'
import type {
  IncompleteInput,
  InputArgument,
  MutationRequestOptions,
  NotRaw,
  OptimisticOption,
  QueryRequestOptions,
  Raw,
  UndefinedIfOptional,
} from '../shared/types.js'

export type { MutationStreamHook } from '../shared/stream-types.js'

/** A query's input. As with SWR's own keys, `null` and `false` skip the request. */
export type SkippableInput<Input> = IncompleteInput<Input> | null | false

/** The options of `useSWR` except `fetcher`, plus `request`. */
export type QueryOptions<Data, Failure, MediaType extends string> = Omit<
  SWRConfiguration<Data, Failure>,
  'fetcher'
> &
  QueryRequestOptions<MediaType>

export interface FallbackData<Data> {
  /** Data to show until the query has its own. With it, `data` is always defined. */
  fallbackData: Data
}

// Not exported, so that TypeScript inlines it in an app's declarations. An exported type cannot be
// named when the generated folder is installed as a package.
/** The result of `useSWR` when `data` cannot be undefined. */
type DefinedResponse<Data, Failure> = Omit<SWRResponse<Data, Failure>, 'data'> & {
  /** The data of the query, which is always defined. */
  data: Data
}

/**
 * `useSWR` for one operation, with the key, the fetcher and the types filled in. It fetches nothing
 * while the input is `null` or `false`, or a path parameter is missing.
 *
 * @example
 * ```ts
 * const { data: pet, error } = useGetPet({ path: { id: 7 } }, { revalidateOnFocus: false })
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
    options: QueryOptions<Result, Failure, MediaType> & Raw,
  ): SWRResponse<Result, Failure>
  (
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: QueryOptions<Data, Failure, MediaType> & FallbackData<Data> & NotRaw,
  ): DefinedResponse<Data, Failure>
  (this: MissingInput<Input>): unknown
  (
    ...args: Arguments<
      Input,
      QueryOptions<Data, Failure, MediaType> & NotRaw,
      SkippableInput<Input>
    >
  ): SWRResponse<Data, Failure>
}

/**
 * `useSWR` with `suspense: true`. `data` is always defined, and the input must be complete.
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
  (
    input: InputArgument<Sendable<Input>>,
    options: QueryOptions<Result, Failure, MediaType> & Raw,
  ): DefinedResponse<Result, Failure>
  (this: MissingInput<Input>): unknown
  (
    ...args: Arguments<Input, QueryOptions<Data, Failure, MediaType> & NotRaw>
  ): DefinedResponse<Data, Failure>
}

/**
 * The options of `useSWRInfinite` except `fetcher`, plus `request`. `parallel` is left out too,
 * because each page's parameter comes from the page before it.
 */
export type InfiniteOptions<Page, Failure> = Omit<
  SWRInfiniteConfiguration<Page, Failure>,
  'fetcher' | 'parallel'
> &
  QueryRequestOptions

/**
 * `useSWRInfinite` for one paginated operation, with `hasNextPage` added to the result.
 *
 * @example
 * ```ts
 * const { data: pages, size, setSize, hasNextPage } = useListPetsInfinite()
 * const loadMore = () => hasNextPage && setSize(size + 1)
 * ```
 */
export type InfiniteHook<Input, Page, Failure> = (
  ...args: Arguments<Input, InfiniteOptions<Page, Failure>, SkippableInput<Input>>
) => SWRInfiniteResponse<Page, Failure> & {
  /** True when there is a page after the last loaded one. */
  hasNextPage: boolean
}

/**
 * `useSWRInfinite` with `suspense: true`. `data` is always defined, and the input must be complete.
 *
 * @example
 * ```ts
 * const { data: pages, size, setSize, hasNextPage } = useListPetsSuspenseInfinite()
 * const pets = pages.flatMap((page) => page.items)
 * ```
 */
export type SuspenseInfiniteHook<Input, Page, Failure> = (
  ...args: Arguments<Input, InfiniteOptions<Page, Failure>>
) => Omit<SWRInfiniteResponse<Page, Failure>, 'data'> & {
  /** The loaded pages, which are always defined. */
  data: Page[]
  /** True when there is a page after the last loaded one. */
  hasNextPage: boolean
}

/** The options of `useSWRMutation` except `fetcher`, plus `request` and `invalidates`. */
export type MutationOptions<
  Input,
  Data,
  Failure,
  MediaType extends string,
  Editable = never,
> = Omit<SWRMutationConfiguration<Data, Failure, OperationKey, InputArgument<Input>>, 'fetcher'> &
  MutationRequestOptions<Input, Data, MediaType> &
  OptimisticOption<Editable>

/** The result of a mutation hook. A call also takes `undefined` for an optional property. */
export type MutationResult<Input, Data, Failure> = SWRMutationResponse<
  Data,
  Failure,
  OperationKey,
  HintedInput<InputArgument<Input>>
> &
  IfWidened<
    Input,
    Pick<
      SWRMutationResponse<Data, Failure, OperationKey, HintedInput<InputArgument<Sendable<Input>>>>,
      'trigger'
    >
  >

/**
 * `useSWRMutation` for one operation. `trigger` takes the operation's input, and a success
 * revalidates the related queries.
 *
 * @example
 * ```ts
 * const { trigger, isMutating } = useCreatePet()
 * const addPet = (name: string) => trigger({ body: { name } })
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
  (input: MisplacedInput<'trigger'>, options: unknown): unknown
  (
    options?: HintedOptions<
      MutationOptions<Input, Data, Failure, MediaType, Editable> & NotRaw,
      'trigger'
    >,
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
