// The table that the generator writes for each body, and that a form is read by.

/** How to read a field. A file is taken as it is, like text. */
export type FormShape = 'text' | 'number' | 'boolean' | 'date-time' | ArrayShape | ObjectShape

export interface ArrayShape {
  items: FormShape
}

export interface ObjectShape {
  /** Those that are not plain text, or whose names look nested. */
  fields?: Record<string, FormShape>
  /** For the fields that the schema does not name. */
  other?: FormShape
  /** What stands for each required field when it is empty. */
  blank?: Record<string, unknown>
}
