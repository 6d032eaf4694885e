// Decides when a mutation's optimistic edits are applied, kept and rolled back.
import type {
  MutationFunctionContext,
  MutationObserverOptions,
  QueryClient,
} from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'
import type { SettleEdit } from '../../invalidation/effects.js'

/**
 * A change to cached data, created by `optimistic()` for a mutation's `optimistic` option. Calling
 * it applies the change and returns a function that keeps it or rolls it back. `isRestored` says
 * that the change was already applied before the cache was persisted.
 */
export type OptimisticEdit = (client: QueryClient, isRestored?: boolean) => SettleEdit

export type GetEdits = (input: AnyInput) => OptimisticEdit | OptimisticEdit[]

export type AnyMutationOptions = MutationObserverOptions<unknown, Error, AnyInput>

/**
 * The unsettled edits of each mutation call. The key is the context that TanStack Query passes to
 * every callback of one call, because the options may change during the call.
 */
const pendingEdits = /*#__PURE__*/ new WeakMap<MutationFunctionContext, SettleEdit[]>()

export function applyEdits(
  getEdits: GetEdits,
  input: AnyInput,
  context: MutationFunctionContext,
  isRestored?: boolean,
): void {
  if (pendingEdits.has(context)) return
  const settlers: SettleEdit[] = []
  pendingEdits.set(context, settlers)
  try {
    for (const edit of [getEdits(input)].flat()) settlers.push(edit(context.client, isRestored))
  } catch (error) {
    settleEdits(context, false)
    throw error
  }
}

export function settleEdits(context: MutationFunctionContext, isKept: boolean): void {
  for (const settle of pendingEdits.get(context) ?? []) settle(isKept)
  pendingEdits.delete(context)
}

/**
 * Creates callbacks that apply the edits at once, even if the mutation is paused or queued, and
 * roll them back before the app's `onError` runs.
 */
export function createEditCallbacks(
  getEdits: GetEdits,
  { onMutate, onError }: AnyMutationOptions,
): AnyMutationOptions {
  /** Returns the app's default options, whose callbacks ours would otherwise replace. */
  function getDefaults({ client, mutationKey }: MutationFunctionContext): AnyMutationOptions {
    const defaults: AnyMutationOptions = client.defaultMutationOptions({ mutationKey })
    // An app that persists mutations registers our options as the defaults of their key.
    const isOurs =
      defaults.onMutate === callbacks.onMutate || defaults.onError === callbacks.onError
    return isOurs ? client.defaultMutationOptions({}) : defaults
  }
  const callbacks: AnyMutationOptions = {
    onMutate(input, context) {
      // An old TanStack Query passes no context. The request is still sent, with a warning.
      if (!context) return onMutate?.(input, context)
      applyEdits(getEdits, input, context)
      return (onMutate ?? getDefaults(context).onMutate)?.(input, context)
    },
    onError(error, input, result, context) {
      if (!context) return onError?.(error, input, result, context)
      settleEdits(context, false)
      return (onError ?? getDefaults(context).onError)?.(error, input, result, context)
    },
  }
  return callbacks
}

/** Rolls back the edits unless a retry follows, which only the mutation's next event reveals. */
export function rollBackUnlessRetried(error: unknown, context: MutationFunctionContext): void {
  if (!pendingEdits.has(context)) return
  const unsubscribe = context.client.getMutationCache().subscribe((event) => {
    const action = event.type === 'updated' && event.action
    if (!action || !('error' in action) || action.error !== error) return
    unsubscribe()
    if (action.type === 'error') settleEdits(context, false)
  })
}
