/** What a schema says about itself. None of it changes which values are valid. */
export interface Annotations {
  title?: string
  description?: string
  deprecated?: true
  default?: unknown
  examples?: unknown[]
  readOnly?: true
  writeOnly?: true
}

export interface PlainSchema extends Annotations {
  kind: 'unknown' | 'never' | 'null' | 'boolean' | 'binary'
}

export interface StringSchema extends Annotations {
  kind: 'string'
  format?: string
  pattern?: string
  minLength?: number
  maxLength?: number
  /** The schema of the JSON that the string holds. */
  content?: Schema
}

export interface NumberSchema extends Annotations {
  kind: 'number'
  integer?: true
  format?: string
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number
}

export interface EnumSchema extends Annotations {
  kind: 'enum'
  /** Any JSON values but null, which is a member of a union around this. */
  values: unknown[]
  /** The spec's name for each value, where it gives them. */
  labels?: string[]
}

export interface ArraySchema extends Annotations {
  kind: 'array'
  /** The first items, each with a schema of its own. */
  prefix?: Schema[]
  /** The items after the prefix. */
  items: Schema
  minItems?: number
  maxItems?: number
  uniqueItems?: true
}

export interface Property {
  name: string
  required: boolean
  schema: Schema
}

export interface ObjectSchema extends Annotations {
  kind: 'object'
  properties: Property[]
  patterns?: { pattern: string; schema: Schema }[]
  /** For keys that nothing else covers. Absent when the spec is silent about them. */
  additional?: Schema
  minProperties?: number
  maxProperties?: number
}

export interface RefSchema extends Annotations {
  kind: 'ref'
  /** The `id` of a named schema. */
  id: string
}

export interface Discriminator {
  property: string
  /** The values that the spec maps to a named schema. */
  mapping: { value: string; id: string }[]
  /** The schema for any other value. */
  fallback?: string
}

export interface UnionSchema extends Annotations {
  kind: 'union'
  members: Schema[]
  /** From `oneOf`: a value should match one member only. */
  exclusive?: true
  discriminator?: Discriminator
}

export interface IntersectionSchema extends Annotations {
  kind: 'intersection'
  members: Schema[]
}

/** The one dialect that every version of JSON Schema, OpenAPI and Swagger is read into. */
export type Schema =
  | PlainSchema
  | StringSchema
  | NumberSchema
  | EnumSchema
  | ArraySchema
  | ObjectSchema
  | RefSchema
  | UnionSchema
  | IntersectionSchema
