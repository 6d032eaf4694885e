import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import type { AnyInput } from '../../http/descriptor.js'
import { hashQueryKey } from '../../http/query-key.js'
import type { Effects } from '../../invalidation/effects.js'
import { outcomeOf } from '../../invalidation/outcome.js'
import type { Pager } from '../../pagination/pagers.js'
import { loadPages, nextParamOf, type Pages } from '../../pagination/pages.js'
import type { PlainResult } from '../shared/plain-result.js'
import { ask, type Mutating, type QueryOperation } from '../shared/query.js'
import { unwrapped } from '../vue/composables.js'
import { type AnyCallbacks, withCallbacks } from './callbacks.js'
import { useClientOf } from './client.js'
import { awaitable, type DataOptions, type Load, useData } from './data.js'
import { withoutCookies } from './payload.js'
import { useQueries } from './queries.js'
import type { Status } from './types.js'

type Hook = (input?: unknown, options?: DataOptions) => object

export const queryHook =
  (operation: QueryOperation): Hook =>
  (given, options = {}) => {
    const { raw } = options
    const load: Load = async (input, request) => {
      const data = await ask(operation, input, { raw, request })
      return raw
        ? { ...(data as object), headers: withoutCookies((data as PlainResult<unknown>).headers) }
        : data
    }
    const { result, ready } = useData(operation, given, options, raw ? ['raw'] : [], load)
    return awaitable(result, ready)
  }

export const infiniteHook =
  (operation: QueryOperation, pager: Pager): Hook =>
  (given, options = {}) => {
    const listOf = (input: AnyInput) => ({ operation, pager, input })
    /** A refresh loads as many pages as that input had. */
    const counts = new Map<string, number>()
    const textOf = (input: AnyInput) => hashQueryKey(operation.key(input))
    const load: Load = (input, call) =>
      loadPages(listOf(input), counts.get(textOf(input)) ?? 1, call)
    const { result, input, call, ready } = useData(operation, given, options, ['infinite'], load)

    const loaded = computed(() => result.data.value as Pages | null | undefined)
    const hasNextPage = computed(
      () =>
        !!input.value &&
        !!loaded.value &&
        nextParamOf(listOf(input.value), loaded.value) !== undefined,
    )
    const next = shallowRef<AbortController>()
    const failure = shallowRef<unknown>()
    function stop(): void {
      next.value?.abort()
      next.value = undefined
      failure.value = undefined
    }
    watch(result.status, stop, { flush: 'sync' })
    watch(
      () => input.value && textOf(input.value),
      () => counts.clear(),
    )
    onScopeDispose(stop, true)

    async function fetchNextPage(): Promise<void> {
      const [asked, before] = [input.value, loaded.value]
      if (
        !asked ||
        !before ||
        !hasNextPage.value ||
        next.value ||
        result.status.value === 'pending'
      )
        return
      stop()
      next.value = new AbortController()
      const { signal } = next.value
      const send = () =>
        loadPages(listOf(asked), before.pages.length + 1, { ...call, signal }, before)
      const outcome = await withCallbacks(options, asked, send).then(
        (pages) => ({ pages, error: undefined }),
        (error: unknown) => ({ pages: before, error }),
      )
      if (signal.aborted) return
      next.value = undefined
      failure.value = outcome.error
      result.data.value = outcome.pages
      counts.set(textOf(asked), outcome.pages.pages.length)
    }
    const error = computed(() => failure.value ?? result.error.value)
    const isFetchingNextPage = computed(() => !!next.value)
    return awaitable({ ...result, error, hasNextPage, isFetchingNextPage, fetchNextPage }, ready)
  }

interface MutationState {
  status: Status
  data?: unknown
  error?: unknown
}

export const mutationHook =
  (operation: QueryOperation, effects: Effects = {}) =>
  (options: Mutating & AnyCallbacks = {}): object => {
    const queries = useQueries()
    const request = { apiClient: useClientOf(operation), ...options.request }
    const state = shallowRef<MutationState>({ status: 'idle' })

    async function mutateAsync(given: unknown): Promise<unknown> {
      const input = unwrapped(given) as AnyInput
      const pending: MutationState = { status: 'pending' }
      state.value = pending
      // The state is the latest call's, whichever is answered last.
      const show = (outcome: MutationState) => {
        if (state.value === pending) state.value = outcome
      }
      return withCallbacks(options, input, async () => {
        const data = await ask(operation, input, { raw: options.raw, request })
        queries.apply(outcomeOf(operation, effects, options, input, data))
        show({ status: 'success', data })
        return data
      }).catch((error: unknown) => {
        show({ status: 'error', error })
        throw error
      })
    }
    return {
      data: computed(() => state.value.data),
      error: computed(() => state.value.error ?? null),
      status: computed(() => state.value.status),
      pending: computed(() => state.value.status === 'pending'),
      mutateAsync,
      // The error is in the state.
      mutate: (input: unknown) => void mutateAsync(input).catch(() => {}),
      reset() {
        state.value = { status: 'idle' }
      },
    }
  }
