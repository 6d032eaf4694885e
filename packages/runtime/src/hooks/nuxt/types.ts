// Nuxt's own types resolve only inside a prepared project, so these stand on Vue's alone.
import type { ComputedRef, MaybeRefOrGetter, Ref, WatchSource } from 'vue'
import type { Arguments } from '../../http/operation.js'
import type { Pages } from '../../pagination/pages.js'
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
import type { Reactive, Waiting } from '../vue/types.js'

export type { MutationStreamHook, QueryStreamHook } from '../vue/types.js'

export type Status = 'idle' | 'pending' | 'success' | 'error'

/** They run where the request is sent, so not in a browser that is given the server's data. */
export interface Callbacks<Input, Data, Failure> {
  onRequest?(input: Input): unknown
  onSuccess?(data: Data, input: Input): unknown
  onError?(error: Failure, input: Input): unknown
  onFinish?(input: Input): unknown
}

/** As for `useAsyncData`. */
export interface AsyncOptions {
  /** In place of the key that is made from the operation and its input. */
  key?: MaybeRefOrGetter<string>
  server?: boolean
  lazy?: boolean
  immediate?: boolean
  /** More to watch beside the input, or `false` to fetch again only on `refresh()`. */
  watch?: (WatchSource | object)[] | false
  deep?: boolean
  dedupe?: 'cancel' | 'defer'
  timeout?: number
}

export interface AsyncResult<Data, Failure> {
  data: Ref<Data>
  error: ComputedRef<Failure | null>
  status: Ref<Status>
  pending: Ref<boolean>
  refresh(options?: { dedupe?: 'cancel' | 'defer' }): Promise<void>
  execute(options?: { dedupe?: 'cancel' | 'defer' }): Promise<void>
  /** Also ends the request in flight. */
  clear(): void
}

type Awaitable<Result> = Result & Promise<Result>

/** Nuxt 3 has null for "no data yet", and Nuxt 4 undefined. */
type None = null | undefined

interface QueryOptions<Input, Data, Failure, MediaType extends string, Shaped, Picked, Default>
  extends AsyncOptions,
    Callbacks<Input, Data, Failure>,
    QueryRequest<MediaType> {
  transform?: (data: Data) => Shaped | Promise<Shaped>
  pick?: Picked[]
  default?: () => Default
  getCachedData?(
    key: string,
    nuxtApp: never,
    context: { cause: string },
  ): NoInfer<Shaped> | undefined
}

type Result<Shaped, Picked extends keyof Shaped, Default, Failure> = Awaitable<
  AsyncResult<([Picked] extends [never] ? Shaped : Pick<Shaped, Picked>) | Default, Failure>
>

export interface QueryHook<Input, Data, Failure, MediaType extends string = never> {
  <Shaped = PlainResult<Data>, Picked extends keyof Shaped = never, Default = None>(
    input: Waiting<Input> | NoneIfOptional<Input>,
    options: QueryOptions<Input, PlainResult<Data>, Failure, MediaType, Shaped, Picked, Default> &
      Raw,
  ): Result<Shaped, Picked, Default, Failure>
  <Shaped = Data, Picked extends keyof Shaped = never, Default = None>(
    ...args: Arguments<
      Input,
      QueryOptions<Input, Data, Failure, MediaType, Shaped, Picked, Default> & NotRaw,
      Waiting<Input>
    >
  ): Result<Shaped, Picked, Default, Failure>
}

export interface InfiniteResult<Page, Failure> extends AsyncResult<Pages<Page> | None, Failure> {
  hasNextPage: ComputedRef<boolean>
  isFetchingNextPage: ComputedRef<boolean>
  /** It never rejects, and does nothing while a request is in flight. */
  fetchNextPage(): Promise<void>
}

export type InfiniteHook<Input, Page, Failure> = (
  ...args: Arguments<
    Input,
    AsyncOptions & Callbacks<Input, Pages<Page>, Failure> & QueryRequest,
    Waiting<Input>
  >
) => Awaitable<InfiniteResult<Page, Failure>>

export interface MutationResult<Input, Data, Failure> {
  data: ComputedRef<Data | undefined>
  error: ComputedRef<Failure | null>
  status: ComputedRef<Status>
  pending: ComputedRef<boolean>
  mutate(input: Variables<Input> | Reactive<Input>): void
  mutateAsync(input: Variables<Input> | Reactive<Input>): Promise<Data>
  reset(): void
}

type MutationOptions<Input, Data, Failure, MediaType extends string> = Callbacks<
  Given<Input>,
  Data,
  Failure
> &
  MutationRequest<Input, Data, MediaType>

export interface MutationHook<Input, Data, Failure, MediaType extends string = never> {
  (
    options: MutationOptions<Input, PlainResult<Data>, Failure, MediaType> & Raw,
  ): MutationResult<Input, PlainResult<Data>, Failure>
  (
    options?: MutationOptions<Input, Data, Failure, MediaType> & NotRaw,
  ): MutationResult<Input, Data, Failure>
}
