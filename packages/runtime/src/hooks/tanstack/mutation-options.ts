import type { MutationObserverOptions } from '@tanstack/react-query'
import type { FormShape } from '../../forms/shape.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { CacheEffects } from '../../invalidation/effects.js'
import { createOutcome } from '../../invalidation/outcome.js'
import { callOperation, type MutationFetchOptions } from '../shared/query.js'
import { applyOutcome } from './cache.js'
import { createEditCallbacks, type EditOptions, sendWithEdits } from './edits.js'

export type MutationFactory = (
  options?: EditOptions & MutationFetchOptions,
) => MutationObserverOptions<unknown, Error, AnyInput>

/** Creates a mutation's options factory, such as `createPetOptions`. */
export function mutationOptions(
  operation: AnyOperation,
  effects: CacheEffects = {},
  form?: FormShape,
): MutationFactory {
  const buildOptions: MutationFactory = (options = {}) => {
    const { request, raw, invalidates: _, optimistic, ...libraryOptions } = options
    const send = (input: AnyInput) => callOperation(operation, input, { request, raw })
    return {
      mutationKey: operation.key(),
      ...libraryOptions,
      ...createEditCallbacks(options),
      // The cache is updated here and not in `onSuccess`, which an app may replace when it spreads
      // these options.
      async mutationFn(input, context) {
        // An app may call `mutationFn` directly, without a context.
        if (!context?.client) return send(input)
        const result = await sendWithEdits(() => send(input), optimistic, input, context)
        const outcome = createOutcome(operation, factory.descriptor, options, input, result)
        applyOutcome(context.client, outcome)
        return result
      },
    }
  }
  // The dev server replaces `descriptor` when the spec changes, as it does on an operation.
  const factory = Object.assign(buildOptions, { descriptor: { ...effects, form } })
  return factory
}
