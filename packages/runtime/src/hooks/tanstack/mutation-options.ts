import type { QueryClient } from '@tanstack/react-query'
import type { FormShape } from '../../forms/shape.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { CacheEffects, MutationCall } from '../../invalidation/effects.js'
import { runMutation } from '../../invalidation/mutation.js'
import { callOperation, type MutationFetchOptions } from '../shared/query.js'
import { wrapQueryClient } from './cache.js'
import {
  type AnyMutationOptions,
  applyEdits,
  createEditCallbacks,
  type GetEdits,
  rollBackUnlessRetried,
  settleEdits,
} from './edits.js'

export type MutationFactory = (
  options?: AnyMutationOptions & MutationFetchOptions & { optimistic?: GetEdits | boolean },
) => AnyMutationOptions

declare const process: { env: { NODE_ENV?: string } }

const OLD_VERSION_WARNING =
  '[openapi-hooks] This mutation cannot update the cache. Upgrade TanStack Query to 5.90 or later.'

/** Creates a mutation's options factory, such as `createPetOptions`. */
export function mutationOptions(
  operation: AnyOperation,
  effects: CacheEffects = {},
  form?: FormShape,
): MutationFactory {
  const buildOptions: MutationFactory = (options = {}) => {
    const { request, raw, invalidates: _, optimistic, ...libraryOptions } = options
    const createCall = (client: QueryClient, input: AnyInput): MutationCall => ({
      cache: wrapQueryClient(client),
      operation,
      effects: factory.descriptor,
      options,
      input,
    })
    const getEdits: GetEdits | false | undefined =
      optimistic === true
        ? (input) => (client, isRestored) =>
            factory.descriptor.edit?.(createCall(client, input), isRestored) ?? (() => {})
        : optimistic
    const callbacks = getEdits ? createEditCallbacks(getEdits, options) : {}
    return {
      mutationKey: operation.key(),
      ...libraryOptions,
      ...callbacks,
      // Everything also works without callbacks, which an app may replace when it spreads these
      // options.
      async mutationFn(input, context) {
        const send = () => callOperation(operation, input, { request, raw })
        if (!context?.client) {
          // An app may call `mutationFn` directly, but TanStack Query calls it on defaulted options.
          if (this?._defaulted && process.env.NODE_ENV !== 'production') {
            console.warn(OLD_VERSION_WARNING)
          }
          return send()
        }
        const { client } = context
        if (getEdits) {
          // If a mutation has our `onMutate` and that did not run, it was restored from storage.
          const isRestored = client
            .getMutationCache()
            .getAll()
            .some(
              ({ options, state }) =>
                state.variables === input && options.onMutate === callbacks.onMutate,
            )
          applyEdits(getEdits, input, context, isRestored)
        }
        const keepEdits = () => settleEdits(context, true)
        return runMutation(createCall(client, input), send, keepEdits).catch((error: unknown) => {
          rollBackUnlessRetried(error, context)
          throw error
        })
      },
    }
  }
  // The dev server replaces `descriptor` when the spec changes, as it does on an operation.
  const factory = Object.assign(buildOptions, { descriptor: { ...effects, form } })
  return factory
}
