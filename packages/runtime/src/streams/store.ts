import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyStream } from './call.js'
import type { ReconnectOption } from './reconnect.js'

/** The current state of a stream hook. */
export interface StreamState<Item, Failure> {
  /** The items received since the stream was last started, oldest first. */
  items: Item[]
  /**
   * - `'idle'`: the stream has not been started.
   * - `'connecting'`: the stream was started, and no item has arrived yet.
   * - `'streaming'`: at least one item has arrived.
   * - `'done'`: the server ended the stream.
   * - `'stopped'`: the app stopped the stream.
   * - `'error'`: the stream failed, and `error` says why.
   */
  status: 'idle' | 'connecting' | 'streaming' | 'done' | 'stopped' | 'error'
  /** The error that ended the stream, or null. */
  error: Failure | null
}

/** Options for a stream hook. */
export interface StreamOptions<Item, Reconnect extends boolean = boolean>
  extends ReconnectOption<Reconnect> {
  /** Per-request options such as `headers`. To abort the request, call the hook's `stop`. */
  request?: Omit<CallOptions, 'signal'> | undefined
  /**
   * The maximum number of items to keep. The oldest are dropped. Set it for an endless stream.
   * @default Infinity
   */
  maxItems?: number | undefined
  /** Called with each item as it arrives. */
  onItem?: ((item: Item) => void) | undefined
}

export type AnyStreamState = StreamState<unknown, unknown>

export interface StreamStore {
  get(): AnyStreamState
  subscribe(listener: () => void): () => void
  /** Closes any open stream and opens a new one. Resolves when that ends, and never rejects. */
  start(input: AnyInput | undefined, getOptions: () => StreamOptions<unknown>): Promise<void>
  /** Closes the stream, and keeps its items. */
  stop(): void
}

/** Creates a store that holds a stream's state, for any framework to subscribe to. */
export function createStreamStore(stream: AnyStream): StreamStore {
  let state: AnyStreamState = { items: [], status: 'idle', error: null }
  let controller: AbortController | undefined
  const listeners = new Set<() => void>()
  let notifyTimer: ReturnType<typeof setTimeout> | undefined

  function notify(): void {
    clearTimeout(notifyTimer)
    notifyTimer = undefined
    for (const listener of listeners) listener()
  }

  function setState(changes: Partial<AnyStreamState>): void {
    state = { ...state, ...changes }
    notify()
  }

  function addItem(item: unknown, maxItems = Number.POSITIVE_INFINITY): void {
    const items = [...state.items, item]
    items.splice(0, items.length - maxItems)
    state = { ...state, items, status: 'streaming' }
    // One chunk may hold hundreds of items, so batch them into a single render.
    notifyTimer ??= setTimeout(notify)
  }

  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    async start(input, getOptions) {
      controller?.abort()
      controller = new AbortController()
      const { signal } = controller
      setState({ items: [], status: 'connecting', error: null })
      // React's Strict Mode stops a stream right after starting it. Wait, so that it is never sent.
      await Promise.resolve()
      if (signal.aborted) return
      try {
        const { request, reconnect } = getOptions()
        for await (const item of stream(input, { ...request, reconnect, signal })) {
          if (signal.aborted) return
          const { maxItems, onItem } = getOptions()
          addItem(item, maxItems)
          onItem?.(item)
        }
        if (!signal.aborted) setState({ status: 'done' })
      } catch (error) {
        if (!signal.aborted) setState({ status: 'error', error })
      }
    },
    stop() {
      controller?.abort()
      if (state.status === 'connecting' || state.status === 'streaming') {
        setState({ status: 'stopped' })
      }
    },
  }
}
