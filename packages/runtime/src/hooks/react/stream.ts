// Not by name, which a Server Component may not do even for hooks that it never calls.
import React from 'react'
import type { AnyInput } from '../../http/descriptor.js'
import { hashQueryKey } from '../../http/query-key.js'
import type { AnyStream } from '../../streams/call.js'
import { type StreamOptions, type StreamState, streamStore } from '../../streams/store.js'
import { type MaybeInput, readyInput } from '../shared/query.js'
import { useLatest } from './use-latest.js'

type Options = StreamOptions<unknown> & { enabled?: boolean | undefined }

interface Result extends StreamState<unknown, unknown> {
  start(input?: AnyInput): Promise<void>
  stop(): void
}

/** Each `key` has a store of its own, so that no render shows the items of another input. */
function useStream(stream: AnyStream, options: Options, key?: string): Result {
  const store = React.useMemo(() => streamStore(stream), [stream, key])
  const state = React.useSyncExternalStore(store.subscribe, store.get, store.get)
  const latest = useLatest({ store, options })
  React.useEffect(() => store.stop, [store])
  const start = React.useCallback(
    // After unmounting there is no store, since nothing would ever close what it opened.
    async (input?: AnyInput) =>
      latest.current?.store.start(input, () => latest.current?.options ?? {}),
    [latest],
  )
  const stop = React.useCallback(() => latest.current?.store.stop(), [latest])
  return { ...state, start, stop }
}

/** Opens when it is mounted with a complete input, and again when the input changes. */
export const queryStreamHook =
  (stream: AnyStream) =>
  (given?: MaybeInput, options: Options = {}): Result => {
    const { operation } = stream
    const ready = readyInput(operation, given)
    const input = useLatest(ready)
    const key = ready && hashQueryKey(operation.key(ready))
    const { start: startWith, stop, ...state } = useStream(stream, options, key)
    const start = React.useCallback(async () => {
      if (input.current) await startWith(input.current)
    }, [input, startWith])

    const openKey = options.enabled === false ? undefined : key
    React.useEffect(() => {
      if (openKey === undefined) return undefined
      start()
      return stop
    }, [openKey, start, stop])
    const isAboutToOpen = openKey !== undefined && state.status === 'idle'
    return { ...state, status: isAboutToOpen ? 'connecting' : state.status, start, stop }
  }

/** Opens on `start(input)`. */
export const mutationStreamHook =
  (stream: AnyStream) =>
  (options: Options = {}): Result =>
    useStream(stream, options)
