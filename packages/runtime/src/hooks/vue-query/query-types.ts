// Every query type is given the type of a raw result. It is `_Result` in those that have no `raw`.
import type {
  DataTag,
  QueryFunction,
  QueryObserverOptions,
  UseQueryDefinedReturnType,
  UseQueryReturnType,
} from '@tanstack/vue-query'
import type { MaybeRef, MaybeRefOrGetter } from 'vue'
import type { Arguments } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { Sendable } from '../../utils/sendable.js'
import type { PlainResult } from '../shared/plain-result.js'
import type { MissingInput, OrDefault } from '../shared/signatures.js'
import type { NotRaw, QueryRequestOptions, Raw, UndefinedIfOptional } from '../shared/types.js'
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
export interface QueryHook<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Result = PlainResult<Data>,
> {
  <Selected = Result>(
    input: QueryHookInput<Input>,
    options: QueryHookOptions<Result, Failure, Selected, MediaType> & Raw,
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
export interface SuspenseHook<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  _Result = never,
> {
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
export type QueryOptionsFactory<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  _Result = never,
> = <
  const Options extends BaseQueryOptions<Data, Failure, unknown> &
    QueryRequestOptions<MediaType> = Record<never, never>,
>(
  ...args: Arguments<Input, Options>
) => Omit<Options, 'request'> & GeneratedOptions<OperationKey, Data, Failure, Data>
