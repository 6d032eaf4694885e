import type { ComputedRef, MaybeRefOrGetter, Ref } from 'vue'
import type { Arguments } from '../../http/operation.js'
import type { StreamOptions, StreamState } from '../../streams/store.js'
import type { Sendable } from '../../utils/sendable.js'
import type { IncompleteInput } from '../shared/types.js'

/** An object or array in which each value may be reactive. */
export type ReactiveProperties<Value> = Value extends Blob | FormData | URLSearchParams
  ? never
  : Value extends object
    ? { [Key in keyof Value]: Reactive<Value[Key]> }
    : never

/** A value, a ref or a getter. The same goes for every value nested inside it. */
export type Reactive<Value> =
  Value | Readonly<Ref<Value>> | (() => Value) | ReactiveProperties<Value>

/** A query's reactive input. The query waits while the input or a path parameter is null. */
export type SkippableInput<Input> = Reactive<IncompleteInput<Input> | null>

export interface VueStreamOptions<Item, Reconnect extends boolean = boolean>
  extends StreamOptions<Item, Reconnect> {
  /**
   * Set to `false` to keep the stream closed until `start()` is called.
   * @default true
   */
  enabled?: MaybeRefOrGetter<boolean | undefined>
}

/** The result of a stream hook. The items are component state and are not in the query cache. */
export interface StreamResult<Item, Failure, Args extends unknown[]> {
  /** The items received since the stream last started. */
  items: ComputedRef<Item[]>
  /**
   * The state of the stream. It is `'connecting'` until the first item arrives, `'done'` when the
   * server ends the stream, and `'stopped'` when the app does.
   */
  status: ComputedRef<StreamState<Item, Failure>['status']>
  /** The error that ended the stream, or null. */
  error: ComputedRef<Failure | null>
  /** Clears the items and opens the stream again. Resolves when it ends, and never rejects. */
  start(...args: Args): Promise<void>
  /** Closes the stream and keeps the items. */
  stop(): void
}

/**
 * A hook that streams the response of a query. The stream opens on mount, opens again when the
 * input changes, and closes on unmount.
 *
 * @example
 * ```ts
 * const { items, status } = useWatchPetStream({ path: { id: 7 } }, { maxItems: 100 })
 * ```
 */
export type QueryStreamHook<Input, Item, Failure, Reconnect extends boolean = false> = (
  ...args: Arguments<Input, VueStreamOptions<Item, Reconnect>, SkippableInput<Input>>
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
  Partial<Input> extends Input
    ? [input?: Reactive<Sendable<Input>>]
    : [input: Reactive<Sendable<Input>>]
>
