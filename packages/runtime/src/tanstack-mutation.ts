import type { MutationObserverOptions } from '@tanstack/react-query'
import type { AnyInput } from './descriptor.js'
import type { Effects } from './effects.js'
import type { Shape } from './form-shape.js'
import { ask } from './hook-core.js'
import { type Mutating, outcomeOf } from './invalidation.js'
import type { AnyOperation } from './operation.js'
import { type EditOptions, editCallbacks, sendWithEdits } from './tanstack-edits.js'
import { apply } from './tanstack-refresh.js'

export type MutationFactory = (
  options?: EditOptions & Mutating,
) => MutationObserverOptions<unknown, Error, AnyInput>

export function mutationOptions(
  operation: AnyOperation,
  effects: Effects = {},
  form?: Shape,
): MutationFactory {
  const make: MutationFactory = (given = {}) => {
    const { request, raw, invalidates: _, optimistic, ...options } = given
    const send = (input: AnyInput) => ask(operation, input, { request, raw })
    return {
      mutationKey: operation.key(),
      ...options,
      ...editCallbacks(given),
      // Here rather than in `onSuccess`, which an app may replace by spreading these options.
      async mutationFn(input, context) {
        // An app may call this itself, with no context.
        if (!context?.client) return send(input)
        const result = await sendWithEdits(() => send(input), optimistic, input, context)
        apply(context.client, outcomeOf(operation, factory.descriptor, given, input, result))
        return result
      },
    }
  }
  // A dev server swaps `descriptor`, as it does an operation's.
  const factory = Object.assign(make, { descriptor: { ...effects, form } })
  return factory
}
