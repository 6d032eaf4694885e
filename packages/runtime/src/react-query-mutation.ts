import {
  type MutationFunctionContext,
  type QueryClient,
  type UseMutationOptions,
  type UseMutationResult,
  useMutation,
} from '@tanstack/react-query'
import type { CallOptions } from './client.js'
import type { AnyInput } from './descriptor.js'
import type { Effects } from './effects.js'
import type { Shape } from './form-shape.js'
import type { AnyOperation } from './operation.js'
import { plainResult } from './plain-result.js'
import { applyEffects, type Invalidates } from './react-query-refresh.js'

/** Shows a change in the cache, and gives a function that keeps it or takes it back. */
export type OptimisticEdit = (client: QueryClient) => (isKept: boolean) => void

type Made = UseMutationOptions<unknown, Error, AnyInput>

interface Options extends Made {
  request?: CallOptions<string>
  raw?: boolean
  invalidates?: Invalidates | ((data: unknown, input: AnyInput) => Invalidates)
  optimistic?: (input: AnyInput) => OptimisticEdit | OptimisticEdit[]
}

/** By the context that TanStack passes to each callback of one call. A hook's options may change meanwhile. */
const openEdits = /*#__PURE__*/ new WeakMap<object, ReturnType<OptimisticEdit>[]>()

function settleEdits(context: MutationFunctionContext, isKept: boolean): void {
  for (const settle of openEdits.get(context) ?? []) settle(isKept)
  openEdits.delete(context)
}

const optimisticCallbacks = ({ optimistic, onMutate, onError }: Options): Made | undefined =>
  optimistic && {
    onMutate(input, context) {
      const settlers: ReturnType<OptimisticEdit>[] = []
      openEdits.set(context, settlers)
      for (const edit of [optimistic(input)].flat()) settlers.push(edit(context.client))
      return onMutate?.(input, context)
    },
    onError(error, input, result, context) {
      settleEdits(context, false)
      return onError?.(error, input, result, context)
    },
  }

export function mutationOptions(
  operation: AnyOperation,
  effects: Effects = {},
  form?: Shape,
): (options?: Options) => Made {
  const make = (given: Options = {}): Made => {
    const { request, raw, invalidates, optimistic: _, ...options } = given
    return {
      mutationKey: operation.key(),
      ...options,
      ...optimisticCallbacks(given),
      // Here rather than in `onSuccess`, which an app may replace by spreading these options.
      async mutationFn(input, context) {
        const result = raw ? plainResult(await operation.raw(input, request)) : undefined
        const data = result ? result.data : await operation(input, request)
        settleEdits(context, true)
        const chosen =
          typeof invalidates === 'function' ? invalidates(result ?? data, input) : invalidates
        const { api } = operation.descriptor
        if (context?.client)
          applyEffects(context.client, {
            api,
            effects: factory.descriptor,
            input,
            data,
            invalidates: chosen,
          })
        return result ?? data
      },
    }
  }
  // A dev server swaps `descriptor`, as it does an operation's.
  const factory = Object.assign(make, { descriptor: { ...effects, form } })
  return factory
}

export const mutationHook =
  (makeOptions: (options?: Options) => Made) =>
  (options?: Options): UseMutationResult<unknown, Error, AnyInput> =>
    useMutation(makeOptions(options))
