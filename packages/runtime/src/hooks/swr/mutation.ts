import useSWRMutation from '#swr-mutation'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { CacheEffects } from '../../invalidation/effects.js'
import { sendMutation } from '../shared/mutation.js'
import { type MutationFetchOptions, useProvidedOptions } from '../shared/query.js'
import { useSwrCache } from './cache.js'

export const mutationHook =
  (operation: AnyOperation, effects: CacheEffects = {}) =>
  (ownOptions: MutationFetchOptions & { optimistic?: boolean } = {}): object => {
    const options = useProvidedOptions(ownOptions)
    const { request: _request, raw: _raw, invalidates: _, optimistic, ...swrOptions } = options
    const cache = useSwrCache()
    const send = (_key: unknown, { arg: input }: { arg: AnyInput }) =>
      sendMutation({ cache, operation, effects, options, input }, optimistic)
    return useSWRMutation(operation.key(), send, swrOptions)
  }
