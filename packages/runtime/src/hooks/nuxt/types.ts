// Nuxt's own types resolve only after `nuxt prepare`, so these types depend on Vue's alone.
import type { ComputedRef, MaybeRefOrGetter, Ref, WatchSource } from 'vue'
import type { Arguments, HintedInput } from '../../http/operation.js'
import type { Pages } from '../../pagination/pages.js'
import type { Sendable } from '../../utils/sendable.js'
import type { PlainResult } from '../shared/plain-result.js'
import type {
  HintedOptions,
  MisplacedInput,
  MissingInput,
  OrDefault,
} from '../shared/signatures.js'
import type {
  InputArgument,
  MutationRequestOptions,
  MutationVariables,
  NotRaw,
  OptimisticOption,
  QueryRequestOptions,
  Raw,
  UndefinedIfOptional,
} from '../shared/types.js'
import type { Reactive, SkippableInput } from '../vue/types.js'

export type { MutationStreamHook, QueryStreamHook } from '../vue/types.js'

export type RequestStatus = 'idle' | 'pending' | 'success' | 'error'

/**
 * Callbacks around a request. They run where the request is sent, so they do not run in a browser
 * that receives the data from the server. A returned promise is awaited.
 */
export interface RequestCallbacks<Input, Data, Failure> {
  /** Called before the request is sent, on the server if the request is sent there. */
  onRequest?(input: Input): unknown
  /** Called after the request succeeds, on the server if the request is sent there. */
  onSuccess?(data: Data, input: Input): unknown
  /** Called after the request fails, on the server if it is sent there. An abort is no failure. */
  onError?(error: Failure, input: Input): unknown
  /** Called last, whether the request succeeded, failed or was aborted. */
  onFinish?(input: Input): unknown
}

/** The options that a query shares with `useAsyncData`. */
export interface AsyncOptions {
  /**
   * The key for `useAsyncData`. By default, it is built from the operation and its input. Give each
   * composable its own key when they apply different `transform`s to the same call.
   */
  key?: MaybeRefOrGetter<string>
  /**
   * Whether to fetch during server rendering.
   * @default true
   */
  server?: boolean
  /**
   * Set to `true` to let client-side navigation finish before the data arrives.
   * @default false
   */
  lazy?: boolean
  /**
   * Set to `false` to send nothing until `execute()` is called.
   * @default true
   */
  immediate?: boolean
  /**
   * More reactive sources that trigger a refetch, or `false` to refetch only on `refresh()`. By
   * default, only the input is watched.
   */
  watch?: (WatchSource | object)[] | false
  /** Whether `data` is deeply reactive. Defaults to `true` in Nuxt 3 and `false` in Nuxt 4. */
  deep?: boolean
  /**
   * What a refetch does while a request is in flight: `'cancel'` replaces that request, and
   * `'defer'` waits for it.
   * @default 'cancel'
   */
  dedupe?: 'cancel' | 'defer'
  /** How many milliseconds to wait before the request fails. By default, there is no limit. */
  timeout?: number
}

/** The result of a query composable, like that of `useAsyncData`. */
export interface AsyncResult<Data, Failure> {
  /** The data of the query. Until there is some, it is the value of the `default` option. */
  data: Ref<Data>
  /** The error of the last request, or null. An `ApiError` from the server is restored as one. */
  error: ComputedRef<Failure | null>
  /**
   * The state of the request. It is `'idle'` while the query waits for its input or `execute()`.
   */
  status: Ref<RequestStatus>
  /** True while a request is in flight. */
  pending: Ref<boolean>
  /** Fetches the data again. */
  refresh(options?: { dedupe?: 'cancel' | 'defer' }): Promise<void>
  /** Fetches the data. The same as `refresh`, and usually paired with `immediate: false`. */
  execute(options?: { dedupe?: 'cancel' | 'defer' }): Promise<void>
  /** Resets `data`, `error` and `status`, and aborts the request in flight. */
  clear(): void
}

/** A result that can be used directly or awaited. */
export type Awaitable<QueryResult> = QueryResult & Promise<QueryResult>

/** The value of `data` before there is any: null in Nuxt 3, and undefined in Nuxt 4. */
export type NoData = null | undefined

/** The options of a query composable. */
export interface QueryOptions<
  Input,
  Data,
  Failure,
  MediaType extends string,
  Transformed,
  Picked,
  Default,
> extends AsyncOptions,
    RequestCallbacks<Input, Data, Failure>,
    QueryRequestOptions<MediaType> {
  /** Transforms the data before it is stored and sent to the browser. */
  transform?: (data: Data) => Transformed | Promise<Transformed>
  /** Keeps only these properties of the data. By default, all are kept. */
  pick?: Picked[]
  /** Returns the value of `data` until it is fetched. Without it, that is null or undefined. */
  default?: () => Default
  /**
   * Returns data to use instead of sending a request, or undefined to send it. By default, Nuxt
   * uses the data from the server's payload.
   */
  getCachedData?(
    key: string,
    nuxtApp: never,
    context: { cause: string },
  ): NoInfer<Transformed> | undefined
}

/** The result of a query composable, with `transform`, `pick` and `default` applied to `data`. */
export type QueryResult<
  Transformed,
  Picked extends keyof Transformed,
  Default,
  Failure,
> = Awaitable<
  AsyncResult<
    ([Picked] extends [never] ? Transformed : Pick<Transformed, Picked>) | Default,
    Failure
  >
>

/**
 * `useAsyncData` for one operation. The input, or any value in it, may be a ref or a getter. The
 * query waits while the input or a path parameter is null.
 *
 * @example
 * ```ts
 * const id = ref<number | null>(7)
 * const { data: pet, error } = await useGetPet({ path: { id } }, { pick: ['name'] })
 * ```
 */
export interface QueryHook<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Result = PlainResult<Data>,
> {
  <Transformed = Result, Picked extends keyof Transformed = never, Default = NoData>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: QueryOptions<Input, Result, Failure, MediaType, Transformed, Picked, Default> & Raw,
  ): QueryResult<Transformed, Picked, Default, Failure>
  <Transformed = Data, Picked extends keyof Transformed = never, Default = NoData>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options:
      | (QueryOptions<Input, Data, Failure, MediaType, Transformed, Picked, Default> & NotRaw)
      | undefined,
  ): QueryResult<Transformed, Picked, Default, Failure>
  (this: MissingInput<Input>): unknown
  <Transformed = Data, Picked extends keyof Transformed = never, Default = NoData>(
    ...args: Arguments<
      Input,
      QueryOptions<
        Input,
        Data,
        Failure,
        MediaType,
        OrDefault<Transformed, Data>,
        Picked,
        OrDefault<Default, NoData>
      > &
        NotRaw,
      SkippableInput<Input>
    >
  ): QueryResult<
    OrDefault<Transformed, Data>,
    Picked & keyof OrDefault<Transformed, Data>,
    OrDefault<Default, NoData>,
    Failure
  >
}

/** The result of an infinite query composable. `data.value.pages` holds the loaded pages. */
export interface InfiniteResult<Page, Failure> extends AsyncResult<Pages<Page> | NoData, Failure> {
  /** True when there is a page after the last loaded one. */
  hasNextPage: ComputedRef<boolean>
  /** True while `fetchNextPage` is loading a page. */
  isFetchingNextPage: ComputedRef<boolean>
  /** Loads the next page. Does nothing while a request is in flight, and never rejects. */
  fetchNextPage(): Promise<void>
}

/**
 * A composable that loads a paginated operation page by page. The input may be reactive.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = await useListPetsInfinite()
 * const pets = computed(() => data.value?.pages.flatMap((page) => page.items))
 * ```
 */
export type InfiniteHook<Input, Page, Failure> = (
  ...args: Arguments<
    Input,
    AsyncOptions & RequestCallbacks<Input, Pages<Page>, Failure> & QueryRequestOptions,
    SkippableInput<Input>
  >
) => Awaitable<InfiniteResult<Page, Failure>>

/** The result of a mutation composable. Its state is that of the latest call. */
export interface MutationResult<Input, Data, Failure> {
  /** The data of the latest call, or undefined unless that call has succeeded. */
  data: ComputedRef<Data | undefined>
  /** The error of the latest call, or null unless that call has failed. */
  error: ComputedRef<Failure | null>
  /** The state of the latest call, or `'idle'` before the first. */
  status: ComputedRef<RequestStatus>
  /** True while the latest call is in flight. */
  pending: ComputedRef<boolean>
  /** Sends the request. A failure is reported in `error` and is not thrown. */
  mutate(input: HintedInput<MutationVariables<Sendable<Input>> | Reactive<Sendable<Input>>>): void
  /** Sends the request. Resolves with the data, or rejects with the error. */
  mutateAsync(
    input: HintedInput<MutationVariables<Sendable<Input>> | Reactive<Sendable<Input>>>,
  ): Promise<Data>
  /** Returns the hook to its initial state. A request in flight is not aborted. */
  reset(): void
}

/** The options of a mutation composable. */
export type MutationOptions<
  Input,
  Data,
  Failure,
  MediaType extends string,
  Editable = never,
> = RequestCallbacks<InputArgument<Input>, Data, Failure> &
  MutationRequestOptions<Input, Data, MediaType> &
  OptimisticOption<Editable>

/**
 * A composable that sends one mutation. `mutate` takes the operation's input, and a success
 * refetches the related queries.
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
