import type {
  DataTag,
  DefinedUseQueryResult,
  QueryFunction,
  SkipToken,
  UseQueryOptions,
  UseQueryResult,
  UseSuspenseQueryOptions,
  UseSuspenseQueryResult,
} from '@tanstack/react-query'
import type { Arguments } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { PlainResult } from '../shared/plain-result.js'
import type { StreamHookOf } from '../shared/stream-types.js'
import type { NoneIfOptional, NotRaw, QueryRequest, Raw, Unready } from '../shared/types.js'

export type { MutationStreamHook } from '../shared/stream-types.js'
export type * from './infinite-types.js'
export type * from './mutation-types.js'

export type Waiting<Input> = Unready<Input> | SkipToken

export type QueryStreamHook<Input, Item, Failure> = StreamHookOf<
  Input,
  Waiting<Input>,
  Item,
  Failure
>

type Generated = 'queryKey' | 'queryFn'

/** React Query's hooks add `undefined` in the same way, for `exactOptionalPropertyTypes`. */
interface MaybeInitialData<Data> {
  initialData?: Data | (() => Data | undefined) | undefined
}

export interface QueryOptions<Data, Failure, Selected, MediaType extends string>
  extends Omit<UseQueryOptions<Data, Failure, Selected, OperationKey>, Generated | 'initialData'>,
    MaybeInitialData<Data>,
    QueryRequest<MediaType> {}

export interface SuspenseOptions<Data, Failure, Selected, MediaType extends string>
  extends Omit<UseSuspenseQueryOptions<Data, Failure, Selected, OperationKey>, Generated>,
    QueryRequest<MediaType> {}

interface InitialData<Data> {
  initialData: Data | (() => Data)
}

interface MadeOptions<Data, Failure, Selected, Skipped = never>
  extends Omit<UseQueryOptions<Data, Failure, Selected, OperationKey>, Generated> {
  queryKey: DataTag<OperationKey, Data, Failure>
  queryFn: QueryFunction<Data, OperationKey> | Skipped
}

export interface QueryOptionsFactory<Input, Data, Failure, MediaType extends string = never> {
  <Selected = PlainResult<Data>>(
    input: Input | NoneIfOptional<Input>,
    options: QueryOptions<PlainResult<Data>, Failure, Selected, MediaType> & Raw,
  ): MadeOptions<PlainResult<Data>, Failure, Selected>
  <Selected = PlainResult<Data>>(
    input: Waiting<Input>,
    options: QueryOptions<PlainResult<Data>, Failure, Selected, MediaType> & Raw,
  ): MadeOptions<PlainResult<Data>, Failure, Selected, SkipToken>
  <Selected = Data>(
    input: Input | NoneIfOptional<Input>,
    options: QueryOptions<Data, Failure, Selected, MediaType> & InitialData<Data> & NotRaw,
  ): MadeOptions<Data, Failure, Selected> & InitialData<Data>
  <Selected = Data>(
    ...args: Arguments<Input, QueryOptions<Data, Failure, Selected, MediaType> & NotRaw>
  ): MadeOptions<Data, Failure, Selected>
  <Selected = Data>(
    input: Waiting<Input>,
    options?: QueryOptions<Data, Failure, Selected, MediaType> & NotRaw,
  ): MadeOptions<Data, Failure, Selected, SkipToken>
}

export interface QueryHook<Input, Data, Failure, MediaType extends string = never> {
  <Selected = PlainResult<Data>>(
    input: Waiting<Input> | NoneIfOptional<Input>,
    options: QueryOptions<PlainResult<Data>, Failure, Selected, MediaType> & Raw,
  ): UseQueryResult<Selected, Failure>
  <Selected = Data>(
    input: Waiting<Input> | NoneIfOptional<Input>,
    options: QueryOptions<Data, Failure, Selected, MediaType> & InitialData<Data> & NotRaw,
  ): DefinedUseQueryResult<Selected, Failure>
  <Selected = Data>(
    ...args: Arguments<
      Input,
      QueryOptions<Data, Failure, Selected, MediaType> & NotRaw,
      Waiting<Input>
    >
  ): UseQueryResult<Selected, Failure>
}

export interface SuspenseHook<Input, Data, Failure, MediaType extends string = never> {
  <Selected = PlainResult<Data>>(
    input: Input | NoneIfOptional<Input>,
    options: SuspenseOptions<PlainResult<Data>, Failure, Selected, MediaType> & Raw,
  ): UseSuspenseQueryResult<Selected, Failure>
  <Selected = Data>(
    ...args: Arguments<Input, SuspenseOptions<Data, Failure, Selected, MediaType> & NotRaw>
  ): UseSuspenseQueryResult<Selected, Failure>
}
