import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyStream } from './call.js'

export interface StreamState<Item, Failure> {
  /** Those of the latest start. */
  items: Item[]
  /** `connecting` lasts until the first item. `done` is the server's end, and `stopped` the app's. */
  status: 'idle' | 'connecting' | 'streaming' | 'done' | 'stopped' | 'error'
  error: Failure | null
}

export interface StreamOptions<Item> {
  /** The call's second argument. */
  request?: Omit<CallOptions, 'signal'> | undefined
  /** Keeps only this many of the newest items, for a stream that never ends. */
  maxItems?: number | undefined
  onItem?: ((item: Item) => void) | undefined
}

type AnyStreamState = StreamState<unknown, unknown>

export interface StreamStore {
  get(): AnyStreamState
  subscribe(listener: () => void): () => void
  /** Closes the stream before it. It resolves at the end, and never rejects. */
  start(input: AnyInput | undefined, options: () => StreamOptions<unknown>): Promise<void>
  stop(): void
}

/** A stream as state, for any framework to show. */
export function streamStore(stream: AnyStream): StreamStore {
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
    // One chunk may hold hundreds of items, which should cost one render.
    notifyTimer ??= setTimeout(notify)
  }

  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    async start(input, options) {
      controller?.abort()
      controller = new AbortController()
      const { signal } = controller
      setState({ items: [], status: 'connecting', error: null })
      // Strict Mode stops a stream as soon as it has started it, and that one must not be sent.
      await Promise.resolve()
      if (signal.aborted) return
      try {
        for await (const item of stream(input, { ...options().request, signal })) {
          if (signal.aborted) return
          const { maxItems, onItem } = options()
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
      if (state.status === 'connecting' || state.status === 'streaming')
        setState({ status: 'stopped' })
    },
  }
}
