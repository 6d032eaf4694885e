import type { UseMutationOptions, UseMutationResult } from '@tanstack/react-query'
import type { CallOptions } from './client.js'
import type { PlainResult } from './plain-result.js'
import type { OptimisticEdit } from './react-query-mutation-edits.js'
import type { Invalidates } from './react-query-refresh.js'
import type { NotRaw, Raw } from './react-query-types.js'

// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets `mutate()` take no argument
type Variables<Input> = Partial<Input> extends Input ? Input | void : Input

type Given<Input> = Partial<Input> extends Input ? Input | undefined : Input

export interface MutationOptions<Input, Data, Failure, Context, MediaType extends string>
  extends Omit<UseMutationOptions<Data, Failure, Variables<Input>, Context>, 'mutationFn'> {
  /** The call's second argument. */
  request?: CallOptions<MediaType>
  /** A list adds to the queries that a success refreshes, `only` replaces them, and `false` is none. */
  invalidates?: Invalidates | ((data: Data, input: Given<Input>) => Invalidates)
  /** Edits made with `optimistic`, which are shown at once and taken back on failure. */
  optimistic?: (input: Given<Input>) => OptimisticEdit | OptimisticEdit[]
}

type MadeOptions<Input, Data, Failure, Context> = UseMutationOptions<
  Data,
  Failure,
  Variables<Input>,
  Context
> & {
  mutationKey: readonly unknown[]
}

export interface MutationOptionsFactory<Input, Data, Failure, MediaType extends string = never> {
  <Context = unknown>(
    options: MutationOptions<Input, PlainResult<Data>, Failure, Context, MediaType> & Raw,
  ): MadeOptions<Input, PlainResult<Data>, Failure, Context>
  <Context = unknown>(
    options?: MutationOptions<Input, Data, Failure, Context, MediaType> & NotRaw,
  ): MadeOptions<Input, Data, Failure, Context>
}

export interface MutationHook<Input, Data, Failure, MediaType extends string = never> {
  <Context = unknown>(
    options: MutationOptions<Input, PlainResult<Data>, Failure, Context, MediaType> & Raw,
  ): UseMutationResult<PlainResult<Data>, Failure, Variables<Input>, Context>
  <Context = unknown>(
    options?: MutationOptions<Input, Data, Failure, Context, MediaType> & NotRaw,
  ): UseMutationResult<Data, Failure, Variables<Input>, Context>
}
