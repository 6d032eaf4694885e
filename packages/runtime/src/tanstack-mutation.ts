import { type UseMutationOptions, type UseMutationResult, useMutation } from '@tanstack/react-query'
import type { CallOptions } from './client.js'
import type { AnyInput } from './descriptor.js'
import type { Effects } from './effects.js'
import type { Shape } from './form-shape.js'
import type { AnyOperation } from './operation.js'
import { type PlainResult, plainResult } from './plain-result.js'
import { type EditOptions, editCallbacks, sendWithEdits } from './react-query-mutation-edits.js'
import { applyEffects, type Invalidates } from './react-query-refresh.js'

type Made = UseMutationOptions<unknown, Error, AnyInput>

interface Options extends EditOptions {
  request?: CallOptions<string>
  raw?: boolean
  invalidates?: Invalidates | ((data: unknown, input: AnyInput) => Invalidates)
}

/** The call has succeeded, so a fault here must neither fail it nor have it sent again. */
function chosenBy(
  { invalidates }: Options,
  data: unknown,
  input: AnyInput,
): Invalidates | undefined {
  try {
    return typeof invalidates === 'function' ? invalidates(data, input) : invalidates
  } catch (error) {
    console.error(error)
    return undefined
  }
}

export function mutationOptions(
  operation: AnyOperation,
  effects: Effects = {},
  form?: Shape,
): (options?: Options) => Made {
  const make = (given: Options = {}): Made => {
    const { request, raw, invalidates: _, optimistic, ...options } = given
    const send = (input: AnyInput) =>
      raw ? operation.raw(input, request).then(plainResult) : operation(input, request)
    return {
      mutationKey: operation.key(),
      ...options,
      ...editCallbacks(given),
      // Here rather than in `onSuccess`, which an app may replace by spreading these options.
      async mutationFn(input, context) {
        // An app may call this itself, with no context.
        if (!context?.client) return send(input)
        const result = await sendWithEdits(() => send(input), optimistic, input, context)
        applyEffects(context.client, {
          api: operation.descriptor.api,
          effects: factory.descriptor,
          input,
          data: raw ? (result as PlainResult<unknown>).data : result,
          invalidates: chosenBy(given, result, input),
        })
        return result
      },
    }
  }
  // A dev server swaps `descriptor`, as it does an operation's.
  const factory = Object.assign(make, { descriptor: { ...effects, form } })
  return factory
}

export const mutationHook =
  (makeOptions: (options?: Options) => Made) =>
  (options?: Options): UseMutationResult<unknown, Error, AnyInput> =>
    useMutation(makeOptions(options))
