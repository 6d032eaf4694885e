// Decides when a mutation's optimistic edits are applied, kept and rolled back.
import type {
  MutationFunctionContext,
  MutationKey,
  MutationObserverOptions,
  QueryClient,
} from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import type { MutationCall, SettleEdit } from '../../invalidation/effects.js'

/**
 * A change to cached data, created by `optimistic()` for a mutation's `optimistic` option. Calling
 * it applies the change and returns a function that keeps it or rolls it back. `isRestored` says
 * that the change was already applied before the cache was persisted.
 */
export type OptimisticEdit = (
  client: QueryClient,
  call?: MutationCall,
  isRestored?: boolean,
) => SettleEdit

export interface EditOptions extends MutationObserverOptions<unknown, Error, AnyInput> {
  optimistic?: boolean | ((input: AnyInput) => OptimisticEdit | OptimisticEdit[])
}

/**
 * The unsettled edits of each mutation call. The key is the context that TanStack Query passes to
 * every callback of one call, because the options may change during the call.
 */
const pendingEdits = /*#__PURE__*/ new WeakMap<
  MutationFunctionContext,
  (SettleEdit | undefined)[]
>()

export function applyEdits(
  { optimistic }: EditOptions,
  call: MutationCall,
  context: MutationFunctionContext,
  isRestored?: boolean,
): void {
  if (!optimistic || pendingEdits.has(context)) return
  const settlers: (SettleEdit | undefined)[] = []
  pendingEdits.set(context, settlers)
  try {
    const edits =
      optimistic === true ? () => call.effects.edit?.(call, isRestored) : optimistic(call.input)
    for (const edit of [edits].flat()) settlers.push(edit(context.client, call, isRestored))
  } catch (error) {
    settleEdits(context, false)
    throw error
  }
}

export function settleEdits(context: MutationFunctionContext, isKept: boolean): void {
  for (const settle of pendingEdits.get(context) ?? []) settle?.(isKept)
  pendingEdits.delete(context)
}

/**
 * Creates callbacks that apply the edits at once, even if the mutation is paused or queued, and
 * roll them back before the app's `onError` runs.
 */
export function createEditCallbacks(
  options: EditOptions,
  createCall: (input: AnyInput, context: MutationFunctionContext) => MutationCall,
): EditOptions {
  /** Returns the app's own callback, or else its default one, which ours would otherwise replace. */
  function getAppCallback<Name extends 'onMutate' | 'onError'>(
    name: Name,
    context: MutationFunctionContext,
  ): EditOptions[Name] {
    const getDefault = (mutationKey?: MutationKey) =>
      context?.client.defaultMutationOptions<EditOptions>({ mutationKey })[name]
    const callback = options[name] ?? getDefault(context?.mutationKey)
    // An app that persists mutations registers our options as the defaults of their key.
    return callback === callbacks[name] ? getDefault() : callback
  }
  // An old TanStack Query passes no context. The request is still sent, with a warning.
  const callbacks: EditOptions = {
    onMutate(input, context) {
      if (context) applyEdits(options, createCall(input, context), context)
      return getAppCallback('onMutate', context)?.(input, context)
    },
    onError(error, input, result, context) {
      settleEdits(context, false)
      return getAppCallback('onError', context)?.(error, input, result, context)
    },
  }
  return callbacks
}

/** Rolls back the edits unless a retry follows, which only the mutation's next event reveals. */
export function rollBackUnlessRetried(error: unknown, context: MutationFunctionContext): void {
  if (!pendingEdits.has(context)) return
  const unsubscribe = context.client.getMutationCache().subscribe((event) => {
    const { action } = event as { action?: { type: string; error?: unknown } }
    if (action?.error !== error) return
    unsubscribe()
    if (action?.type === 'error') settleEdits(context, false)
  })
}
