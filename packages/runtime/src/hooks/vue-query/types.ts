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
import type { MaybeRef, MaybeRefOrGetter } from 'vue'
import type { Arguments } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { PageParam } from '../../pagination/pagers.js'
import type { PlainResult } from '../shared/plain-result.js'
import type {
  Given,
  MutationRequest,
  NoneIfOptional,
  NotRaw,
  QueryRequest,
  Raw,
  Variables,
} from '../shared/types.js'
import type { OptimisticEdit } from '../tanstack/edits.js'
import type { Reactive, Waiting } from '../vue/types.js'

export type { MutationStreamHook, QueryStreamHook } from '../vue/types.js'

/** Each may be a ref, and `enabled` a getter too. */
type Refs<Options> = {
  [Name in keyof Options]: Name extends 'enabled'
    ? MaybeRefOrGetter<boolean | undefined>
    : MaybeRef<Options[Name]>
} & { shallow?: boolean }

type Own<Data, Failure, Selected> = Omit<
  QueryObserverOptions<Data, Failure, Selected, Data, OperationKey>,
  'queryKey' | 'queryFn'
>

type HookOptions<Data, Failure, Selected, MediaType extends string> = Refs<
  Omit<Own<Data, Failure, Selected>, 'select'> & QueryRequest<MediaType>
> & {
  select?: (data: Data) => Selected
  /** Sends nothing until `fetch` is called. */
  lazy?: boolean
}

interface Fetch<Input, Data> {
  /** Runs the query with this input, or else with the hook's own. It rejects on a failure. */
  fetch(input?: Reactive<Input>): Promise<Data>
}

type AnyGiven<Input> = Waiting<Input> | NoneIfOptional<Input>

export interface QueryHook<Input, Data, Failure, MediaType extends string = never> {
  <Selected = PlainResult<Data>>(
    input: AnyGiven<Input>,
    options: HookOptions<PlainResult<Data>, Failure, Selected, MediaType> & Raw,
  ): UseQueryReturnType<Selected, Failure> & Fetch<Input, Selected>
  <Selected = Data>(
    input: AnyGiven<Input>,
    options: HookOptions<Data, Failure, Selected, MediaType> & {
      initialData: Data | (() => Data)
    } & NotRaw,
  ): UseQueryDefinedReturnType<Selected, Failure> & Fetch<Input, Selected>
  <Selected = Data>(
    ...args: Arguments<
      Input,
      MaybeRefOrGetter<HookOptions<Data, Failure, Selected, MediaType> & NotRaw>,
      Waiting<Input>
    >
  ): UseQueryReturnType<Selected, Failure> & Fetch<Input, Selected>
}

export type SuspenseHook<Input, Data, Failure, MediaType extends string = never> = <
  Selected = Data,
>(
  ...args: Arguments<
    Input,
    Omit<HookOptions<Data, Failure, Selected, MediaType>, 'lazy' | 'enabled'>,
    Reactive<Input>
  >
) => Promise<UseQueryDefinedReturnType<Selected, Failure>>

/** Only what the call gave, since Vue's own options have other types than the core's. */
type Made<Key extends readonly unknown[], Data, Failure, Fetched, Param = never> = {
  queryKey: DataTag<Key, Data, Failure>
  queryFn: QueryFunction<Fetched, Key, Param>
}

export type QueryOptionsFactory<Input, Data, Failure, MediaType extends string = never> = <
  const Options extends Own<Data, Failure, unknown> & QueryRequest<MediaType> = Record<
    never,
    never
  >,
>(
  ...args: Arguments<Input, Options>
) => Omit<Options, 'request'> & Made<OperationKey, Data, Failure, Data>

type Pages<Page> = InfiniteData<Page, PageParam>
type InfiniteKey = readonly [...OperationKey, 'infinite']

type OwnInfinite<Page, Failure> = Partial<
  Omit<
    InfiniteQueryObserverOptions<Page, Failure, unknown, InfiniteKey, PageParam>,
    'queryKey' | 'queryFn' | 'select'
  >
> &
  QueryRequest

export type InfiniteOptionsFactory<Input, Page, Failure> = (
  ...args: Arguments<Input, OwnInfinite<Page, Failure>>
) => Made<InfiniteKey, Pages<Page>, Failure, Page, PageParam> & {
  initialPageParam: PageParam
  getNextPageParam(
    page: Page,
    pages: Page[],
    param: PageParam,
    params: PageParam[],
  ): PageParam | undefined
}

export type InfiniteHook<Input, Page, Failure> = <Selected = Pages<Page>>(
  ...args: Arguments<
    Input,
    MaybeRefOrGetter<
      Refs<OwnInfinite<Page, Failure>> & { select?: (data: Pages<Page>) => Selected }
    >,
    Waiting<Input>
  >
) => UseInfiniteQueryReturnType<Selected, Failure>

interface MutationOptions<Input, Data, Failure, Context, MediaType extends string>
  extends Omit<MutationObserverOptions<Data, Failure, Variables<Input>, Context>, 'mutationFn'>,
    MutationRequest<Input, Data, MediaType> {
  /** Edits made with `optimistic`, which are shown at once and taken back on failure. */
  optimistic?: (input: Given<Input>) => OptimisticEdit | OptimisticEdit[]
}

export type MutationOptionsFactory<Input, Data, Failure, MediaType extends string = never> = <
  Context = unknown,
>(
  options?: MutationOptions<Input, Data, Failure, Context, MediaType>,
) => MutationObserverOptions<Data, Failure, Variables<Input>, Context>

export interface MutationHook<Input, Data, Failure, MediaType extends string = never> {
  <Context = unknown>(
    options: MutationOptions<Input, PlainResult<Data>, Failure, Context, MediaType> & Raw,
  ): UseMutationReturnType<PlainResult<Data>, Failure, Variables<Input>, Context>
  <Context = unknown>(
    options?: MaybeRefOrGetter<MutationOptions<Input, Data, Failure, Context, MediaType> & NotRaw>,
  ): UseMutationReturnType<Data, Failure, Variables<Input>, Context>
}
