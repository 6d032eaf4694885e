// With `exactOptionalPropertyTypes`, `{ label?: string }` refuses `label: undefined`, although a
// request only leaves it out. The named types stay exact, since responses use them too, and only
// the parameters that take an input are widened.

/** Adds `undefined` to each optional property of an object. The values of a map stay as they are. */
export type SendableProperties<Value> = {
  [Key in keyof Value]: string extends Key
    ? SendableValue<Value[Key]>
    : Record<never, never> extends Pick<Value, Key>
      ? SendableValue<Value[Key]> | ([Value[Key]] extends [undefined] ? never : undefined)
      : SendableValue<Value[Key]>
}

/** Widens an item of a tuple. A nested array is skipped, since a tuple may contain itself. */
export type SendableItem<Item> = Item extends unknown[] ? Item : SendableValue<Item>

/** A value whose optional properties also take `undefined`, at any depth. */
export type SendableValue<Value> = Value extends Blob | FormData | URLSearchParams
  ? Value
  : Value extends (infer Item)[]
    ? keyof Value & '0' extends never
      ? SendableValue<Item>[]
      : { [Index in keyof Value]: SendableItem<Value[Index]> }
    : Value extends object
      ? SendableProperties<Value>
      : Value

/** `Widened` if `exactOptionalPropertyTypes` makes `Input` refuse an `undefined`, or else `Same`. */
export type IfExactOptional<Input, Widened, Same = unknown> = { key: undefined } extends {
  key?: string
}
  ? Same
  : [SendableValue<Input>] extends [Input]
    ? Same
    : Widened

/**
 * An operation's input as a call accepts it: an optional property may be `undefined` at any depth,
 * even with `exactOptionalPropertyTypes`. Without that setting, this is `Input` itself.
 */
export type Sendable<Input> = IfExactOptional<Input, Input | SendableValue<Input>, Input>
