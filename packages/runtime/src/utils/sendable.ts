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
export type SendableValue<Value> = Value extends Blob | FormData | URLSearchParams | Date
  ? Value
  : Value extends (infer Item)[]
    ? keyof Value & '0' extends never
      ? SendableValue<Item>[]
      : { [Index in keyof Value]: SendableItem<Value[Index]> }
    : Value extends object
      ? SendableProperties<Value>
      : Value

/** A file on the device, as React Native names it. Other platforms need a `Blob` or a `File`. */
export interface UriFile {
  /** Where the file is, such as `file:///…` or `content://…`. */
  uri: string
  /** The file name to send. By default it is the last segment of `uri`. */
  name?: string | null | undefined
  /**
   * The media type, such as `image/jpeg`.
   * @default 'application/octet-stream'
   */
  type?: string | null | undefined
}

/** Adds `UriFile` to a file. */
export type SendableFile<Value> = Value extends Blob ? Value | UriFile : Value

/** Adds `UriFile` to a field that is a file or a list of files. */
export type SendableField<Field> = Field extends unknown[]
  ? { [Index in keyof Field]: SendableFile<Field[Index]> }
  : SendableFile<Field>

/** Adds `UriFile` to a body that is a file, and to the fields of a multipart body. */
export type SendableBody<Body> = Body extends Blob | FormData | URLSearchParams
  ? SendableFile<Body>
  : { [Name in keyof Body]: SendableField<Body[Name]> }

/** An input whose body also takes a `UriFile` for each file. */
export type WithUriFiles<Input> = {
  [Part in keyof Input]: Part extends 'body' ? SendableBody<Input[Part]> : Input[Part]
}

/** `Then` if the input's body is a file or a multipart form, or else `Else`. */
export type IfUpload<Input, Then, Else> = [
  Extract<Input[keyof Input & 'body'], Blob | FormData>,
] extends [never]
  ? Else
  : Then

/** `Widened` if `exactOptionalPropertyTypes` makes `Input` refuse an `undefined`, or else `Same`. */
export type IfRefusesUndefined<Input, Widened, Same> = { key: undefined } extends { key?: string }
  ? Same
  : [SendableValue<Input>] extends [Input]
    ? Same
    : Widened

/** `Widened` if a call accepts more than `Input` itself, or else `Same`. */
export type IfWidened<Input, Widened, Same = unknown> = IfUpload<
  Input,
  Widened,
  IfRefusesUndefined<Input, Widened, Same>
>

/** An input whose optional properties also take `undefined`. */
export type WithUndefined<Input> = IfRefusesUndefined<Input, Input | SendableValue<Input>, Input>

/**
 * An operation's input as a call accepts it: an optional property may be `undefined` at any depth,
 * even with `exactOptionalPropertyTypes`, and a file may be React Native's `{ uri, name, type }`.
 */
export type Sendable<Input> =
  WithUndefined<Input> | IfUpload<Input, WithUndefined<WithUriFiles<Input>>, never>
