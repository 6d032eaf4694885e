import type { MutationCall, SettleEdit } from '../../invalidation/effects.js'
import { runMutation } from '../../invalidation/mutation.js'
import { callOperation } from './query.js'

/**
 * Sends a mutation with its optimistic edits applied, for the libraries that neither retry nor
 * pause a mutation. `true` stands for the edit that the generator worked out.
 */
export async function sendMutation(
  call: MutationCall,
  edits: ((call: MutationCall) => SettleEdit)[] | boolean | undefined,
): Promise<unknown> {
  const { operation, effects, input, options } = call
  const settlers = (edits === true ? [effects.edit] : edits || []).map((edit) => edit?.(call))
  const settle = (isKept: boolean): void => {
    for (const settleEdit of settlers.splice(0)) settleEdit?.(isKept)
  }
  const send = () => callOperation(operation, input, options)
  return runMutation(call, send, () => settle(true)).catch((error: unknown) => {
    settle(false)
    throw error
  })
}
