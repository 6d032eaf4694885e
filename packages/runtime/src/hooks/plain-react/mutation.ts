// Default import: named hook imports fail to build in Server Components, even if unused.
import React from 'react'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { CacheEffects } from '../../invalidation/effects.js'
import { useLatest } from '../react/use-latest.js'
import { sendMutation } from '../shared/mutation.js'
import { type MutationFetchOptions, useProvidedOptions } from '../shared/query.js'
import { queryCache } from './cache.js'
import type { MutationCallbacks } from './types.js'

type MutationHookOptions = MutationFetchOptions &
  MutationCallbacks<AnyInput, unknown, unknown, boolean>

interface MutationState {
  data: unknown
  error: unknown
  isLoading: boolean
  /** The input of the latest call, for showing what is being saved. */
  variables: AnyInput | undefined
}

const IDLE: MutationState = { data: undefined, error: null, isLoading: false, variables: undefined }

async function send(
  operation: AnyOperation,
  effects: CacheEffects,
  options: MutationHookOptions,
  input: AnyInput,
): Promise<unknown> {
  const { optimistic } = options
  const edits = typeof optimistic === 'function' ? [optimistic(input)].flat() : optimistic
  return sendMutation({ cache: queryCache, operation, effects, options, input }, edits)
}

export const mutationHook =
  (operation: AnyOperation, effects: CacheEffects = {}) =>
  (hookOptions: MutationHookOptions = {}): object => {
    const [state, setState] = React.useState(IDLE)
    const latest = useLatest(useProvidedOptions(hookOptions))
    const latestCallId = React.useRef(0)

    const actions = React.useMemo(() => {
      async function mutateAsync(input: AnyInput): Promise<unknown> {
        const options = latest.current ?? {}
        const callId = ++latestCallId.current
        // Only the latest call updates the state, even if an earlier call finishes after it.
        const updateState = (changes: Partial<MutationState>): void => {
          if (callId === latestCallId.current) setState({ ...IDLE, variables: input, ...changes })
        }
        updateState({ isLoading: true })
        const data = await send(operation, effects, options, input).catch((error: unknown) => {
          updateState({ error })
          options.onError?.(error, input)
          throw error
        })
        updateState({ data })
        options.onSuccess?.(data, input)
        return data
      }
      function reset(): void {
        latestCallId.current++
        setState(IDLE)
      }
      return {
        mutateAsync,
        reset,
        // The error is in the state, so `mutate` does not reject.
        mutate: (input: AnyInput) => void mutateAsync(input).catch(() => {}),
      }
    }, [latest, operation, effects])
    return { ...state, ...actions }
  }
