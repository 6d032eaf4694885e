// Apart from the query hook, since a bundler may keep the imports of what it drops.
import { useInfiniteQuery, useMutation, useSuspenseQuery } from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { Asking } from '../shared/query.js'
import type { InfiniteFactory } from '../tanstack/infinite-options.js'
import type { MutationFactory } from '../tanstack/mutation-options.js'
import { completeOptions, type Query } from '../tanstack/query-options.js'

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
