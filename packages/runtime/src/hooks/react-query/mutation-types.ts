import type { UseMutationOptions, UseMutationResult } from '@tanstack/react-query'
import type { PlainResult } from '../shared/plain-result.js'
import type { Given, MutationRequest, NotRaw, Raw, Variables } from '../shared/types.js'
import type { OptimisticEdit } from '../tanstack/edits.js'

export interface MutationOptions<Input, Data, Failure, Context, MediaType extends string>
  extends Omit<UseMutationOptions<Data, Failure, Variables<Input>, Context>, 'mutationFn'>,
    MutationRequest<Input, Data, MediaType> {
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
