import type { Arguments } from '../../http/operation.js'
import type { StreamOptions, StreamState } from '../../streams/store.js'

export interface StreamResult<Item, Failure, Args extends unknown[]>
  extends StreamState<Item, Failure> {
  /** Opens the stream anew, with no items. It resolves at the end, and never rejects. */
  start(...args: Args): Promise<void>
  stop(): void
}

export interface QueryStreamOptions<Item> extends StreamOptions<Item> {
  /** With `false`, the stream waits for `start()`. */
  enabled?: boolean | undefined
}

/** `Waiting` is the input as the flavour lets it be held back. */
export type StreamHookOf<Input, Waiting, Item, Failure> = (
  ...args: Arguments<Input, QueryStreamOptions<Item>, Waiting>
) => StreamResult<Item, Failure, []>

export type MutationStreamHook<Input, Item, Failure> = (
  options?: StreamOptions<Item>,
) => StreamResult<Item, Failure, Partial<Input> extends Input ? [input?: Input] : [input: Input]>
