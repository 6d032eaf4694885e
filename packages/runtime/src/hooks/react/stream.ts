// Default import: named hook imports fail to build in Server Components, even if unused.
import React from 'react'
import type { AnyInput } from '../../http/descriptor.js'
import { getClientScope, hashQueryKey } from '../../http/query-key.js'
import type { AnyStream } from '../../streams/call.js'
import { createStreamStore, type StreamOptions, type StreamState } from '../../streams/store.js'
import {
  buildQueryKey,
  getReadyInput,
  type MaybeInput,
  useProvidedOptions,
} from '../shared/query.js'
import { useLatest } from './use-latest.js'

type StreamHookOptions = StreamOptions<unknown> & { enabled?: boolean | undefined }

interface StreamHookResult extends StreamState<unknown, unknown> {
  start(input?: AnyInput): Promise<void>
  stop(): void
}

/** Each `key` gets its own store, so that no render shows the items of another input or scope. */
function useStream(stream: AnyStream, options: StreamHookOptions, key?: string): StreamHookResult {
  const store = React.useMemo(() => createStreamStore(stream), [stream, key])
  const state = React.useSyncExternalStore(store.subscribe, store.get, store.get)
  const latest = useLatest({ store, options })
  React.useEffect(() => store.stop, [store])
  const start = React.useCallback(
    // After unmounting, `start` does nothing, because nothing would ever close the stream.
    async (input?: AnyInput) =>
      latest.current?.store.start(input, () => latest.current?.options ?? {}),
    [latest],
  )
  const stop = React.useCallback(() => latest.current?.store.stop(), [latest])
  return { ...state, start, stop }
}

/** Creates a hook whose stream opens on mount with a complete input, and on each input change. */
export const queryStreamHook =
  (stream: AnyStream) =>
  (maybeInput?: MaybeInput, ownOptions: StreamHookOptions = {}): StreamHookResult => {
    const { operation } = stream
    const options = useProvidedOptions(ownOptions)
    const input = getReadyInput(operation, maybeInput)
    const latestInput = useLatest(input)
    const key = input && hashQueryKey(buildQueryKey(operation, input, options))
    const { start: startWith, stop, ...state } = useStream(stream, options, key)
    const start = React.useCallback(async () => {
      if (latestInput.current) await startWith(latestInput.current)
    }, [latestInput, startWith])

    const openKey = options.enabled === false ? undefined : key
    React.useEffect(() => {
      if (openKey === undefined) return undefined
      start()
      return stop
    }, [openKey, start, stop])
    const isAboutToOpen = openKey !== undefined && state.status === 'idle'
    return { ...state, status: isAboutToOpen ? 'connecting' : state.status, start, stop }
  }

/** Creates a hook whose stream opens on `start(input)`. */
export const mutationStreamHook =
  (stream: AnyStream) =>
  (ownOptions: StreamHookOptions = {}): StreamHookResult => {
    const options = useProvidedOptions(ownOptions)
    return useStream(stream, options, getClientScope(options))
  }
