import type { Arguments } from '../../http/operation.js'
import type { Pages } from '../../pagination/pages.js'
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
  Variables,
} from '../shared/types.js'
import type { OptimisticEdit } from './cache.js'

export type { MutationStreamHook } from '../shared/stream-types.js'

type Waiting<Input> = Unready<Input> | null

export interface Timing {
  /** With `false`, the query is sent only by `refetch()`. */
  enabled?: boolean | undefined
  /**
   * For this many milliseconds, cached data is shown without asking again.
   * @default 0
   */
  ttl?: number | undefined
  /** Polls, every this many milliseconds. */
  refetchInterval?: number | false | undefined
}

export interface QueryResult<Data, Failure> {
  data: Data | undefined
  error: Failure | null
  /** There is no data yet, and it is on its way. */
  isLoading: boolean
  isFetching: boolean
  /** Gives the data, or undefined on a failure. It never rejects. */
  refetch(): Promise<Data | undefined>
  /** Ends the request in flight, and keeps the data. */
  abort(): void
}

export interface QueryHook<Input, Data, Failure, MediaType extends string = never> {
  (
    input: Waiting<Input> | NoneIfOptional<Input>,
    options: Timing & QueryRequest<MediaType> & Raw,
  ): QueryResult<PlainResult<Data>, Failure>
  (
    ...args: Arguments<Input, Timing & QueryRequest<MediaType> & NotRaw, Waiting<Input>>
  ): QueryResult<Data, Failure>
}

export interface InfiniteResult<Page, Failure> extends QueryResult<Pages<Page>, Failure> {
  hasNextPage: boolean
  /** While a request is in flight, it only waits for that. */
  fetchNextPage(): Promise<Pages<Page> | undefined>
}

export type InfiniteHook<Input, Page, Failure> = (
  ...args: Arguments<Input, Timing & QueryRequest, Waiting<Input>>
) => InfiniteResult<Page, Failure>

export interface MutationCallbacks<Input, Data, Failure> {
  /** Edits made with `optimistic`, which are shown at once and taken back on failure. */
  optimistic?(input: Input): OptimisticEdit | OptimisticEdit[]
  onSuccess?(data: Data, input: Input): void
  onError?(error: Failure, input: Input): void
}

type MutationOptions<Input, Data, Failure, MediaType extends string> = MutationCallbacks<
  Given<Input>,
  Data,
  Failure
> &
  MutationRequest<Input, Data, MediaType>

export interface MutationResult<Input, Data, Failure> {
  data: Data | undefined
  error: Failure | null
  isLoading: boolean
  /** The input of the latest call. */
  variables: Input | undefined
  mutate(input: Variables<Input>): void
  mutateAsync(input: Variables<Input>): Promise<Data>
  reset(): void
}

export interface MutationHook<Input, Data, Failure, MediaType extends string = never> {
  (
    options: MutationOptions<Input, PlainResult<Data>, Failure, MediaType> & Raw,
  ): MutationResult<Input, PlainResult<Data>, Failure>
  (
    options?: MutationOptions<Input, Data, Failure, MediaType> & NotRaw,
  ): MutationResult<Input, Data, Failure>
}

export type QueryStreamHook<Input, Item, Failure> = StreamHookOf<
  Input,
  Waiting<Input>,
  Item,
  Failure
>
