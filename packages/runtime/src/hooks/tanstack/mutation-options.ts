import type { MutationObserverOptions } from '@tanstack/react-query'
import type { FormShape } from '../../forms/shape.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { Effects } from '../../invalidation/effects.js'
import { outcomeOf } from '../../invalidation/outcome.js'
import { ask, type Mutating } from '../shared/query.js'
import { apply } from './cache.js'
import { type EditOptions, editCallbacks, sendWithEdits } from './edits.js'

export type MutationFactory = (
  options?: EditOptions & Mutating,
) => MutationObserverOptions<unknown, Error, AnyInput>

export function mutationOptions(
  operation: AnyOperation,
  effects: Effects = {},
  form?: FormShape,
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
