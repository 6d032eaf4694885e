import type { ComputedRef, MaybeRefOrGetter, Ref } from 'vue'
import type { Arguments } from '../../http/operation.js'
import type { StreamOptions, StreamState } from '../../streams/store.js'
import type { Unready } from '../shared/types.js'

type Inside<Value> = Value extends Blob | FormData | URLSearchParams
  ? never
  : Value extends object
    ? { [Key in keyof Value]: Reactive<Value[Key]> }
    : never

/** A value, a ref or a getter, and the same again for each value inside it. */
export type Reactive<Value> = Value | Readonly<Ref<Value>> | (() => Value) | Inside<Value>

/** Null holds the query back, as the whole input or as a path value. */
export type Waiting<Input> = Reactive<Unready<Input> | null>

export interface VueStreamOptions<Item> extends StreamOptions<Item> {
  /** With `false`, the stream waits for `start()`. */
  enabled?: MaybeRefOrGetter<boolean | undefined>
}

export interface StreamResult<Item, Failure, Args extends unknown[]> {
  items: ComputedRef<Item[]>
  status: ComputedRef<StreamState<Item, Failure>['status']>
  error: ComputedRef<Failure | null>
  /** Opens the stream anew, with no items. It resolves at the end, and never rejects. */
  start(...args: Args): Promise<void>
  stop(): void
}

export type QueryStreamHook<Input, Item, Failure> = (
  ...args: Arguments<Input, VueStreamOptions<Item>, Waiting<Input>>
) => StreamResult<Item, Failure, []>

export type MutationStreamHook<Input, Item, Failure> = (
  options?: StreamOptions<Item>,
) => StreamResult<
  Item,
  Failure,
  Partial<Input> extends Input ? [input?: Reactive<Input>] : [input: Reactive<Input>]
>
