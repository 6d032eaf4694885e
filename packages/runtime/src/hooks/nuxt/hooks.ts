import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import type { AnyInput } from '../../http/descriptor.js'
import { hashQueryKey } from '../../http/query-key.js'
import type { CacheEffects } from '../../invalidation/effects.js'
import type { Pager } from '../../pagination/pagers.js'
import { getNextParam, loadPages, type Pages } from '../../pagination/pages.js'
import { sendMutation } from '../shared/mutation.js'
import type { PlainResult } from '../shared/plain-result.js'
import { callOperation, type MutationFetchOptions, type QueryOperation } from '../shared/query.js'
import { unwrapDeep } from '../vue/composables.js'
import { type AnyCallbacks, sendWithCallbacks } from './callbacks.js'
import { useOperationClient } from './client.js'
import { type Fetcher, type OperationDataOptions, toAwaitable, useOperationData } from './data.js'
import { omitCookies } from './payload.js'
import { useQueryRegistry } from './queries.js'
import type { RequestStatus } from './types.js'

type AnyQueryHook = (input?: unknown, options?: OperationDataOptions) => object

export const queryHook =
  (operation: QueryOperation): AnyQueryHook =>
  (reactiveInput, options = {}) => {
    const { raw } = options
    const fetcher: Fetcher = async (input, request) => {
      const data = await callOperation(operation, input, { raw, request })
      if (!raw) return data
      const result = data as PlainResult<unknown>
      return { ...result, headers: omitCookies(result.headers) }
    }
    const suffix = raw ? ['raw'] : []
    const { result, ready } = useOperationData(operation, reactiveInput, options, suffix, fetcher)
    return toAwaitable(result, ready)
  }

export const infiniteHook =
  (operation: QueryOperation, pager: Pager): AnyQueryHook =>
  (reactiveInput, options = {}) => {
    const toList = (input: AnyInput) => ({ operation, pager, input })
    /** How many pages each input has loaded, so that a refetch loads the same number. */
    const pageCounts = new Map<string, number>()
    const hashInput = (input: AnyInput) => hashQueryKey(operation.key(input))
    const fetcher: Fetcher = (input, callOptions) =>
      loadPages(toList(input), pageCounts.get(hashInput(input)) ?? 1, callOptions)
    const { result, input, callOptions, ready } = useOperationData(
      operation,
      reactiveInput,
      options,
      ['infinite'],
      fetcher,
    )

    const loaded = computed(() => result.data.value as Pages | null | undefined)
    const hasNextPage = computed(
      () =>
        !!input.value &&
        !!loaded.value &&
        getNextParam(toList(input.value), loaded.value) !== undefined,
    )
    const nextPageRequest = shallowRef<AbortController>()
    const nextPageError = shallowRef<unknown>()
    function cancelNextPage(): void {
      nextPageRequest.value?.abort()
      nextPageRequest.value = undefined
      nextPageError.value = undefined
    }
    watch(result.status, cancelNextPage, { flush: 'sync' })
    watch(
      () => input.value && hashInput(input.value),
      () => pageCounts.clear(),
    )
    onScopeDispose(cancelNextPage, true)

    async function fetchNextPage(): Promise<void> {
      const requestInput = input.value
      const previousPages = loaded.value
      if (!requestInput || !previousPages || !hasNextPage.value) return
      if (nextPageRequest.value || result.status.value === 'pending') return
      cancelNextPage()
      nextPageRequest.value = new AbortController()
      const { signal } = nextPageRequest.value
      const pageCount = previousPages.pages.length + 1
      const send = () =>
        loadPages(toList(requestInput), pageCount, { ...callOptions, signal }, previousPages)
      const outcome = await sendWithCallbacks(options, requestInput, send).then(
        (pages) => ({ pages, error: undefined }),
        (error: unknown) => ({ pages: previousPages, error }),
      )
      if (signal.aborted) return
      nextPageRequest.value = undefined
      nextPageError.value = outcome.error
      result.data.value = outcome.pages
      pageCounts.set(hashInput(requestInput), outcome.pages.pages.length)
    }
    const error = computed(() => nextPageError.value ?? result.error.value)
    const isFetchingNextPage = computed(() => !!nextPageRequest.value)
    return toAwaitable({ ...result, error, hasNextPage, isFetchingNextPage, fetchNextPage }, ready)
  }

interface MutationState {
  status: RequestStatus
  data?: unknown
  error?: unknown
}

export const mutationHook =
  (operation: QueryOperation, effects: CacheEffects = {}) =>
  (options: MutationFetchOptions & AnyCallbacks & { optimistic?: boolean } = {}): object => {
    const cache = useQueryRegistry()
    const request = { apiClient: useOperationClient(operation), ...options.request }
    const state = shallowRef<MutationState>({ status: 'idle' })

    async function mutateAsync(reactiveInput: unknown): Promise<unknown> {
      const input = unwrapDeep(reactiveInput) as AnyInput
      const pending: MutationState = { status: 'pending' }
      state.value = pending
      // Only the latest call updates the state, even if an earlier call finishes after it.
      const updateState = (outcome: MutationState) => {
        if (state.value === pending) state.value = outcome
      }
      return sendWithCallbacks(options, input, async () => {
        const call = { cache, operation, effects, options: { ...options, request }, input }
        const data = await sendMutation(call, options.optimistic)
        updateState({ status: 'success', data })
        return data
      }).catch((error: unknown) => {
        updateState({ status: 'error', error })
        throw error
      })
    }
    return {
      data: computed(() => state.value.data),
      error: computed(() => state.value.error ?? null),
      status: computed(() => state.value.status),
      pending: computed(() => state.value.status === 'pending'),
      mutateAsync,
      // The error is in the state, so `mutate` does not reject.
      mutate: (input: unknown) => void mutateAsync(input).catch(() => {}),
      reset() {
        state.value = { status: 'idle' }
      },
    }
  }
