import { isDistinct, isEqual } from '../utils/equal.js'
import type { Values } from '../utils/values.js'
import { own } from '../utils/values.js'
import { FORMATS } from './formats.js'

/** The generator's schema dialect. A named schema is a function, so that it may refer to itself. */
export type MockSchema = Shape | (() => MockSchema)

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
  pattern?: RegExp
  minLength?: number
  maxLength?: number
  integer?: true
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number
  values?: unknown[]
  prefix?: MockSchema[]
  items?: MockSchema
  minItems?: number
  maxItems?: number
  uniqueItems?: true
  properties?: Record<string, MockSchema>
  required?: string[]
  patterns?: [RegExp, MockSchema][]
  additional?: MockSchema
  minProperties?: number
  maxProperties?: number
  members?: MockSchema[]
  exclusive?: true
}

const built = /*#__PURE__*/ new WeakMap<object, Shape>()

export function shapeOf(blueprint: MockSchema): Shape {
  if (typeof blueprint !== 'function') return blueprint
  const shape = built.get(blueprint) ?? shapeOf(blueprint())
  built.set(blueprint, shape)
  return shape
}

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob)

/** All that an object's schema asks of the value under a key. */
export function blueprintsAt(
  { properties, patterns = [], additional }: Shape,
  key: string,
): MockSchema[] {
  const declared = own(properties, key)
  const found = [
    ...(declared ? [declared] : []),
    ...patterns.filter(([pattern]) => pattern.test(key)).map(([, blueprint]) => blueprint),
  ]
  return found.length === 0 && additional ? [additional] : found
}

const isWithin = (size: number, minimum = -Infinity, maximum = Infinity): boolean =>
  size >= minimum && size <= maximum

function isValidNumber(value: number, shape: Shape): boolean {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = shape
  const steps = multipleOf ? value / multipleOf : 0
  return (
    isWithin(value, shape.minimum, shape.maximum) &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    (!shape.integer || Number.isSafeInteger(value)) &&
    Math.abs(steps - Math.round(steps)) < 1e-9
  )
}

function isValidList(items: unknown[], shape: Shape, isStrict: boolean): boolean {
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
      blueprintsAt(shape, key).every((blueprint) => isValid(blueprint, value[key], isStrict)),
    )
  )
}

/** Errs towards no: it decides whether an example or a posted value may stand in a mock. */
export function isValid(blueprint: MockSchema, value: unknown, isStrict = false): boolean {
  const shape = shapeOf(blueprint)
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
      return typeof value === 'number' && isValidNumber(value, shape)
    case 'string':
      return (
        typeof value === 'string' &&
        [value.length, [...value].length].every((length) =>
          isWithin(length, shape.minLength, shape.maxLength),
        ) &&
        (shape.pattern?.test(value) ?? true) &&
        (own(FORMATS, shape.format ?? '')?.(value) ?? true)
      )
    case 'array':
      return Array.isArray(value) && isValidList(value, shape, isStrict)
    case 'object':
      return isObject(value) && isValidObject(value, shape, isStrict)
    case 'union': {
      const fits = (member: MockSchema) => isValid(member, value, isStrict)
      return isStrict && shape.exclusive
        ? shape.members?.filter(fits).length === 1
        : !!shape.members?.some(fits)
    }
    case 'intersection':
      return !!shape.members?.every((member) => isValid(member, value, isStrict))
  }
}
