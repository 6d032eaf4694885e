import {
  computed,
  getCurrentInstance,
  onMounted,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
} from 'vue'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { hashQueryKey } from '../../http/query-key.js'
import type { AnyStream } from '../../streams/call.js'
import { streamStore } from '../../streams/store.js'
import { type MaybeInput, readyInput } from '../shared/query.js'
import type { VueStreamOptions } from './types.js'

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** A plain copy, with each ref and getter read. Reading it all is what makes Vue track it all. */
export function unwrapped(given: unknown): unknown {
  const value = toValue(given)
  if (Array.isArray(value)) return value.map(unwrapped)
  return isPlain(value)
    ? Object.fromEntries(Object.entries(value).map(([name, member]) => [name, unwrapped(member)]))
    : value
}

/** Undefined while the query has to wait. */
export const currentInput = (operation: AnyOperation, given: unknown): AnyInput | undefined =>
  readyInput(operation, unwrapped(given) as MaybeInput)

type Options = VueStreamOptions<unknown>

interface Opened {
  start(input?: unknown): Promise<void>
  stop(): void
  reset(): void
}

function useStream(stream: AnyStream, options: Options): Opened {
  let store = streamStore(stream)
  const state = shallowRef(store.get())
  let isDisposed = false
  function reset(): void {
    store.stop()
    const own = streamStore(stream)
    store = own
    state.value = own.get()
    own.subscribe(() => {
      if (own === store) state.value = own.get()
    })
  }
  reset()
  onScopeDispose(() => {
    isDisposed = true
    store.stop()
  }, true)
  const refs = {
    items: computed(() => state.value.items),
    status: computed(() => state.value.status),
    error: computed(() => state.value.error),
  }
  return {
    ...refs,
    start: async (input) =>
      isDisposed ? undefined : store.start(unwrapped(input) as AnyInput, () => options),
    stop: () => store.stop(),
    reset,
  }
}

/** Opens once it is mounted with a complete input, and again when the input changes. */
export const queryStreamHook =
  (stream: AnyStream) =>
  (given?: unknown, options: Options = {}): object => {
    const { operation } = stream
    const { start: startWith, reset, ...result } = useStream(stream, options)
    const input = computed(() => currentInput(operation, given))
    const start = async () => input.value && startWith(input.value)
    const isEnabled = () => toValue(options.enabled) !== false
    const follow = () =>
      watch(
        [() => input.value && hashQueryKey(operation.key(input.value)), isEnabled],
        ([key, enabled], [oldKey]) => {
          if (key !== oldKey) reset()
          if (enabled) start()
          else result.stop()
        },
        { immediate: true },
      )
    // A server mounts nothing, and would never close it.
    if (getCurrentInstance()) onMounted(follow)
    else follow()
    return { ...result, start }
  }

/** Opens on `start(input)`. */
export const mutationStreamHook =
  (stream: AnyStream) =>
  (options: Options = {}): object => {
    const { reset: _, ...result } = useStream(stream, options)
    return result
  }
