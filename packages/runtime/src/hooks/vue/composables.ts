import {
  computed,
  getCurrentInstance,
  markRaw,
  onMounted,
  onScopeDispose,
  shallowRef,
  toRaw,
  toValue,
  watch,
} from 'vue'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import { appendScope, getClientScope, hashQueryKey } from '../../http/query-key.js'
import type { AnyStream } from '../../streams/call.js'
import { createStreamStore } from '../../streams/store.js'
import { addClient, getReadyInput, type MaybeInput } from '../shared/query.js'
import { injectClient } from './provider.js'
import type { VueStreamOptions } from './types.js'

declare const HAS_CONVERT: boolean

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value))

export const isInstance = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isPlainObject(value)

/** Each of these recognizes the values of one of `convert.formats`. */
export const formatTests: Set<(value: unknown) => boolean> = /*#__PURE__*/ new Set()

/** Takes a format's value out of its proxy for good. The app's other classes stay reactive. */
function unwrapFormat(value: unknown): unknown {
  const raw = toRaw(value)
  return isInstance(raw) && [...formatTests].some((test) => test(raw)) ? markRaw(raw) : value
}

/** Returns a plain deep copy with every ref and getter read, which makes Vue track them all. */
export function unwrapDeep(source: unknown): unknown {
  const value = toValue(source)
  if (Array.isArray(value)) return value.map(unwrapDeep)
  if (!isPlainObject(value)) return HAS_CONVERT ? unwrapFormat(value) : value
  return Object.fromEntries(Object.entries(value).map(([key, nested]) => [key, unwrapDeep(nested)]))
}

/** Returns the current value of a reactive input, or undefined while the query has to wait. */
export const getCurrentInput = (
  operation: AnyOperation,
  reactiveInput: unknown,
): AnyInput | undefined => getReadyInput(operation, unwrapDeep(reactiveInput) as MaybeInput)

type AnyStreamOptions = VueStreamOptions<unknown>

interface StreamControls {
  start(input?: unknown): Promise<void>
  stop(): void
  /** Closes the stream and clears its state. */
  reset(): void
  getScope(): string | undefined
}

function useStream(stream: AnyStream, options: AnyStreamOptions): StreamControls {
  const getClient = injectClient()
  const getOptions = () => addClient(options, getClient())
  let store = createStreamStore(stream)
  const state = shallowRef(store.get())
  let isDisposed = false
  function reset(): void {
    store.stop()
    const newStore = createStreamStore(stream)
    store = newStore
    state.value = newStore.get()
    newStore.subscribe(() => {
      if (newStore === store) state.value = newStore.get()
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
      isDisposed ? undefined : store.start(unwrapDeep(input) as AnyInput, getOptions),
    stop: () => store.stop(),
    reset,
    getScope: () => getClientScope(getOptions()),
  }
}

/** Creates a hook whose stream opens on mount with a complete input, and on each input change. */
export const queryStreamHook =
  (stream: AnyStream) =>
  (reactiveInput?: unknown, options: AnyStreamOptions = {}): object => {
    const { operation } = stream
    const { start: startWith, reset, getScope, ...result } = useStream(stream, options)
    const input = computed(() => getCurrentInput(operation, reactiveInput))
    const start = async () => input.value && startWith(input.value)
    const isEnabled = () => toValue(options.enabled) !== false
    const watchInput = () =>
      watch(
        [
          () => input.value && hashQueryKey(appendScope(operation.key(input.value), getScope())),
          isEnabled,
        ],
        ([key, enabled], [oldKey]) => {
          if (key !== oldKey) reset()
          if (enabled) start()
          else result.stop()
        },
        { immediate: true },
      )
    // Wait for the mount, so that a server does not open a stream that it would never close.
    if (getCurrentInstance()) onMounted(watchInput)
    else watchInput()
    return { ...result, start }
  }

/** Creates a hook whose stream opens on `start(input)`. */
export const mutationStreamHook =
  (stream: AnyStream) =>
  (options: AnyStreamOptions = {}): object => {
    const { reset, getScope, ...result } = useStream(stream, options)
    watch(getScope, reset, { flush: 'sync' })
    return result
  }
