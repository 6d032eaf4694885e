import type {
  DataTag,
  InfiniteData,
  InfiniteQueryObserverOptions,
  MutationObserverOptions,
  QueryFunction,
  QueryObserverOptions,
  UseInfiniteQueryReturnType,
  UseMutationReturnType,
  UseQueryDefinedReturnType,
  UseQueryReturnType,
} from '@tanstack/vue-query'
import type { MaybeRef, MaybeRefOrGetter, Ref } from 'vue'
import type { Arguments, HintedInput } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { PageParam } from '../../pagination/pagers.js'
import type { IfWidened, Sendable } from '../../utils/sendable.js'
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
  QueryRequestOptions,
  Raw,
  UndefinedIfOptional,
} from '../shared/types.js'
import type { OptimisticEdit } from '../tanstack/edits.js'
import type { Reactive, SkippableInput } from '../vue/types.js'

export type { MutationStreamHook, QueryStreamHook } from '../vue/types.js'

/** Allows a ref for each option, and also a getter for `enabled`. */
export type MaybeRefOptions<Options> = {
  [Name in keyof Options]: Name extends 'enabled'
    ? MaybeRefOrGetter<boolean | undefined>
    : MaybeRef<Options[Name]>
} & {
  /**
   * Set to `true` to hold the data in a shallow ref, which is faster for large responses.
   * @default false
   */
  shallow?: boolean
}

export type BaseQueryOptions<Data, Failure, Selected> = Omit<
  QueryObserverOptions<Data, Failure, Selected, Data, OperationKey>,
  'queryKey' | 'queryFn'
>

/** The options of `useQuery` except `queryKey` and `queryFn`, plus `request` and `lazy`. */
export type QueryHookOptions<Data, Failure, Selected, MediaType extends string> = MaybeRefOptions<
  Omit<BaseQueryOptions<Data, Failure, Selected>, 'select'> & QueryRequestOptions<MediaType>
> & {
  /** Transforms the data that the hook returns. The cache keeps the original. */
  select?: (data: Data) => Selected
  /**
   * Set to `true` to send nothing until `fetch()` is called.
   * @default false
   */
  lazy?: boolean
}

/** The method that a query hook adds to the result of `useQuery`. */
export interface FetchMethod<Input, Data> {
  /**
   * Runs the query with this input, which defaults to the hook's own and applies until that
   * changes. Resolves with the data, or rejects with the error.
   *
   * @example
   * ```ts
   * const { fetch } = useGetPet(null, { lazy: true })
   * const pet = await fetch({ path: { id: 7 } })
   * ```
   */
  fetch(input?: Reactive<Sendable<Input>>): Promise<Data>
}

export type QueryHookInput<Input> = SkippableInput<Input> | UndefinedIfOptional<Input>

/**
 * `useQuery` for one operation. The input, or any value in it, may be a ref or a getter. The query
 * waits while the input or a path parameter is null.
 *
 * @example
 * ```ts
 * const id = ref<number | null>(7)
 * const { data: name, error } = useGetPet({ path: { id } }, { select: (pet) => pet.name })
 * ```
 */
export interface QueryHook<Input, Data, Failure, MediaType extends string = never> {
  <Selected = PlainResult<Data>>(
    input: QueryHookInput<Input>,
    options: QueryHookOptions<PlainResult<Data>, Failure, Selected, MediaType> & Raw,
  ): UseQueryReturnType<Selected, Failure> & FetchMethod<Input, Selected>
  <Selected = Data>(
    input: QueryHookInput<Input>,
    options: QueryHookOptions<Data, Failure, Selected, MediaType> & {
      /** Data to put in the cache if the query has none yet. With it, `data` is always defined. */
      initialData: Data | (() => Data)
    } & NotRaw,
  ): UseQueryDefinedReturnType<Selected, Failure> & FetchMethod<Input, Selected>
  <Selected = Data>(
    input: QueryHookInput<Input>,
    options:
      | MaybeRefOrGetter<QueryHookOptions<Data, Failure, Selected, MediaType> & NotRaw>
      | undefined,
  ): UseQueryReturnType<Selected, Failure> & FetchMethod<Input, Selected>
  (this: MissingInput<Input>): unknown
  <Selected = Data>(
    ...args: Arguments<
      Input,
      MaybeRefOrGetter<
        QueryHookOptions<Data, Failure, OrDefault<Selected, Data>, MediaType> & NotRaw
      >,
      SkippableInput<Input>
    >
  ): UseQueryReturnType<OrDefault<Selected, Data>, Failure> &
    FetchMethod<Input, OrDefault<Selected, Data>>
}

/**
 * A query hook to `await` in a `<script setup>` under `<Suspense>`. It resolves once there is data,
 * and rejects if the request fails.
 *
 * @example
 * ```ts
 * const { data: pet } = await useGetPetSuspense({ path: { id: 7 } })
 * ```
 */
export interface SuspenseHook<Input, Data, Failure, MediaType extends string = never> {
  <Selected = Data>(
    input: Reactive<Sendable<Input>> | UndefinedIfOptional<Input>,
    options:
      | Omit<QueryHookOptions<Data, Failure, Selected, MediaType>, 'lazy' | 'enabled'>
      | undefined,
  ): Promise<UseQueryDefinedReturnType<Selected, Failure>>
  (this: MissingInput<Input>): unknown
  <Selected = Data>(
    ...args: Arguments<
      Input,
      Omit<
        QueryHookOptions<Data, Failure, OrDefault<Selected, Data>, MediaType>,
        'lazy' | 'enabled'
      >,
      Reactive<Sendable<Input>>
    >
  ): Promise<UseQueryDefinedReturnType<OrDefault<Selected, Data>, Failure>>
}

/**
 * The options that a factory fills in. The result declares only these and the ones passed in,
 * because Vue Query types its options differently from TanStack Query's core.
 */
export type GeneratedOptions<
  Key extends readonly unknown[],
  Data,
  Failure,
  Fetched,
  Param = never,
> = {
  /** The query key. It carries the type of the data, so `getQueryData(queryKey)` is typed. */
  queryKey: DataTag<Key, Data, Failure>
  /** Sends the request. */
  queryFn: QueryFunction<Fetched, Key, Param>
}

/**
 * Builds the options of a query, for `useQuery` or for prefetching. It takes plain values, so call
 * it in `computed` when the input changes.
 *
 * @example
 * ```ts
 * const id = ref(7)
 * const { data } = useQuery(computed(() => getPetOptions({ path: { id: id.value } })))
 * ```
 */
export type QueryOptionsFactory<Input, Data, Failure, MediaType extends string = never> = <
  const Options extends BaseQueryOptions<Data, Failure, unknown> &
    QueryRequestOptions<MediaType> = Record<never, never>,
>(
  ...args: Arguments<Input, Options>
) => Omit<Options, 'request'> & GeneratedOptions<OperationKey, Data, Failure, Data>

/** The data of an infinite query: the loaded pages, and the parameter that each was loaded with. */
export type InfinitePages<Page> = InfiniteData<Page, PageParam>
/** The key of an infinite query: the plain query's key followed by `'infinite'`. */
export type InfiniteKey = readonly [...OperationKey, 'infinite']

/**
 * The options of `useInfiniteQuery` except `queryKey`, `queryFn` and `select`, plus `request`.
 * `initialPageParam` and `getNextPageParam` default to the operation's pagination.
 */
export type InfiniteOptions<Page, Failure> = Partial<
  Omit<
    InfiniteQueryObserverOptions<Page, Failure, unknown, InfiniteKey, PageParam>,
    'queryKey' | 'queryFn' | 'select'
  >
> &
  QueryRequestOptions

/**
 * Builds the options of a paginated query, for `useInfiniteQuery` or for prefetching.
 *
 * @example
 * ```ts
 * const { data, fetchNextPage } = useInfiniteQuery(listPetsInfiniteOptions())
 * ```
 */
export type InfiniteOptionsFactory<Input, Page, Failure> = (
  ...args: Arguments<Input, InfiniteOptions<Page, Failure>>
) => GeneratedOptions<InfiniteKey, InfinitePages<Page>, Failure, Page, PageParam> & {
  /** The parameter of the first page. */
  initialPageParam: PageParam
  /** Returns the parameter of the next page, or undefined after the last page. */
  getNextPageParam(
    page: Page,
    pages: Page[],
    param: PageParam,
    params: PageParam[],
  ): PageParam | undefined
}

/** The options of an infinite query hook. Each may be a ref. */
export type InfiniteHookOptions<Page, Failure, Selected> = MaybeRefOptions<
  InfiniteOptions<Page, Failure>
> & {
  /** Transforms the data that the hook returns. The cache keeps the original. */
  select?: (data: InfinitePages<Page>) => Selected
}

/**
 * `useInfiniteQuery` for one paginated operation. It knows the first page, the next page and where
 * the list ends. The input may be reactive.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = useListPetsInfinite()
 * const pets = computed(() => data.value?.pages.flatMap((page) => page.items))
 * ```
 */
export interface InfiniteHook<Input, Page, Failure> {
  <Selected = InfinitePages<Page>>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: MaybeRefOrGetter<InfiniteHookOptions<Page, Failure, Selected>> | undefined,
  ): UseInfiniteQueryReturnType<Selected, Failure>
  (this: MissingInput<Input>): unknown
  <Selected = InfinitePages<Page>>(
    ...args: Arguments<
      Input,
      MaybeRefOrGetter<
        InfiniteHookOptions<Page, Failure, OrDefault<Selected, InfinitePages<Page>>>
      >,
      SkippableInput<Input>
    >
  ): UseInfiniteQueryReturnType<OrDefault<Selected, InfinitePages<Page>>, Failure>
}

/** The result of `useInfiniteQuery` once it has a first page. */
export type LoadedInfiniteResult<Selected, Failure> = Omit<
  UseInfiniteQueryReturnType<Selected, Failure>,
  'data'
> & {
  /** The loaded pages. */
  data: Ref<Selected>
}

/**
 * An infinite query hook to `await` in a `<script setup>` under `<Suspense>`. It resolves once
 * there is a first page, and rejects if the request fails.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = await useListPetsSuspenseInfinite()
 * const pets = computed(() => data.value.pages.flatMap((page) => page.items))
 * ```
 */
export interface SuspenseInfiniteHook<Input, Page, Failure> {
  <Selected = InfinitePages<Page>>(
    input: Reactive<Input> | UndefinedIfOptional<Input>,
    options: Omit<InfiniteHookOptions<Page, Failure, Selected>, 'enabled'> | undefined,
  ): Promise<LoadedInfiniteResult<Selected, Failure>>
  (this: MissingInput<Input>): unknown
  <Selected = InfinitePages<Page>>(
    ...args: Arguments<
      Input,
      Omit<InfiniteHookOptions<Page, Failure, OrDefault<Selected, InfinitePages<Page>>>, 'enabled'>,
      Reactive<Input>
    >
  ): Promise<LoadedInfiniteResult<OrDefault<Selected, InfinitePages<Page>>, Failure>>
}

/**
 * The options of `useMutation` except `mutationFn`, plus `request`, `invalidates` and `optimistic`.
 */
export interface MutationOptions<
  Input,
  Data,
  Failure,
  Context,
  MediaType extends string,
  Editable = never,
> extends Omit<
      MutationObserverOptions<Data, Failure, MutationVariables<Input>, Context>,
      'mutationFn'
    >,
    MutationRequestOptions<Input, Data, MediaType> {
  /**
   * Shows the change at once, and rolls it back if the mutation fails. With `true`, an update's body
   * is shown in every cached copy of the entity, and a deleted entity leaves every list. `true` is
   * accepted only where the spec tells which entity that is. A function returns one or more edits
   * created with `optimistic()`. By default, the cache changes only after a success.
   */
  optimistic?: Editable | ((input: InputArgument<Input>) => OptimisticEdit | OptimisticEdit[])
}

/**
 * Builds the options of a mutation for `useMutation`. A success invalidates the related queries.
 *
 * @example
 * ```ts
 * const { mutate } = useMutation(createPetOptions())
 * ```
 */
export type MutationOptionsFactory<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Editable = never,
> = <Context = unknown>(
  options?: HintedOptions<MutationOptions<Input, Data, Failure, Context, MediaType, Editable>>,
) => MutationObserverOptions<Data, Failure, MutationVariables<Sendable<Input>>, Context>

/** The result of a mutation hook. A call also takes `undefined` for an optional property. */
export type MutationResult<Input, Data, Failure, Context> = UseMutationReturnType<
  Data,
  Failure,
  HintedInput<MutationVariables<Input>>,
  Context
> &
  IfWidened<
    Input,
    Pick<
      UseMutationReturnType<
        Data,
        Failure,
        HintedInput<MutationVariables<Sendable<Input>>>,
        Context
      >,
      'mutate' | 'mutateAsync'
    >
  >

/**
 * `useMutation` for one operation. `mutate` takes the operation's input, and a success invalidates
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
> {
  <Context = unknown>(
    options: MutationOptions<Input, PlainResult<Data>, Failure, Context, MediaType, Editable> & Raw,
  ): MutationResult<Input, PlainResult<Data>, Failure, Context>
  (input: MisplacedInput, options: unknown): unknown
  <Context = unknown>(
    options?: MaybeRefOrGetter<
      HintedOptions<MutationOptions<Input, Data, Failure, Context, MediaType, Editable> & NotRaw>
    >,
  ): MutationResult<Input, Data, Failure, Context>
}
