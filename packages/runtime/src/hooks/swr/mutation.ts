import useSWRMutation from '#swr-mutation'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { CacheEffects } from '../../invalidation/effects.js'
import { createOutcome } from '../../invalidation/outcome.js'
import { callOperation, type MutationFetchOptions } from '../shared/query.js'
import { useSwrCache } from './cache.js'

export const mutationHook =
  (operation: AnyOperation, effects: CacheEffects = {}) =>
  (options: MutationFetchOptions = {}): object => {
    const { request: _request, raw: _raw, invalidates: _invalidates, ...swrOptions } = options
    const cache = useSwrCache()
    async function send(_key: unknown, { arg: input }: { arg: AnyInput }): Promise<unknown> {
      const result = await callOperation(operation, input, options)
      cache.applyOutcome(createOutcome(operation, effects, options, input, result))
      return result
    }
    return useSWRMutation(operation.key(), send, swrOptions)
  }
