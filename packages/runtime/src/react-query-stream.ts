import { hashKey, type SkipToken, skipToken } from '@tanstack/react-query'
// Not by name, which a Server Component may not do even for hooks that it never calls.
import React from 'react'
import type { AnyInput } from './descriptor.js'
import type { AnyStream } from './stream-call.js'
import { type StreamOptions, type StreamState, streamStore } from './stream-store.js'
import { hasPathValues } from './url.js'

type Options = StreamOptions<unknown> & { enabled?: boolean | undefined }

interface Result extends StreamState<unknown, unknown> {
  start(input?: AnyInput): Promise<void>
  stop(): void
}

function useStream(
  stream: AnyStream,
  options: Options,
  ownInput?: () => AnyInput | undefined,
): Result {
  const latest = React.useRef({ options, ownInput })
  React.useEffect(() => {
    latest.current = { options, ownInput }
  })
  const [store] = React.useState(() => streamStore(stream))
  const state = React.useSyncExternalStore(store.subscribe, store.get, store.get)
  React.useEffect(() => store.stop, [store])
  const start = React.useCallback(
    (input?: AnyInput) =>
      store.start(
        latest.current.ownInput ? latest.current.ownInput() : input,
        () => latest.current.options,
      ),
    [store],
  )
  return { ...state, start, stop: store.stop }
}

/** Opens when it is mounted with a complete input, and again when the input changes. */
export const queryStreamHook =
  (stream: AnyStream) =>
  (given?: AnyInput | SkipToken, options: Options = {}): Result => {
    const input = given === skipToken ? undefined : given
    const isReady =
      given !== skipToken &&
      options.enabled !== false &&
      hasPathValues(stream.operation.descriptor, input)
    const key = isReady ? hashKey(stream.operation.key(input)) : undefined
    const result = useStream(stream, options, () => input)
    const { start, stop } = result
    React.useEffect(() => {
      if (key === undefined) return undefined
      start()
      return stop
    }, [key, start, stop])
    return result
  }

/** Opens on `start(input)`. */
export const mutationStreamHook =
  (stream: AnyStream) =>
  (options: Options = {}): Result =>
    useStream(stream, options)
