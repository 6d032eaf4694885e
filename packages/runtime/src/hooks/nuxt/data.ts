import { useAsyncData, useNuxtApp } from 'nuxt/app'
import { type ComputedRef, computed, onScopeDispose, type Ref, toValue, watch } from 'vue'
import type { CallOptions } from '../../http/client.js'
import type { AnyInput } from '../../http/descriptor.js'
import { hashQueryKey, type QueryKey } from '../../http/query-key.js'
import type { Asking, QueryOperation } from '../shared/query.js'
import { currentInput } from '../vue/composables.js'
import { type AnyCallbacks, withCallbacks } from './callbacks.js'
import { useClientOf } from './client.js'
import { forPayload, revived } from './payload.js'
import { type Shown, useQueries } from './queries.js'
import type { AsyncOptions, AsyncResult } from './types.js'

export interface DataOptions extends AsyncOptions, AnyCallbacks, Asking {
  transform?: (data: unknown) => unknown
  pick?: string[]
}

export type Load = (input: AnyInput, call: CallOptions<string>) => Promise<unknown>

export interface Data {
  result: AsyncResult<unknown, unknown> & { data: Ref<unknown> }
  input: ComputedRef<AnyInput | undefined>
  call: CallOptions<string>
  /** Resolves when Nuxt lets the setup go on. */
  ready: Promise<unknown>
}

/** One operation through `useAsyncData`. `kinds` follow the operation's own key. */
export function useData(
  operation: QueryOperation,
  given: unknown,
  options: DataOptions,
  kinds: string[],
  load: Load,
): Data {
  const {
    key: custom,
    watch: sources,
    request,
    raw: _,
    onRequest,
    onSuccess,
    onError,
    onFinish,
    ...own
  } = options
  const app = useNuxtApp()
  const queries = useQueries()
  const call = { apiClient: useClientOf(operation), ...request }
  const input = computed(() => currentInput(operation, given))

  // Data of another shape is another entry. A function's text differs between server and browser.
  const shapes = [
    ...kinds,
    ...(own.pick ? [own.pick] : []),
    ...(own.transform ? ['transformed'] : []),
  ]
  const keyOf = (): QueryKey | undefined =>
    input.value && [...operation.key(input.value), ...shapes]
  const text = computed(() => hashQueryKey(keyOf() ?? [...operation.key(), 'waiting']))
  const firstText = text.value
  const name = computed(() => toValue(custom) ?? (sources === false ? firstText : text.value))

  /** Set while Nuxt runs our handler for a key that this composable has left. */
  let earlier: AnyInput | undefined
  async function handler(
    _app: unknown,
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<unknown> {
    const asked = earlier ?? input.value
    // Nuxt takes this for "idle".
    if (!asked) throw new DOMException('The input is not complete.', 'AbortError')
    operation.onQuery?.(queries)
    return withCallbacks({ onRequest, onSuccess, onError, onFinish }, asked, () =>
      load(asked, { ...call, signal }),
    ).catch((error) => {
      throw forPayload(error)
    })
  }

  const follows = sources !== false && custom !== undefined && own.immediate !== false
  const asyncData = useAsyncData(name, handler, {
    ...(own as object),
    watch: [...(sources || []), ...(follows ? [text] : [])],
    // Read again whenever the key changes.
    get immediate() {
      return own.immediate !== false && !!input.value
    },
  })
  const { data, status, pending, refresh, execute, clear } = asyncData

  // Nuxt keeps a key's first handler for all who share it, and ours reads the latest input.
  watch(
    [name, input],
    ([newName, newInput], [oldName, oldInput]) => {
      if (newName === oldName) return
      if (!newInput) clear()
      const left = app._asyncData[oldName]
      if (!left?._deps) return
      const run = left.execute
      left.execute = (...args) => {
        earlier = oldInput
        const running = run(...args)
        earlier = undefined
        return running
      }
    },
    { flush: 'sync' },
  )

  const shown: Shown = {
    key: () => (status.value === 'idle' ? undefined : keyOf()),
    name: () => name.value,
    refresh: () => refresh({ dedupe: 'cancel' }),
    write(value) {
      // A reply that is under way may be older than this one.
      if (status.value === 'success') data.value = value
      else shown.refresh()
    },
  }
  queries.shown.add(shown)
  onScopeDispose(() => queries.shown.delete(shown), true)

  const error = computed(() => revived(asyncData.error.value, operation.descriptor.api))
  return {
    result: { data, status, pending, error, refresh, execute, clear },
    input,
    call,
    ready: asyncData,
  }
}

/** As `useAsyncData` gives it: there at once, and also to be awaited. */
export const awaitable = <Result extends object>(
  result: Result,
  ready: Promise<unknown>,
): Result & Promise<Result> =>
  Object.assign(
    ready.then(() => result),
    result,
  )
