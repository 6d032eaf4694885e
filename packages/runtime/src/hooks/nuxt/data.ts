import { useAsyncData, useNuxtApp } from 'nuxt/app'
import { type ComputedRef, computed, onScopeDispose, type Ref, toRaw, toValue, watch } from 'vue'
import type { CallOptions } from '../../http/client.js'
import type { AnyInput } from '../../http/descriptor.js'
import { hashQueryKey, type QueryKey } from '../../http/query-key.js'
import type { Values } from '../../utils/values.js'
import {
  buildQueryKey,
  type FetchOptions,
  type QueryOperation,
  reuseUnchanged,
} from '../shared/query.js'
import { getCurrentInput } from '../vue/composables.js'
import { type AnyCallbacks, sendWithCallbacks } from './callbacks.js'
import { useOperationClient } from './client.js'
import { fromPayloadError, toPayloadError } from './payload.js'
import { type ActiveQuery, useQueryRegistry } from './queries.js'
import type { AsyncOptions, AsyncResult } from './types.js'

declare const HAS_CONVERT: boolean

export interface OperationDataOptions extends AsyncOptions, AnyCallbacks, FetchOptions {
  transform?: (data: unknown) => unknown
  pick?: string[]
}

export type Fetcher = (input: AnyInput, callOptions: CallOptions<string>) => Promise<unknown>

export interface OperationData {
  result: AsyncResult<unknown, unknown> & { data: Ref<unknown> }
  input: ComputedRef<AnyInput | undefined>
  /** The per-request options, including this Nuxt app's client. */
  callOptions: CallOptions<string>
  /** Resolves when Nuxt lets the component's setup continue. */
  ready: Promise<unknown>
}

/**
 * Returns the options that keep the unchanged parts of the data in a refetch. They do the work of
 * `pick`, which Nuxt would apply last, and which would make a new object.
 */
function createSharingOptions(
  operation: QueryOperation,
  { transform, pick }: OperationDataOptions,
  getPrevious: () => unknown,
): object {
  async function share(fetched: unknown): Promise<unknown> {
    const data = (transform ? await transform(fetched) : fetched) as Values
    const picked = pick ? Object.fromEntries(pick.map((name) => [name, data[name]])) : data
    return reuseUnchanged(operation, toRaw(getPrevious()), picked)
  }
  // Nuxt warns of two transforms under one key, and tells them apart by name and source.
  Object.defineProperty(share, 'name', { value: `${transform} ${pick}` })
  return { transform: share, pick: undefined }
}

/** Runs one operation through `useAsyncData`. `keySuffix` is appended to the operation's key. */
export function useOperationData(
  operation: QueryOperation,
  reactiveInput: unknown,
  options: OperationDataOptions,
  keySuffix: string[],
  fetcher: Fetcher,
): OperationData {
  const {
    key: customKey,
    watch: watchSources,
    request,
    raw: _,
    onRequest,
    onSuccess,
    onError,
    onFinish,
    ...nuxtOptions
  } = options
  const app = useNuxtApp()
  const registry = useQueryRegistry()
  const callOptions = { apiClient: useOperationClient(operation), ...request }
  const input = computed(() => getCurrentInput(operation, reactiveInput))

  // Data of another shape needs its own entry. `transform` adds only a marker, because a function's
  // source differs between the server and the browser.
  const fullSuffix = [
    ...keySuffix,
    ...(nuxtOptions.pick ? [nuxtOptions.pick] : []),
    ...(nuxtOptions.transform ? ['transformed'] : []),
  ]
  const getQueryKey = (): QueryKey | undefined =>
    input.value && buildQueryKey(operation, input.value, { request }, ...fullSuffix)
  const hash = computed(() =>
    hashQueryKey(getQueryKey() ?? buildQueryKey(operation, {}, { request }, 'waiting')),
  )
  const firstHash = hash.value
  const nuxtKey = computed(
    () => toValue(customKey) ?? (watchSources === false ? firstHash : hash.value),
  )

  /** The old input, set while Nuxt runs our handler for a key that this composable has left. */
  let pinnedInput: AnyInput | undefined
  let latestRequest: Promise<unknown> | undefined
  async function handler(
    _app: unknown,
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<unknown> {
    const requestInput = pinnedInput ?? input.value
    // Nuxt treats an AbortError as the status "idle".
    if (!requestInput) throw new DOMException('The input is not complete.', 'AbortError')
    operation.onQuery?.(registry)
    const callbacks = { onRequest, onSuccess, onError, onFinish }
    latestRequest = sendWithCallbacks(callbacks, requestInput, () =>
      fetcher(requestInput, { ...callOptions, signal }),
    )
    return latestRequest.catch((error) => {
      throw toPayloadError(error)
    })
  }

  // A custom key does not change with the input, so the input has to be watched as well.
  const watchesInput =
    watchSources !== false && customKey !== undefined && nuxtOptions.immediate !== false
  const asyncData = useAsyncData(nuxtKey, handler, {
    ...(nuxtOptions as object),
    ...(HAS_CONVERT && createSharingOptions(operation, options, (): unknown => data.value)),
    watch: [...(watchSources || []), ...(watchesInput ? [hash] : [])],
    // A getter, because Nuxt reads this again whenever the key changes.
    get immediate() {
      return nuxtOptions.immediate !== false && !!input.value
    },
  })
  const { data, status, pending, refresh, execute, clear } = asyncData

  // Nuxt keeps a key's first handler for every composable that shares the key, but our handler
  // reads the latest input. So when we leave a key that is still in use, pin it to the old input.
  watch(
    [nuxtKey, input],
    ([newKey, newInput], [oldKey, oldInput]) => {
      if (newKey === oldKey) return
      if (!newInput) clear()
      const oldEntry = app._asyncData[oldKey]
      if (!oldEntry?._deps) return
      const originalExecute = oldEntry.execute
      oldEntry.execute = (...args) => {
        pinnedInput = oldInput
        const running = originalExecute(...args)
        pinnedInput = undefined
        return running
      }
    },
    { flush: 'sync' },
  )

  const query: ActiveQuery = {
    getQueryKey: () => (status.value === 'idle' ? undefined : getQueryKey()),
    getNuxtKey: () => nuxtKey.value,
    data,
    status,
    getRequest: () => latestRequest,
    refresh: () => refresh({ dedupe: 'cancel' }),
  }
  registry.active.add(query)
  onScopeDispose(() => registry.active.delete(query), true)

  const error = computed(() => fromPayloadError(asyncData.error.value, operation.descriptor.api))
  return {
    result: { data, status, pending, error, refresh, execute, clear },
    input,
    callOptions,
    ready: asyncData,
  }
}

/** Makes a result usable both directly and with `await`, like that of `useAsyncData`. */
export const toAwaitable = <Result extends object>(
  result: Result,
  ready: Promise<unknown>,
): Result & Promise<Result> =>
  Object.assign(
    ready.then(() => result),
    result,
  )
