import type { Arguments } from '../../http/operation.js'
import type { StreamOptions, StreamState } from '../../streams/store.js'
import type { Sendable } from '../../utils/sendable.js'

/** The result of a stream hook. The items are component state and are not in the query cache. */
export interface StreamResult<Item, Failure, Args extends unknown[]>
  extends StreamState<Item, Failure> {
  /** Clears the items and opens the stream again. Resolves when it ends, and never rejects. */
  start(...args: Args): Promise<void>
  /** Closes the stream and keeps the items. */
  stop(): void
}

export interface QueryStreamOptions<Item, Reconnect extends boolean>
  extends StreamOptions<Item, Reconnect> {
  /**
   * Set to `false` to keep the stream closed until `start()` is called.
   * @default true
   */
  enabled?: boolean | undefined
}

/**
 * The base of each React hook library's `QueryStreamHook`. `Skippable` is the input plus the values
 * that skip a query in that library.
 */
export type BaseQueryStreamHook<Input, Skippable, Item, Failure, Reconnect extends boolean> = (
  ...args: Arguments<Input, QueryStreamOptions<Item, Reconnect>, Skippable>
) => StreamResult<Item, Failure, []>

/**
 * A hook that streams the response of a mutation. The stream opens on `start(input)` and closes on
 * unmount.
 *
 * @example
 * ```ts
 * const { items, start, stop } = useChatStream()
 * const send = (name: string) => start({ body: { name } })
 * ```
 */
export type MutationStreamHook<Input, Item, Failure, Reconnect extends boolean = false> = (
  options?: StreamOptions<Item, Reconnect>,
) => StreamResult<
  Item,
  Failure,
  Partial<Input> extends Input ? [input?: Sendable<Input>] : [input: Sendable<Input>]
>
