import type { Values } from '../utils/values.js'
import { getOwn, isDistinct, isEqual } from '../utils/values.js'
import { FORMAT_VALIDATORS } from './formats.js'

/** A schema as the generator writes it. A named one is a function, so that it can be recursive. */
export type MockSchema = Shape | (() => MockSchema)

/** The part of a format's codec that tells which values the user's module can read. */
export interface FormatReader {
  isWire(value: unknown): boolean
  decode(value: unknown): unknown
  encode(value: unknown): unknown
}

/** A resolved schema. Most keywords mean the same as in JSON Schema. */
export interface Shape {
  kind:
    | 'unknown'
    | 'never'
    | 'null'
    | 'boolean'
    | 'binary'
    | 'string'
    | 'number'
    | 'enum'
    | 'array'
    | 'object'
    | 'union'
    | 'intersection'
  examples?: unknown[]
  format?: string
  /** Set if the user has a module for the format. */
  reader?: FormatReader
  pattern?: RegExp
  minLength?: number
  maxLength?: number
  integer?: true
  /** Set for an int64 that keeps every digit. Beyond 2^53, its value is a bigint. */
  isExact?: true
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number
  /** The values of an enum, or the flags that a number or string may combine. */
  values?: unknown[]
  /** JSON Schema's `prefixItems`. */
  prefix?: MockSchema[]
  items?: MockSchema
  minItems?: number
  maxItems?: number
  uniqueItems?: true
  properties?: Record<string, MockSchema>
  required?: string[]
  /** JSON Schema's `patternProperties`. */
  patterns?: [RegExp, MockSchema][]
  /** JSON Schema's `additionalProperties`. */
  additional?: MockSchema
  minProperties?: number
  maxProperties?: number
  /** The members of a union or an intersection. */
  members?: MockSchema[]
  /** Set for `oneOf`, where a value must match exactly one member. */
  exclusive?: true
}

const resolvedShapes = /*#__PURE__*/ new WeakMap<object, Shape>()

export function resolveShape(schema: MockSchema): Shape {
  if (typeof schema !== 'function') return schema
  const shape = resolvedShapes.get(schema) ?? resolveShape(schema())
  resolvedShapes.set(schema, shape)
  return shape
}

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob)

/** Lists the schemas that an object's property must satisfy. */
export function listPropertySchemas(
  { properties, patterns = [], additional }: Shape,
  key: string,
): MockSchema[] {
  const declared = getOwn(properties, key)
  const found = [
    ...(declared ? [declared] : []),
    ...patterns.filter(([pattern]) => pattern.test(key)).map(([, schema]) => schema),
  ]
  return found.length === 0 && additional ? [additional] : found
}

const isWithin = (size: number | bigint, minimum = -Infinity, maximum = Infinity): boolean =>
  size >= minimum && size <= maximum

function isValidNumber(value: number, shape: Shape): boolean {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = shape
  const steps = multipleOf ? value / multipleOf : 0
  return (
    isWithin(value, shape.minimum, shape.maximum) &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    (!shape.integer || Number.isSafeInteger(value)) &&
    Math.abs(steps - Math.round(steps)) < 1e-9 &&
    (shape.reader?.isWire(value) ?? true)
  )
}

function isValidBigInt(value: bigint, shape: Shape): boolean {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf = 0 } = shape
  return (
    !!shape.isExact &&
    isWithin(value, shape.minimum, shape.maximum) &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    (!multipleOf || !Number.isInteger(multipleOf) || !(value % BigInt(multipleOf)))
  )
}

function isValidArray(items: unknown[], shape: Shape, isStrict: boolean): boolean {
  return (
    isWithin(items.length, shape.minItems, shape.maxItems) &&
    items.every((item, index) =>
      isValid(shape.prefix?.[index] ?? shape.items ?? { kind: 'unknown' }, item, isStrict),
    ) &&
    (!shape.uniqueItems || isDistinct(items))
  )
}

function isValidObject(value: Values, shape: Shape, isStrict: boolean): boolean {
  const keys = Object.keys(value)
  return (
    isWithin(keys.length, shape.minProperties, shape.maxProperties) &&
    (shape.required ?? []).every((key) => keys.includes(key)) &&
    keys.every((key) =>
      listPropertySchemas(shape, key).every((schema) => isValid(schema, value[key], isStrict)),
    )
  )
}

/**
 * Whether an example or a value from the request may be used in a mock. When in doubt, returns
 * false. With `isStrict`, a value that matches several members of a `oneOf` is invalid.
 */
export function isValid(schema: MockSchema, value: unknown, isStrict = false): boolean {
  const shape = resolveShape(schema)
  switch (shape.kind) {
    case 'unknown':
      return true
    case 'never':
      return false
    case 'null':
      return value === null
    case 'boolean':
      return typeof value === 'boolean'
    case 'binary':
      return value instanceof Blob
    case 'enum':
      return !!shape.values?.some((allowed) => isEqual(allowed, value))
    case 'number':
      if (typeof value === 'bigint') return isValidBigInt(value, shape)
      return typeof value === 'number' && isValidNumber(value, shape)
    case 'string':
      return (
        typeof value === 'string' &&
        [value.length, [...value].length].every((length) =>
          isWithin(length, shape.minLength, shape.maxLength),
        ) &&
        (shape.pattern?.test(value) ?? true) &&
        ((shape.reader?.isWire ?? getOwn(FORMAT_VALIDATORS, shape.format ?? ''))?.(value) ?? true)
      )
    case 'array':
      return Array.isArray(value) && isValidArray(value, shape, isStrict)
    case 'object':
      return isObject(value) && isValidObject(value, shape, isStrict)
    case 'union': {
      const matches = (member: MockSchema) => isValid(member, value, isStrict)
      return isStrict && shape.exclusive
        ? shape.members?.filter(matches).length === 1
        : !!shape.members?.some(matches)
    }
    case 'intersection':
      return !!shape.members?.every((member) => isValid(member, value, isStrict))
  }
}
