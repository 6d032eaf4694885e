import { useMutation } from '@tanstack/react-query'
import { type FetchOptions, useProvidedOptions } from '../shared/query.js'
import type { MutationFactory } from '../tanstack/mutation-options.js'

export const mutationHook =
  (optionsFactory: MutationFactory) =>
  (options?: FetchOptions): object =>
    useMutation(optionsFactory(useProvidedOptions(options)))
