// Not by name, which a Server Component may not do even for hooks that it never calls.
import React from 'react'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { Effects } from '../../invalidation/effects.js'
import { outcomeOf } from '../../invalidation/outcome.js'
import { useLatest } from '../react/use-latest.js'
import { ask, type Mutating } from '../shared/query.js'
import { apply } from './cache.js'
import type { MutationCallbacks } from './types.js'

type Options = Mutating & MutationCallbacks<AnyInput, unknown, unknown>

interface State {
  data: unknown
  error: unknown
  isLoading: boolean
  /** The input of the latest call, for showing what is being saved. */
  variables: AnyInput | undefined
}

const IDLE: State = { data: undefined, error: null, isLoading: false, variables: undefined }

async function send(
  operation: AnyOperation,
  effects: Effects,
  options: Options,
  input: AnyInput,
): Promise<unknown> {
  const settlers = [options.optimistic?.(input) ?? []].flat().map((edit) => edit())
  const settle = (isKept: boolean): void => {
    for (const each of settlers) each(isKept)
  }
  const result = await ask(operation, input, options).catch((error: unknown) => {
    settle(false)
    throw error
  })
  settle(true)
  apply(outcomeOf(operation, effects, options, input, result))
  return result
}

export const mutationHook =
  (operation: AnyOperation, effects: Effects = {}) =>
  (given: Options = {}): object => {
    const [state, setState] = React.useState(IDLE)
    const latest = useLatest(given)
    const calls = React.useRef(0)

    const actions = React.useMemo(() => {
      async function mutateAsync(input: AnyInput): Promise<unknown> {
        const options = latest.current ?? {}
        const call = ++calls.current
        // The state is the latest call's, whichever is answered last.
        const show = (changes: Partial<State>) =>
          call === calls.current && setState({ ...IDLE, variables: input, ...changes })
        show({ isLoading: true })
        const data = await send(operation, effects, options, input).catch((error: unknown) => {
          show({ error })
          options.onError?.(error, input)
          throw error
        })
        show({ data })
        options.onSuccess?.(data, input)
        return data
      }
      function reset(): void {
        calls.current++
        setState(IDLE)
      }
      // The error is in the state.
      return {
        mutateAsync,
        reset,
        mutate: (input: AnyInput) => void mutateAsync(input).catch(() => {}),
      }
    }, [latest, operation, effects])
    return { ...state, ...actions }
  }
