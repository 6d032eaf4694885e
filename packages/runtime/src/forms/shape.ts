// The generator writes a shape for each request body. It says how to convert a form's fields.

/** The type to convert a field to. Files use `'text'`, which leaves a value unchanged. */
export type FormShape = ScalarShape | FieldDecoder | ArrayShape | ObjectShape

export type ScalarShape = 'text' | 'number' | 'boolean' | 'date-time'

/** Reads a field whose type the `convert` option changes. */
export type FieldDecoder = (text: string) => unknown

export interface ArrayShape {
  items: FormShape
}

export interface ObjectShape {
  /** The shapes of the fields that are not plain strings, or whose names look nested. */
  fields?: Record<string, FormShape>
  /** The shape of the fields that the schema does not name. */
  other?: FormShape
  /** The value to send for each required field when it is empty. */
  blank?: Record<string, unknown>
}
