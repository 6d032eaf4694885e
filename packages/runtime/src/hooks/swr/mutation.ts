import useSWRMutation from '#swr-mutation'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { Effects } from '../../invalidation/effects.js'
import { outcomeOf } from '../../invalidation/outcome.js'
import { ask, type Mutating } from '../shared/query.js'
import { useCache } from './cache.js'

export const mutationHook =
  (operation: AnyOperation, effects: Effects = {}) =>
  (given: Mutating = {}): object => {
    const { request: _request, raw: _raw, invalidates: _invalidates, ...options } = given
    const cache = useCache()
    async function send(_key: unknown, { arg: input }: { arg: AnyInput }): Promise<unknown> {
      const result = await ask(operation, input, given)
      cache.apply(outcomeOf(operation, effects, given, input, result))
      return result
    }
    return useSWRMutation(operation.key(), send, options)
  }
