import type {
  DataTag,
  DefinedUseQueryResult,
  QueryFunction,
  SkipToken,
  UseMutationOptions,
  UseMutationResult,
  UseQueryOptions,
  UseQueryResult,
  UseSuspenseQueryOptions,
  UseSuspenseQueryResult,
} from '@tanstack/react-query'
import type { CallOptions } from './client.js'
import type { OperationKey } from './key.js'
import type { Arguments } from './operation.js'

type Nullable<Values> = { [Name in keyof Values]: Values[Name] | null | undefined }

/** An input whose path values may not be known yet. The query waits until they are. */
export type Waiting<Input> =
  { [Part in keyof Input]: Part extends 'path' ? Nullable<Input[Part]> : Input[Part] } | SkipToken

interface QueryRequest<MediaType extends string> {
  /** The call's second argument. It is no part of the key. */
  request?: Omit<CallOptions<MediaType>, 'signal'>
}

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
  <Selected = Data>(
    input: Input | (Partial<Input> extends Input ? undefined : never),
    options: QueryOptions<Data, Failure, Selected, MediaType> & InitialData<Data>,
  ): MadeOptions<Data, Failure, Selected> & InitialData<Data>
  <Selected = Data>(
    ...args: Arguments<Input, QueryOptions<Data, Failure, Selected, MediaType>>
  ): MadeOptions<Data, Failure, Selected>
  <Selected = Data>(
    input: Waiting<Input>,
    options?: QueryOptions<Data, Failure, Selected, MediaType>,
  ): MadeOptions<Data, Failure, Selected, SkipToken>
}

export interface QueryHook<Input, Data, Failure, MediaType extends string = never> {
  <Selected = Data>(
    input: Waiting<Input> | (Partial<Input> extends Input ? undefined : never),
    options: QueryOptions<Data, Failure, Selected, MediaType> & InitialData<Data>,
  ): DefinedUseQueryResult<Selected, Failure>
  <Selected = Data>(
    ...args: Arguments<Input, QueryOptions<Data, Failure, Selected, MediaType>, Waiting<Input>>
  ): UseQueryResult<Selected, Failure>
}

export type SuspenseHook<Input, Data, Failure, MediaType extends string = never> = <
  Selected = Data,
>(
  ...args: Arguments<Input, SuspenseOptions<Data, Failure, Selected, MediaType>>
) => UseSuspenseQueryResult<Selected, Failure>

// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets `mutate()` take no argument
type Variables<Input> = Partial<Input> extends Input ? Input | void : Input

export interface MutationOptions<Input, Data, Failure, Context, MediaType extends string>
  extends Omit<UseMutationOptions<Data, Failure, Variables<Input>, Context>, 'mutationFn'> {
  /** The call's second argument. */
  request?: CallOptions<MediaType>
}

export type MutationOptionsFactory<Input, Data, Failure, MediaType extends string = never> = <
  Context = unknown,
>(
  options?: MutationOptions<Input, Data, Failure, Context, MediaType>,
) => UseMutationOptions<Data, Failure, Variables<Input>, Context> & {
  mutationKey: readonly unknown[]
}

export type MutationHook<Input, Data, Failure, MediaType extends string = never> = <
  Context = unknown,
>(
  options?: MutationOptions<Input, Data, Failure, Context, MediaType>,
) => UseMutationResult<Data, Failure, Variables<Input>, Context>
