import type { MutationFunctionContext, MutationObserverOptions } from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { appendScope, getClientScope } from '../../http/query-key.js'
import type { CacheEffects, MutationCall } from '../../invalidation/effects.js'
import { runMutation } from '../../invalidation/mutation.js'
import { callOperation, type MutationFetchOptions } from '../shared/query.js'
import { wrapQueryClient } from './cache.js'
import {
  applyEdits,
  createEditCallbacks,
  type EditOptions,
  rollBackUnlessRetried,
  settleEdits,
} from './edits.js'

export type MutationFactory = (
  options?: EditOptions & MutationFetchOptions,
) => MutationObserverOptions<unknown, Error, AnyInput>

declare const process: { env: { NODE_ENV?: string } }

const OLD_VERSION_WARNING =
  '[openapi-hooks] This mutation cannot update the cache. Upgrade TanStack Query to 5.90 or later.'

/** Creates a mutation's options factory, such as `createPetOptions`. */
export function mutationOptions(
  operation: AnyOperation,
  effects: CacheEffects = {},
): MutationFactory {
  const buildOptions: MutationFactory = (options = {}) => {
    const { request: _request, raw: _raw, invalidates: _, optimistic, ...libraryOptions } = options
    const createCall = (input: AnyInput, { client }: MutationFunctionContext): MutationCall => ({
      cache: wrapQueryClient(client),
      operation,
      effects: factory.descriptor,
      options,
      input,
    })
    const callbacks = optimistic ? createEditCallbacks(options, createCall) : {}
    return {
      // With a new key, a paused or retried call keeps its options, and so its scope's client.
      mutationKey: appendScope(operation.key(), getClientScope(options)),
      ...libraryOptions,
      ...callbacks,
      // Everything also works without callbacks, which an app may replace when it spreads these
      // options.
      async mutationFn(input, context) {
        const send = () => callOperation(operation, input, options)
        if (!context?.client) {
          // An app may call `mutationFn` directly, but TanStack Query calls it on defaulted options.
          if (process.env.NODE_ENV !== 'production' && this?._defaulted) {
            console.warn(OLD_VERSION_WARNING)
          }
          return send()
        }
        const call = createCall(input, context)
        // TanStack Query calls this on the mutation's options. If those have our `onMutate` and it
        // did not apply the edits, the mutation was restored from storage.
        applyEdits(options, call, context, this?._defaulted && this.onMutate === callbacks.onMutate)
        return runMutation(call, send, () => settleEdits(context, true)).catch((error: unknown) => {
          rollBackUnlessRetried(error, context)
          throw error
        })
      },
    }
  }
  // The dev server replaces `descriptor` when the spec changes, as it does on an operation.
  const factory = Object.assign(buildOptions, { descriptor: effects })
  return factory
}
