import type { AnyInput } from '../../http/descriptor.js'
import type { Callbacks } from './types.js'

export type AnyCallbacks = Callbacks<AnyInput, unknown, unknown>

/** An aborted request has no outcome, so it is only finished. */
export async function withCallbacks<Data>(
  { onRequest, onSuccess, onError, onFinish }: AnyCallbacks,
  input: AnyInput,
  send: () => Promise<Data>,
): Promise<Data> {
  try {
    await onRequest?.(input)
    const data = await send().catch(async (error: unknown) => {
      if ((error as Error | undefined)?.name !== 'AbortError') await onError?.(error, input)
      throw error
    })
    await onSuccess?.(data, input)
    return data
  } finally {
    await onFinish?.(input)
  }
}
