import type { UseMutationOptions, UseMutationResult } from '@tanstack/react-query'
import type { HintedInput } from '../../http/operation.js'
import type { IfWidened, Sendable } from '../../utils/sendable.js'
import type { PlainResult } from '../shared/plain-result.js'
import type { HintedOptions, MisplacedInput } from '../shared/signatures.js'
import type {
  InputArgument,
  MutationRequestOptions,
  MutationVariables,
  NotRaw,
  Raw,
} from '../shared/types.js'
import type { OptimisticEdit } from '../tanstack/edits.js'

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
> extends Omit<UseMutationOptions<Data, Failure, MutationVariables<Input>, Context>, 'mutationFn'>,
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
 * Options whose callbacks may expect only some of what `mutate` accepts. `UseMutationOptions<Data,
 * Failure, Input>` expects an input even where the operation needs none.
 */
export type NarrowedOptions<Options, Data, Failure, Variables, Context> = HintedOptions<
  Omit<UseMutationOptions<Data, Failure, Variables, Context>, 'mutationFn'> &
    Omit<Options, keyof UseMutationOptions> &
    NotRaw
>

/** Complete options for `useMutation`, as a mutation's options factory returns them. */
export type MutationOptionsResult<Input, Data, Failure, Context> = UseMutationOptions<
  Data,
  Failure,
  MutationVariables<Sendable<Input>>,
  Context
> & {
  /** The mutation key. It defaults to the operation's key, such as `createPet.key()`. */
  mutationKey: readonly unknown[]
}

/**
 * Builds the options of a mutation for `useMutation`. A success invalidates the related queries.
 *
 * @example
 * ```ts
 * const { mutate } = useMutation(createPetOptions())
 * ```
 */
export interface MutationOptionsFactory<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Editable = never,
  Result = PlainResult<Data>,
> {
  <Context = unknown>(
    options: MutationOptions<Input, Result, Failure, Context, MediaType, Editable> & Raw,
  ): MutationOptionsResult<Input, Result, Failure, Context>
  <Context = unknown>(
    options?: MutationOptions<Input, Data, Failure, Context, MediaType, Editable> & NotRaw,
  ): MutationOptionsResult<Input, Data, Failure, Context>
  (input: MisplacedInput, options: unknown): unknown
  <Context = unknown, Variables extends MutationVariables<Input> = MutationVariables<Input>>(
    options?: NarrowedOptions<
      MutationOptions<Input, Data, Failure, unknown, MediaType, Editable>,
      Data,
      Failure,
      Variables,
      Context
    >,
  ): MutationVariables<Input> extends Variables
    ? MutationOptionsResult<Input, Data, Failure, Context>
    : UseMutationOptions<Data, Failure, Variables, Context>
}

/** The result of a mutation hook. A call also takes `undefined` for an optional property. */
export type MutationResult<Input, Data, Failure, Context> = UseMutationResult<
  Data,
  Failure,
  HintedInput<MutationVariables<Input>>,
  Context
> &
  IfWidened<
    Input,
    Pick<
      UseMutationResult<Data, Failure, HintedInput<MutationVariables<Sendable<Input>>>, Context>,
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
  Result = PlainResult<Data>,
> {
  <Context = unknown>(
    options: MutationOptions<Input, Result, Failure, Context, MediaType, Editable> & Raw,
  ): MutationResult<Input, Result, Failure, Context>
  <Context = unknown>(
    options?: MutationOptions<Input, Data, Failure, Context, MediaType, Editable> & NotRaw,
  ): MutationResult<Input, Data, Failure, Context>
  (input: MisplacedInput, options: unknown): unknown
  <Context = unknown, Variables extends MutationVariables<Input> = MutationVariables<Input>>(
    options?: NarrowedOptions<
      MutationOptions<Input, Data, Failure, unknown, MediaType, Editable>,
      Data,
      Failure,
      Variables,
      Context
    >,
  ): MutationVariables<Input> extends Variables
    ? MutationResult<Input, Data, Failure, Context>
    : UseMutationResult<Data, Failure, Variables, Context>
}
