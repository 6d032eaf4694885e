// Apart from the query hook, since a bundler may keep the imports of what it drops.
import { useInfiniteQuery, useMutation, useSuspenseQuery } from '@tanstack/react-query'
import type { AnyInput } from './descriptor.js'
import type { Asking } from './hook-core.js'
import type { AnyOperation } from './operation.js'
import type { InfiniteFactory } from './tanstack-infinite.js'
import type { MutationFactory } from './tanstack-mutation.js'
import { completeOptions, type Query } from './tanstack-query.js'

export const suspenseHook =
  (operation: AnyOperation) =>
  (input?: AnyInput, options?: Asking): object =>
    useSuspenseQuery(completeOptions(operation, input, options))

export const mutationHook =
  (makeOptions: MutationFactory) =>
  (options?: object): object =>
    useMutation(makeOptions(options))

export const infiniteHook =
  (makeOptions: InfiniteFactory): Query<object> =>
  (input, options) =>
    useInfiniteQuery(makeOptions(input, options))
