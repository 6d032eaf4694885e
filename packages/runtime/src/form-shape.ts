// The table that the generator writes for each body, and that a form is read by.

/** How to read a field. A file is taken as it is, like text. */
export type Shape = 'text' | 'number' | 'boolean' | 'date-time' | ListShape | ObjectShape

export interface ListShape {
  items: Shape
}

export interface ObjectShape {
  /** Those that are not plain text, or whose names look nested. */
  fields?: Record<string, Shape>
  /** For the fields that the schema does not name. */
  other?: Shape
  /** What stands for each required field when it is empty. */
  blank?: Record<string, unknown>
}
