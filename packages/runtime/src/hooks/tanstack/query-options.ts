// The `tanstack-` files use only what React Query and Vue Query have in common. The generator
// points their imports at the app's own.
import { type QueryClient, type SkipToken, skipToken, useQuery } from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { QueryKey } from '../../http/query-key.js'
import { hasPathValues } from '../../http/url.js'
import { plainResult } from '../shared/plain-result.js'
import type { Asking, QueryOperation } from '../shared/query.js'

// From here, so that a bundle with one query hook has one import of the library.
export { skipToken, useQuery }

export type Query<Result> = (input?: AnyInput | SkipToken, options?: Asking) => Result

interface Made<Skipped = never> {
  queryKey: QueryKey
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
