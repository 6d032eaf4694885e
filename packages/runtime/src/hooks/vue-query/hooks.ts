import { useInfiniteQuery, useMutation, useQuery } from '@tanstack/vue-query'
import { computed, shallowRef, toValue, watch } from 'vue'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { hashQueryKey } from '../../http/query-key.js'
import type { InfiniteFactory } from '../tanstack/infinite-options.js'
import type { MutationFactory } from '../tanstack/mutation-options.js'
import { queryOptions, skipToken } from '../tanstack/query-options.js'
import { unwrapped } from '../vue/composables.js'

type Hook<Result = object> = (input?: unknown, options?: object) => Result

/** The factory itself sees whether a path value is missing. */
function inputOf(given: unknown): AnyInput | typeof skipToken | undefined {
  const input = unwrapped(given)
  return input === null ? skipToken : (input as AnyInput | undefined)
}

/** The options for TanStack, which reads the refs in them. Ours it would not know. */
function optionsOf(given: object | undefined): object {
  const { request, ...options }: { request?: unknown } = toValue(given) ?? {}
  return { ...options, request: toValue(request) }
}

export const queryHook =
  (operation: AnyOperation): Hook<{ suspense(): Promise<{ isError: boolean; error: unknown }> }> =>
  (given, options) => {
    const make = queryOptions(operation)
    /** What `fetch` was given, which holds until the hook's own input changes. */
    const fetched = shallowRef<{ input: unknown }>()
    const own = computed(() => inputOf(given))
    watch(
      () => hashQueryKey(make(own.value).queryKey),
      () => {
        fetched.value = undefined
      },
      { flush: 'sync' },
    )

    const result = useQuery(() => {
      const { lazy, ...rest }: { lazy?: boolean } = optionsOf(options)
      const input = fetched.value ? inputOf(fetched.value.input) : lazy ? skipToken : own.value
      return make(input, rest) as never
    })
    async function fetch(input: unknown = given): Promise<unknown> {
      fetched.value = { input: unwrapped(input) }
      // A new key has started a request already.
      const { data } = await result.refetch({ cancelRefetch: false, throwOnError: true })
      return data
    }
    return Object.assign(result, { fetch })
  }

/** For `await` in a `<script setup>` under `<Suspense>`. */
export const suspenseHook =
  (operation: AnyOperation): Hook<Promise<object>> =>
  async (input, options) => {
    const result = queryHook(operation)(input, options)
    const { isError, error } = await result.suspense()
    if (isError) throw error
    return result
  }

export const infiniteHook =
  (makeOptions: InfiniteFactory): Hook =>
  (input, options) =>
    useInfiniteQuery(() => makeOptions(inputOf(input), optionsOf(options)) as never)

export const mutationHook =
  (makeOptions: MutationFactory) =>
  (options?: object): object => {
    const result = useMutation<unknown, unknown, unknown>(
      () => makeOptions(optionsOf(options)) as never,
    )
    // As a copy, so that a form that is edited meanwhile changes neither a retry nor what is refreshed.
    const mutate: typeof result.mutate = (input, callbacks) =>
      result.mutate(unwrapped(input), callbacks)
    const mutateAsync: typeof result.mutateAsync = (input, callbacks) =>
      result.mutateAsync(unwrapped(input), callbacks)
    return { ...result, mutate, mutateAsync }
  }
