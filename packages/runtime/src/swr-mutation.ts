import useSWRMutation from '#swr-mutation'
import type { AnyInput } from './descriptor.js'
import type { Effects } from './effects.js'
import { ask } from './hook-core.js'
import { type Mutating, outcomeOf } from './invalidation.js'
import type { AnyOperation } from './operation.js'
import { useCache } from './swr-cache.js'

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
