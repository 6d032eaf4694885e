import { type UseMutationOptions, type UseMutationResult, useMutation } from '@tanstack/react-query'
// Not by name, which a Server Component may not do even for hooks that it never calls.
import React from 'react'
import type { FormShape } from '../../forms/shape.js'
import { bodyOfForm, textsOfForm } from '../../forms/values.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { MutationOptions, MutationOptionsFactory } from './mutation-types.js'

/** The input less its body, which the form gives or adds to. */
type Rest<Input> = Omit<Input, 'body'> & {
  [Key in keyof Input & 'body']?: Partial<Input[Key]>
}

type FormArguments<Input, Options> =
  Partial<Rest<Input>> extends Rest<Input>
    ? [options?: Options & { input?: Rest<Input> }]
    : [options: Options & { input: Rest<Input> }]

export type FormAction<Input, Data, Failure, Context> = UseMutationResult<
  Data,
  Failure,
  Input,
  Context
> & {
  /** For `<form action>`. It resolves when the mutation has settled, and never rejects. */
  action(form: FormData): Promise<void>
  /** The texts of a submission that failed, for `defaultValue`: React resets the form regardless. */
  values: Record<string, string | string[] | undefined>
}

interface Factory {
  (options: object): UseMutationOptions<unknown, unknown, AnyInput>
  descriptor: { form?: FormShape }
}

/** Makes a mutation the action of a form, whose fields become the body as its schema says. */
export function useFormAction<Input, Data, Failure, MediaType extends string, Context = unknown>(
  makeOptions: MutationOptionsFactory<Input, Data, Failure, MediaType>,
  ...options: FormArguments<Input, MutationOptions<Input, Data, Failure, Context, MediaType>>
): FormAction<Input, Data, Failure, Context>
export function useFormAction(
  makeOptions: object,
  { input, ...options }: { input?: object } = {},
): object {
  const factory = makeOptions as Factory
  const mutation = useMutation(factory(options))
  const [values, setValues] = React.useState({})

  async function action(form: FormData): Promise<void> {
    const shape = factory.descriptor.form
    const given: AnyInput = input ?? {}
    try {
      await mutation.mutateAsync(
        shape ? { ...given, body: bodyOfForm(shape, form, given.body) } : given,
      )
      setValues({})
    } catch {
      // The error is in the result. Thrown, it would take the form down to an error boundary.
      setValues(textsOfForm(form))
    }
  }

  function reset(): void {
    mutation.reset()
    setValues({})
  }
  return { ...mutation, action, values, reset }
}
