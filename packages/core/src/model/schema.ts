/** Metadata that any schema can have. It does not change which values are valid. */
export interface Annotations {
  /** The schema's `title` in the spec. */
  title?: string
  /** The schema's `description` in the spec. */
  description?: string
  /** Set if the spec marks the schema as deprecated. */
  deprecated?: true
  /** The schema's `default` value in the spec. */
  default?: unknown
  /** Sample values, from the spec's `examples` or `example`. */
  examples?: unknown[]
  /** Set if the value appears only in responses. */
  readOnly?: true
  /** Set if the value appears only in requests. */
  writeOnly?: true
}

/** A schema that its `kind` describes completely. */
export interface PlainSchema extends Annotations {
  /** `unknown` allows any value, `never` allows none, and `binary` is a file or raw bytes. */
  kind: 'unknown' | 'never' | 'null' | 'boolean' | 'binary'
}

/** The members of an enum that allows other values too: a flag enum or an open one. */
export type Flags = Pick<EnumSchema, 'values' | 'labels' | 'descriptions'>

/** What the `convert` option makes of a string or a number in the app. */
export interface Conversion {
  /** The value's type in the app, or the type that `module` is given. */
  to: 'Date' | 'bigint' | 'string' | 'number'
  /** The module that decodes and encodes the value, relative to the generated folder. */
  module?: string
  /** Set for a number that the server may also write as a string of its digits. */
  isAlsoString?: true
}

/** A schema for a string. */
export interface StringSchema extends Annotations {
  /** The value is a string. */
  kind: 'string'
  /** The spec's `format`, such as `date-time` or `uuid`. */
  format?: string
  /** The source of a regular expression that the string must match. */
  pattern?: string
  /** The minimum number of characters. */
  minLength?: number
  /** The maximum number of characters. */
  maxLength?: number
  /** The schema of the JSON that is encoded in the string, from the spec's `contentSchema`. */
  content?: Schema
  /** For a flag enum, the names that a value joins with commas, as in `'Read, Write'`. */
  flags?: Flags
  /** The values that `x-extensible-enum` lists. Any other string is valid too. */
  known?: Flags
  /** Set if the spec has no `type` here, and a keyword such as `format` implies this one. */
  implied?: true
  /** Set if the app sees another type than the wire has. */
  convert?: Conversion
}

/** A schema for a number or an integer. */
export interface NumberSchema extends Annotations {
  /** The value is a number. */
  kind: 'number'
  /** Set if the number must be an integer. */
  integer?: true
  /** The spec's `format`, such as `int64` or `float`. */
  format?: string
  /** The value must be greater than or equal to this number. */
  minimum?: number
  /** The value must be less than or equal to this number. */
  maximum?: number
  /** The value must be greater than this number. */
  exclusiveMinimum?: number
  /** The value must be less than this number. */
  exclusiveMaximum?: number
  /** The value must be a multiple of this number. */
  multipleOf?: number
  /** For a flag enum, the numbers that a value combines with a bitwise OR. */
  flags?: Flags
  /** The values that `x-extensible-enum` lists. Any other number is valid too. */
  known?: Flags
  /** Set if the spec has no `type` here, and a keyword such as `format` implies this one. */
  implied?: true
  /** Set if the app sees another type than the wire has. */
  convert?: Conversion
}

/** A schema for a fixed set of values, from the spec's `enum` or `const`. */
export interface EnumSchema extends Annotations {
  /** The value is one of `values`. */
  kind: 'enum'
  /** The allowed JSON values, except null. A nullable enum is a union of this schema and `null`. */
  values: unknown[]
  /** A name for each value, if the spec has an extension such as `x-enum-varnames`. */
  labels?: string[]
  /** A description of each value, from an extension such as `x-enum-descriptions`. It may be `''`. */
  descriptions?: string[]
}

/** A schema for an array or a tuple. */
export interface ArraySchema extends Annotations {
  /** The value is an array. */
  kind: 'array'
  /** For a tuple, the schemas of the leading items, in order. */
  prefix?: Schema[]
  /** The schema of every item that `prefix` does not cover. */
  items: Schema
  /** The minimum number of items. */
  minItems?: number
  /** The maximum number of items. */
  maxItems?: number
  /** Set if no two items may be equal. */
  uniqueItems?: true
}

/** A named property of an object schema. */
export interface Property {
  /** The property's key. */
  name: string
  /** The key in the app's types and data, if `convert.camelCase` makes it another. */
  appName?: string
  /** Whether the object must have the property. */
  required: boolean
  /** The schema of the property's value. */
  schema: Schema
}

/** A schema for an object or a map. */
export interface ObjectSchema extends Annotations {
  /** The value is an object. */
  kind: 'object'
  /** The declared properties. */
  properties: Property[]
  /** Schemas for the keys that match a pattern, from the spec's `patternProperties`. */
  patterns?: {
    /** The source of a regular expression that is tested against each key. */
    pattern: string
    /** The schema of the values of the matching keys. */
    schema: Schema
  }[]
  /** The schema of the values of all other keys. Absent if the spec says nothing about them. */
  additional?: Schema
  /** The minimum number of properties. */
  minProperties?: number
  /** The maximum number of properties. */
  maxProperties?: number
}

/** A reference to a named schema. */
export interface RefSchema extends Annotations {
  /** The value matches the named schema that `id` refers to. */
  kind: 'ref'
  /** The `id` of an entry in the API's `schemas`. */
  id: string
}

/** Describes the property whose value selects a member of a union. */
export interface Discriminator {
  /** The name of the discriminator property, such as `petType`. */
  property: string
  /** The property values that the spec maps to named schemas. */
  mapping: {
    /** A value of the discriminator property. */
    value: string
    /** The `id` of the named schema that the value selects. */
    id: string
  }[]
  /** The `id` of the named schema for any other value, from the spec's `defaultMapping`. */
  fallback?: string
}

/** A choice of schemas, such as `oneOf` or `anyOf`. A nullable value is a union with `null`. */
export interface UnionSchema extends Annotations {
  /** The value matches at least one of `members`. */
  kind: 'union'
  /** The alternatives. */
  members: Schema[]
  /** Set if a value should match exactly one member, as with `oneOf`. */
  exclusive?: true
  /** The property that selects a member, if the spec declares one. */
  discriminator?: Discriminator
}

/** A combination of schemas, such as an `allOf` whose parts could not be merged into one. */
export interface IntersectionSchema extends Annotations {
  /** The value matches all of `members`. */
  kind: 'intersection'
  /** The schemas that the value must match. */
  members: Schema[]
}

/**
 * Describes a value. Schemas from every version of JSON Schema, OpenAPI and Swagger are converted
 * to this one form. Check `kind` to narrow the type.
 */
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
