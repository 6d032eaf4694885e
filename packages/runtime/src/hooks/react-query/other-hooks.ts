// These hooks are kept apart from the query and mutation hooks, because a bundler may keep the
// imports of code that it drops.
import { useInfiniteQuery, useSuspenseInfiniteQuery, useSuspenseQuery } from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { type FetchOptions, useProvidedOptions } from '../shared/query.js'
import type { InfiniteFactory } from '../tanstack/infinite-options.js'
import { buildQueryOptions, type QueryCaller } from '../tanstack/query-options.js'

export const suspenseHook =
  (operation: AnyOperation) =>
  (input?: AnyInput, options?: FetchOptions): object =>
    useSuspenseQuery(buildQueryOptions(operation, input, useProvidedOptions(options)))

export const infiniteHook =
  (optionsFactory: InfiniteFactory): QueryCaller<object> =>
  (input, options) =>
    useInfiniteQuery(optionsFactory(input, useProvidedOptions(options)))

export const suspenseInfiniteHook =
  (optionsFactory: InfiniteFactory) =>
  (input?: AnyInput, options?: FetchOptions): object =>
    useSuspenseInfiniteQuery(optionsFactory.complete(input, useProvidedOptions(options)))
