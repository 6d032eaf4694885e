import type { SWRConfiguration, SWRResponse } from 'swr'
import type { SWRInfiniteConfiguration, SWRInfiniteResponse } from 'swr/infinite'
import type { SWRMutationConfiguration, SWRMutationResponse } from 'swr/mutation'
import type { Arguments } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { PlainResult } from '../shared/plain-result.js'
import type { StreamHookOf } from '../shared/stream-types.js'
import type {
  Given,
  MutationRequest,
  NoneIfOptional,
  NotRaw,
  QueryRequest,
  Raw,
  Unready,
} from '../shared/types.js'

export type { MutationStreamHook } from '../shared/stream-types.js'

/** As with SWR's own keys, null and `false` fetch nothing. */
type Waiting<Input> = Unready<Input> | null | false

type QueryOptions<Data, Failure, MediaType extends string> = Omit<
  SWRConfiguration<Data, Failure>,
  'fetcher'
> &
  QueryRequest<MediaType>

type Loaded<Data, Failure> = Omit<SWRResponse<Data, Failure>, 'data'> & { data: Data }

export interface QueryHook<Input, Data, Failure, MediaType extends string = never> {
  (
    input: Waiting<Input> | NoneIfOptional<Input>,
    options: QueryOptions<PlainResult<Data>, Failure, MediaType> & Raw,
  ): SWRResponse<PlainResult<Data>, Failure>
  (
    input: Waiting<Input> | NoneIfOptional<Input>,
    options: QueryOptions<Data, Failure, MediaType> & { fallbackData: Data } & NotRaw,
  ): Loaded<Data, Failure>
  (
    ...args: Arguments<Input, QueryOptions<Data, Failure, MediaType> & NotRaw, Waiting<Input>>
  ): SWRResponse<Data, Failure>
}

export interface SuspenseHook<Input, Data, Failure, MediaType extends string = never> {
  (
    input: Given<Input>,
    options: QueryOptions<PlainResult<Data>, Failure, MediaType> & Raw,
  ): Loaded<PlainResult<Data>, Failure>
  (
    ...args: Arguments<Input, QueryOptions<Data, Failure, MediaType> & NotRaw>
  ): Loaded<Data, Failure>
}

/** Each page is found from the one before it, so none is `parallel`. */
type InfiniteOptions<Page, Failure> = Omit<
  SWRInfiniteConfiguration<Page, Failure>,
  'fetcher' | 'parallel'
> &
  QueryRequest

export type InfiniteHook<Input, Page, Failure> = (
  ...args: Arguments<Input, InfiniteOptions<Page, Failure>, Waiting<Input>>
) => SWRInfiniteResponse<Page, Failure> & { hasNextPage: boolean }

type MutationOptions<Input, Data, Failure, MediaType extends string> = Omit<
  SWRMutationConfiguration<Data, Failure, OperationKey, Given<Input>>,
  'fetcher'
> &
  MutationRequest<Input, Data, MediaType>

export interface MutationHook<Input, Data, Failure, MediaType extends string = never> {
  (
    options: MutationOptions<Input, PlainResult<Data>, Failure, MediaType> & Raw,
  ): SWRMutationResponse<PlainResult<Data>, Failure, OperationKey, Given<Input>>
  (
    options?: MutationOptions<Input, Data, Failure, MediaType> & NotRaw,
  ): SWRMutationResponse<Data, Failure, OperationKey, Given<Input>>
}

export type QueryStreamHook<Input, Item, Failure> = StreamHookOf<
  Input,
  Waiting<Input>,
  Item,
  Failure
>
