import type { MutationObserverOptions, UseMutationReturnType } from '@tanstack/vue-query'
import type { MaybeRefOrGetter } from 'vue'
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
> extends Omit<
      MutationObserverOptions<Data, Failure, MutationVariables<Input>, Context>,
      'mutationFn'
    >,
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
 * Builds the options of a mutation for `useMutation`. A success invalidates the related queries.
 *
 * @example
 * ```ts
 * const { mutate } = useMutation(createPetOptions())
 * ```
 */
export type MutationOptionsFactory<
  Input,
  Data,
  Failure,
  MediaType extends string = never,
  Editable = never,
  _Result = never,
> = <Context = unknown>(
  options?: HintedOptions<MutationOptions<Input, Data, Failure, Context, MediaType, Editable>>,
) => MutationObserverOptions<Data, Failure, MutationVariables<Sendable<Input>>, Context>

/** The result of a mutation hook. A call also takes `undefined` for an optional property. */
export type MutationResult<Input, Data, Failure, Context> = UseMutationReturnType<
  Data,
  Failure,
  HintedInput<MutationVariables<Input>>,
  Context
> &
  IfWidened<
    Input,
    Pick<
      UseMutationReturnType<
        Data,
        Failure,
        HintedInput<MutationVariables<Sendable<Input>>>,
        Context
      >,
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
  (input: MisplacedInput, options: unknown): unknown
  <Context = unknown>(
    options?: MaybeRefOrGetter<
      HintedOptions<MutationOptions<Input, Data, Failure, Context, MediaType, Editable> & NotRaw>
    >,
  ): MutationResult<Input, Data, Failure, Context>
}
