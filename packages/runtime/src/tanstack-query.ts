// The `tanstack-` files use only what React Query and Vue Query have in common. The generator
// points their imports at the app's own.
import { type QueryClient, type SkipToken, skipToken, useQuery } from '@tanstack/react-query'
import type { AnyInput } from './descriptor.js'
import type { Asking, Key, QueryOperation } from './hook-core.js'
import type { AnyOperation } from './operation.js'
import { plainResult } from './plain-result.js'
import { hasPathValues } from './url.js'

// From here, so that a bundle with one query hook has one import of the library.
export { skipToken, useQuery }

export type Query<Result> = (input?: AnyInput | SkipToken, options?: Asking) => Result

interface Made<Skipped = never> {
  queryKey: Key
  queryFn: ((context: { signal: AbortSignal; client: QueryClient }) => Promise<unknown>) | Skipped
}

export const completeOptions = (
  operation: QueryOperation,
  input: AnyInput | undefined,
  { request, raw, ...options }: Asking = {},
): Made => ({
  ...options,
  queryKey: [...operation.key(input), ...(raw ? ['raw'] : [])],
  queryFn: ({ signal, client }) => {
    operation.onQuery?.(client)
    const call = { ...request, signal }
    return raw ? operation.raw(input, call).then(plainResult) : operation(input, call)
  },
})

export const queryOptions =
  (operation: AnyOperation): Query<Made<SkipToken>> =>
  (input, options) => {
    if (input !== skipToken && hasPathValues(operation.descriptor, input)) {
      return completeOptions(operation, input, options)
    }
    // A key of its own, or a skipped query would show the data of the call without input.
    const waiting = completeOptions(operation, input === skipToken ? {} : input, options)
    return { ...waiting, queryKey: [...waiting.queryKey, 'waiting'], queryFn: skipToken }
  }
