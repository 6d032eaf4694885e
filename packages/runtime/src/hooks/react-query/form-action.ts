import { type UseMutationOptions, type UseMutationResult, useMutation } from '@tanstack/react-query'
// Default import: named hook imports fail to build in Server Components, even if unused.
import React from 'react'
import type { FormShape } from '../../forms/shape.js'
import { getFormStrings, parseFormBody } from '../../forms/values.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { Sendable } from '../../utils/sendable.js'
import { type OptionsHook, useProvidedOptions } from '../shared/query.js'
import type { MutationOptions, MutationOptionsFactory } from './mutation-types.js'

/** An operation's input with an optional, partial body. The form's fields supply the rest. */
export type FormInput<Input> = Omit<Input, 'body'> & {
  [Key in keyof Input & 'body']?: Partial<Input[Key]>
}

/** The options of `useFormAction`. `input` is required when the form alone is not enough. */
export type FormActionArguments<Input, Options> =
  Partial<FormInput<Input>> extends FormInput<Input>
    ? [options?: Options & Partial<FormInputOption<Input>>]
    : [options: Options & FormInputOption<Input>]

export interface FormInputOption<Input> {
  /** Input that is not in the form, such as `path`. The form's fields override `input.body`. */
  input: Sendable<FormInput<Input>>
}

/** The result of `useFormAction`: that of `useMutation`, plus `action` and `values`. */
export type FormAction<Input, Data, Failure, Context> = UseMutationResult<
  Data,
  Failure,
  Input,
  Context
> & {
  /** Pass this to `<form action>`. Resolves when the mutation has settled, and never rejects. */
  action(form: FormData): Promise<void>
  /**
   * The text fields of the last submission if it failed, and empty otherwise. Use them as
   * `defaultValue`, because React resets the form even after a failure.
   */
  values: Record<string, string | string[] | undefined>
}

interface FormOptionsFactory {
  (options: object): UseMutationOptions<unknown, unknown, AnyInput>
  descriptor: { form?: FormShape }
  /** The factory may belong to another API than this module, and so to another provider. */
  useProvidedOptions: OptionsHook
}

/**
 * Adds what `useFormAction` needs to a mutation's options factory, and returns that factory. The
 * mutation's hook refers to the factory without this call, and so does not bundle the form's shape.
 */
export function allowForms(optionsFactory: object, form?: FormShape): object {
  const factory = optionsFactory as FormOptionsFactory
  factory.descriptor.form = form
  factory.useProvidedOptions = (options) => useProvidedOptions(options)
  return factory
}

/**
 * Turns a mutation into the action of a React 19 form. The form's fields are converted to the
 * request body according to the operation's schema. Takes the mutation hook's options, plus
 * `input`.
 *
 * @example
 * ```tsx
 * function NewPet() {
 *   const { action, isPending, values } = useFormAction(createPetOptions)
 *   return (
 *     <form action={action}>
 *       <input name="name" defaultValue={values.name} />
 *       <button disabled={isPending}>Save</button>
 *     </form>
 *   )
 * }
 * ```
 */
export function useFormAction<
  Input,
  Data,
  Failure,
  MediaType extends string,
  Context = unknown,
  Editable = never,
>(
  optionsFactory: MutationOptionsFactory<Input, Data, Failure, MediaType, Editable>,
  ...options: FormActionArguments<
    Input,
    MutationOptions<Input, Data, Failure, Context, MediaType, Editable>
  >
): FormAction<Input, Data, Failure, Context>
export function useFormAction(
  optionsFactory: object,
  { input, ...options }: { input?: object } = {},
): object {
  const factory = optionsFactory as FormOptionsFactory
  const mutation = useMutation(factory(factory.useProvidedOptions(options)))
  const [values, setValues] = React.useState({})

  async function action(form: FormData): Promise<void> {
    const shape = factory.descriptor.form
    const baseInput: AnyInput = input ?? {}
    try {
      await mutation.mutateAsync(
        shape ? { ...baseInput, body: parseFormBody(shape, form, baseInput.body) } : baseInput,
      )
      setValues({})
    } catch {
      // The error is in the result. Rethrowing it would replace the form with an error boundary.
      setValues(getFormStrings(form))
    }
  }

  function reset(): void {
    mutation.reset()
    setValues({})
  }
  return { ...mutation, action, values, reset }
}
