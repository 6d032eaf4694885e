import { isRecord, type Values } from '../utils/values.js'
import { generateValue } from './generator.js'
import { isObject, type MockSchema, resolveShape, type Shape } from './schema.js'

/** A deep partial of a value. An array, or an object with methods such as a Date, is given whole. */
export type Overrides<Value> = Value extends readonly unknown[] | Blob
  ? Value
  : Value extends object
    ? [Extract<Value[keyof Value], (...args: never) => unknown>] extends [never]
      ? { [Key in keyof Value]?: Overrides<Value[Key]> }
      : Value
    : Value

export interface MockOptions {
  /**
   * The same seed always produces the same value. Pass different seeds to get different values.
   * @default 0
   */
  seed?: string | number | undefined
}

/** The mock factory of one schema, such as `mockPet`. */
export type Mock<Value> =
  /**
   * Generates a value that is valid for the schema. Throws if it finds none and has no overrides.
   *
   * @param overrides Values to use instead of generated ones. Objects are merged at any depth, and
   * arrays are replaced. A discriminator among them selects the member of a union.
   *
   * @example
   * ```ts
   * const rex = mockPet({ name: 'Rex' })
   * const litter = [1, 2, 3].map((seed) => mockPet({}, { seed }))
   * ```
   */
  (overrides?: Overrides<Value>, options?: MockOptions) => Value

/** Merges objects at any depth. Any other override replaces the value. */
export function mergeDeep(value: unknown, overrides: unknown): unknown {
  // An instance of a class, such as a Date, cannot be rebuilt from its properties.
  const isPlain = isObject(value) && Object.getPrototypeOf(value) === Object.prototype
  if (!isPlain || !isObject(overrides) || !isRecord(overrides)) return overrides
  const entries = Object.entries(overrides).map(([key, override]) => [
    key,
    mergeDeep(Object.hasOwn(value, key) ? value[key] : undefined, override),
  ])
  return { ...value, ...Object.fromEntries(entries) }
}

/** Builds a shape that requires the scalar overrides, so that they select a union's member. */
export function toSelectorShape(overrides: Values): Shape {
  const scalars = Object.entries(overrides).filter(([, value]) =>
    /^(string|boolean|number)$/.test(typeof value),
  )
  const properties = scalars.map(([key, value]): [string, Shape] => [
    key,
    { kind: 'enum', values: [value] },
  ])
  return {
    kind: 'object',
    properties: Object.fromEntries(properties),
    required: scalars.map(([key]) => key),
  }
}

/** Converts between the wire values that are generated and the values that the app has. */
export interface MockConverter {
  decode(value: unknown): unknown
  encode(overrides: Values): Values
}

/** Creates a schema's mock factory. */
export const createMock =
  (schema: MockSchema, converter?: MockConverter): Mock<unknown> =>
  (overrides, { seed = 0 } = {}) => {
    const selectsMember = isObject(overrides) && resolveShape(schema).kind !== 'object'
    const selected = selectsMember
      ? generateValue([schema, toSelectorShape(converter?.encode(overrides) ?? overrides)], seed)
      : undefined
    const generated = selected ?? generateValue([schema], seed)
    const value = converter ? converter.decode(generated) : generated
    if (overrides !== undefined) return mergeDeep(value, overrides)
    if (value === undefined) {
      throw new Error(
        'No value was found that is valid for this schema. Pass one as the overrides.',
      )
    }
    return value
  }
