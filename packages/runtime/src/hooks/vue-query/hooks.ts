import { useInfiniteQuery, useMutation, useQuery } from '@tanstack/vue-query'
import { computed, shallowRef, toValue, watch } from 'vue'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { hashQueryKey } from '../../http/query-key.js'
import { addClient, type FetchOptions } from '../shared/query.js'
import type { InfiniteFactory } from '../tanstack/infinite-options.js'
import type { MutationFactory } from '../tanstack/mutation-options.js'
import { queryOptions, skipToken } from '../tanstack/query-options.js'
import { unwrapDeep } from '../vue/composables.js'
import { injectClient } from '../vue/provider.js'

type AnyQueryHook<Result = object> = (input?: unknown, options?: object) => Result

interface Suspendable {
  suspense(): Promise<{ isError: boolean; error: unknown }>
}

/** Unwraps an input and turns null into `skipToken`. The factory checks the path parameters. */
function unwrapInput(reactiveInput: unknown): AnyInput | typeof skipToken | undefined {
  const input = unwrapDeep(reactiveInput)
  return input === null ? skipToken : (input as AnyInput | undefined)
}

/**
 * Returns a getter for the options, with the client of the nearest `ApiProvider`. It unwraps
 * `request`, because Vue Query unwraps the refs in its own options, but does not know ours.
 */
function useOptions(reactiveOptions: object | undefined): () => object {
  const getClient = injectClient()
  return () => {
    const { request, ...options }: FetchOptions = toValue(reactiveOptions) ?? {}
    return addClient({ ...options, request: toValue(request) }, getClient())
  }
}

export const queryHook =
  (operation: AnyOperation): AnyQueryHook<Suspendable> =>
  (reactiveInput, options) => {
    const optionsFactory = queryOptions(operation)
    const getOptions = useOptions(options)
    /** The input passed to `fetch`. It applies until the hook's own input changes. */
    const fetchOverride = shallowRef<{ input: unknown }>()
    const hookInput = computed(() => unwrapInput(reactiveInput))
    watch(
      () => hashQueryKey(optionsFactory(hookInput.value).queryKey),
      () => {
        fetchOverride.value = undefined
      },
      { flush: 'sync' },
    )

    function getActiveInput(lazy: boolean | undefined) {
      if (fetchOverride.value) return unwrapInput(fetchOverride.value.input)
      return lazy ? skipToken : hookInput.value
    }

    // Vue Query 5.90 takes a ref of options, but not yet a getter.
    const activeOptions = computed(() => {
      const { lazy, ...rest }: { lazy?: boolean } = getOptions()
      return optionsFactory(getActiveInput(lazy), rest) as never
    })
    const result = useQuery(activeOptions)
    async function fetch(input: unknown = reactiveInput): Promise<unknown> {
      fetchOverride.value = { input: unwrapDeep(input) }
      // A new key has already started a request, so do not cancel it.
      const { data } = await result.refetch({ cancelRefetch: false, throwOnError: true })
      return data
    }
    return Object.assign(result, { fetch })
  }

/** Turns a hook into one to `await` in a `<script setup>` under `<Suspense>`. */
const toSuspenseHook =
  (hook: AnyQueryHook<Suspendable>): AnyQueryHook<Promise<object>> =>
  async (input, options) => {
    const result = hook(input, options)
    const { isError, error } = await result.suspense()
    if (isError) throw error
    return result
  }

export const suspenseHook = (operation: AnyOperation): AnyQueryHook<Promise<object>> =>
  toSuspenseHook(queryHook(operation))

export const infiniteHook =
  (optionsFactory: InfiniteFactory): AnyQueryHook<Suspendable> =>
  (input, options) => {
    const getOptions = useOptions(options)
    return useInfiniteQuery(
      computed(() => optionsFactory(unwrapInput(input), getOptions()) as never),
    )
  }

export const suspenseInfiniteHook = (
  optionsFactory: InfiniteFactory,
): AnyQueryHook<Promise<object>> => toSuspenseHook(infiniteHook(optionsFactory))

export const mutationHook =
  (optionsFactory: MutationFactory) =>
  (options?: object): object => {
    const getOptions = useOptions(options)
    const result = useMutation<unknown, unknown, unknown>(
      computed(() => optionsFactory(getOptions()) as never),
    )
    // Pass a copy of the input, so that editing a form in the meantime changes neither a retry nor
    // the queries that are invalidated.
    const mutate: typeof result.mutate = (input, callbacks) =>
      result.mutate(unwrapDeep(input), callbacks)
    const mutateAsync: typeof result.mutateAsync = (input, callbacks) =>
      result.mutateAsync(unwrapDeep(input), callbacks)
    return { ...result, mutate, mutateAsync }
  }
