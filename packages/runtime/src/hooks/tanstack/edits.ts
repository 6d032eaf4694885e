// Decides when a mutation's optimistic edits are applied, kept and rolled back.
import type {
  MutationFunctionContext,
  MutationObserverOptions,
  QueryClient,
} from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'

/** Ends an optimistic edit: `true` keeps it, and `false` rolls it back. */
export type SettleEdit = (isKept: boolean) => void

/**
 * A change to cached data, created by `optimistic()` for a mutation's `optimistic` option. Calling
 * it applies the change and returns a function that keeps it or rolls it back.
 */
export type OptimisticEdit = (client: QueryClient) => SettleEdit

type GetEdits = (input: AnyInput) => OptimisticEdit | OptimisticEdit[]

export interface EditOptions extends MutationObserverOptions<unknown, Error, AnyInput> {
  optimistic?: GetEdits
}

/**
 * The unsettled edits of each mutation call. The key is the context that TanStack Query passes to
 * every callback of one call, because the options may change during the call.
 */
const pendingEdits = /*#__PURE__*/ new WeakMap<MutationFunctionContext, SettleEdit[]>()

function applyEdits(getEdits: GetEdits, input: AnyInput, context: MutationFunctionContext): void {
  if (pendingEdits.has(context)) return
  const settlers: SettleEdit[] = []
  pendingEdits.set(context, settlers)
  try {
    for (const edit of [getEdits(input)].flat()) settlers.push(edit(context.client))
  } catch (error) {
    settleEdits(context, false)
    throw error
  }
}

function settleEdits(context: MutationFunctionContext, isKept: boolean): void {
  for (const settle of pendingEdits.get(context) ?? []) settle(isKept)
  pendingEdits.delete(context)
}

/** Returns the app's default mutation options, whose callbacks ours would otherwise replace. */
const getDefaultOptions = ({ client, mutationKey }: MutationFunctionContext): EditOptions =>
  client.defaultMutationOptions({ mutationKey })

/**
 * Creates callbacks that apply the edits at once, even if the mutation is paused or queued, and
 * roll them back before the app's `onError` runs. Returns undefined without `optimistic`.
 */
export const createEditCallbacks = ({
  optimistic,
  onMutate,
  onError,
}: EditOptions): EditOptions | undefined =>
  optimistic && {
    onMutate(input, context) {
      applyEdits(optimistic, input, context)
      return (onMutate ?? getDefaultOptions(context).onMutate)?.(input, context)
    },
    onError(error, input, result, context) {
      settleEdits(context, false)
      return (onError ?? getDefaultOptions(context).onError)?.(error, input, result, context)
    },
  }

/** Rolls back the edits unless a retry follows, which only the mutation's next event reveals. */
function rollBackUnlessRetried(error: unknown, context: MutationFunctionContext): void {
  const unsubscribe = context.client.getMutationCache().subscribe((event) => {
    const action = event.type === 'updated' && event.action
    if (!action || !('error' in action) || action.error !== error) return
    unsubscribe()
    if (action.type === 'error') settleEdits(context, false)
  })
}

/**
 * Runs one attempt of a mutation with its edits applied. This works without the callbacks of
 * `createEditCallbacks`, because an app may spread our options and replace those callbacks.
 */
export async function sendWithEdits(
  send: () => Promise<unknown>,
  getEdits: GetEdits | undefined,
  input: AnyInput,
  context: MutationFunctionContext,
): Promise<unknown> {
  if (getEdits) applyEdits(getEdits, input, context)
  const result = await send().catch((error: unknown) => {
    if (pendingEdits.has(context)) rollBackUnlessRetried(error, context)
    throw error
  })
  settleEdits(context, true)
  return result
}
