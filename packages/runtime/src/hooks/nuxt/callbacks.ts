import type { AnyInput } from '../../http/descriptor.js'
import type { RequestCallbacks } from './types.js'

export type AnyCallbacks = RequestCallbacks<AnyInput, unknown, unknown>

/** Sends a request and runs its callbacks. After an abort, `onFinish` runs but not `onError`. */
export async function sendWithCallbacks<Data>(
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
