// When a mutation's optimistic edits are shown, kept and taken back.
import type {
  MutationFunctionContext as Context,
  MutationObserverOptions,
  QueryClient,
} from '@tanstack/react-query'
import type { AnyInput } from '../../http/descriptor.js'

type Settle = (isKept: boolean) => void

/** Shows a change in the cache, and gives a function that keeps it or takes it back. */
export type OptimisticEdit = (client: QueryClient) => Settle

type EditsOf = (input: AnyInput) => OptimisticEdit | OptimisticEdit[]

export interface EditOptions extends MutationObserverOptions<unknown, Error, AnyInput> {
  optimistic?: EditsOf
}

/** By the context that TanStack passes to each callback of one call, since options may change. */
const openEdits = /*#__PURE__*/ new WeakMap<Context, Settle[]>()

function showEdits(editsOf: EditsOf, input: AnyInput, context: Context): void {
  if (openEdits.has(context)) return
  const settlers: Settle[] = []
  openEdits.set(context, settlers)
  try {
    for (const edit of [editsOf(input)].flat()) settlers.push(edit(context.client))
  } catch (error) {
    settleEdits(context, false)
    throw error
  }
}

function settleEdits(context: Context, isKept: boolean): void {
  for (const settle of openEdits.get(context) ?? []) settle(isKept)
  openEdits.delete(context)
}

/** The app's default callbacks, which ours would otherwise replace. */
const defaultsOf = ({ client, mutationKey }: Context): EditOptions =>
  client.defaultMutationOptions({ mutationKey })

/** Shows edits before a mutation waits its turn, and takes them back before the app's `onError`. */
export const editCallbacks = ({
  optimistic,
  onMutate,
  onError,
}: EditOptions): EditOptions | undefined =>
  optimistic && {
    onMutate(input, context) {
      showEdits(optimistic, input, context)
      return (onMutate ?? defaultsOf(context).onMutate)?.(input, context)
    },
    onError(error, input, result, context) {
      settleEdits(context, false)
      return (onError ?? defaultsOf(context).onError)?.(error, input, result, context)
    },
  }

/** Only the mutation's next event tells whether this attempt was the last. */
function takeBackIfFinal(error: unknown, context: Context): void {
  const unsubscribe = context.client.getMutationCache().subscribe((event) => {
    const action = event.type === 'updated' && event.action
    if (!action || !('error' in action) || action.error !== error) return
    unsubscribe()
    if (action.type === 'error') settleEdits(context, false)
  })
}

/** One attempt. It does not rely on those callbacks, which an app may have spread its own over. */
export async function sendWithEdits(
  send: () => Promise<unknown>,
  editsOf: EditsOf | undefined,
  input: AnyInput,
  context: Context,
): Promise<unknown> {
  if (editsOf) showEdits(editsOf, input, context)
  const result = await send().catch((error: unknown) => {
    if (openEdits.has(context)) takeBackIfFinal(error, context)
    throw error
  })
  settleEdits(context, true)
  return result
}
