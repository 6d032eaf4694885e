import { isEqual } from '../utils/equal.js'
import type { Values } from '../utils/values.js'
import { textFor } from './pattern.js'
import { Random } from './random.js'
import { mockNumber, mockString } from './scalars.js'
import { blueprintsAt, isObject, isValid, type MockSchema, type Shape, shapeOf } from './schema.js'

/** Where a value is being made. */
interface Place {
  /** The field that it is for. */
  name: string
  /** How many objects it is inside. */
  depth: number
  /** The named schemas that it is inside. */
  trail: MockSchema[]
  /** Only a list's first item is the spec's example, or all would have one id. */
  takesExamples: boolean
}

/** Stands for "no value fits here", upon which the caller leaves it out or tries another way. */
const NONE = undefined

/** Past either of these, only what is required is made. */
const FULL_DEPTH = 3
const FULL_VALUES = 600
/** A schema that needs more than this has no value worth showing. */
const MAX_VALUES = 50_000

class Maker {
  readonly #random: Random
  /** Whether `oneOf` and `additionalProperties` are taken at their word. */
  readonly #isStrict: boolean
  #made = 0

  constructor(seed: string | number, isStrict: boolean) {
    this.#isStrict = isStrict
    this.#random = new Random(seed)
  }

  #isSparing({ depth }: Place): boolean {
    return depth >= FULL_DEPTH || (depth > 0 && this.#made > FULL_VALUES)
  }

  /** A value that fits all the blueprints. `chosen` are those that are already taken apart. */
  make(blueprints: MockSchema[], outer: Place, chosen: Shape[] = []): unknown {
    if (++this.#made > MAX_VALUES) return NONE
    const shapes = new Set(chosen)
    const choices: Shape[] = []
    const place = { ...outer, trail: [...outer.trail] }
    const examples: unknown[] = []
    for (const blueprint of new Set(blueprints).values())
      if (!this.#open(blueprint, outer, place, shapes, choices, examples)) return NONE

    const fits = (value: unknown) =>
      value !== NONE &&
      [...shapes, ...choices].every((shape) => isValid(shape, value, this.#isStrict))
    const example = place.takesExamples
      ? examples.find((value) => value !== null && fits(value))
      : undefined
    if (example !== undefined) return structuredClone(example)

    const [choice, ...others] = choices
    if (!choice) return this.#plain([...shapes], place)
    const isAlone = shapes.size + others.length === 0
    const { members = [], exclusive } = choice
    for (const member of this.#inOrder(members, place)) {
      const value = this.make([member, ...others], place, [...shapes])
      if (isAlone ? value === NONE : !fits(value)) continue
      const isRival = (other: MockSchema) => other !== member && isValid(other, value)
      if (!exclusive || !this.#isStrict || !members.some(isRival)) return value
    }
    return NONE
  }

  /** Sorts a blueprint's parts into plain shapes and choices. False where recursion has to end. */
  #open(
    blueprint: MockSchema,
    outer: Place,
    place: Place,
    shapes: Set<Shape>,
    choices: Shape[],
    examples: unknown[],
  ): boolean {
    if (typeof blueprint === 'function') {
      if (outer.trail.filter((above) => above === blueprint).length > 1) return false
      if (place.trail.indexOf(blueprint, outer.trail.length) < 0) place.trail.push(blueprint)
    }
    const shape = shapeOf(blueprint)
    examples.push(...(shape.examples ?? []))
    if (shape.kind === 'union') choices.push(shape)
    else if (shape.kind === 'intersection')
      return (shape.members ?? []).every((member) =>
        this.#open(member, outer, place, shapes, choices, examples),
      )
    else if (shape.kind !== 'unknown') shapes.add(shape)
    return true
  }

  /** Null is the last resort near the top, and the quickest way out further down. */
  #inOrder(members: MockSchema[], place: Place): MockSchema[] {
    const cost = (member: MockSchema): number => {
      const { kind } = shapeOf(member)
      if (kind === 'null') return 2
      const isLarge = ['object', 'array', 'union', 'intersection'].includes(kind)
      return place.trail.includes(member) ? 4 : isLarge && this.#isSparing(place) ? 3 : 1
    }
    return this.#random.shuffled(members).sort((a, b) => cost(a) - cost(b))
  }

  #plain(shapes: Shape[], place: Place): unknown {
    const random = this.#random
    const listed = shapes.find(({ kind }) => kind === 'enum')?.values
    if (listed)
      return structuredClone(
        random.shuffled(listed).find((value) => shapes.every((shape) => isValid(shape, value))),
      )
    const kind = shapes[0]?.kind ?? 'string'
    if (shapes.some((shape) => shape.kind !== kind)) return NONE
    if (kind === 'object') return this.#object(shapes, place)
    if (kind === 'array') return this.#list(shapes, place)
    if (kind === 'null') return null
    if (kind === 'boolean') return random.next() < 0.5
    if (kind === 'binary') return new Blob([mockString([], 'text', random)], { type: 'text/plain' })
    const value = (kind === 'number' ? mockNumber : mockString)(shapes, place.name, random)
    return shapes.every((shape) => isValid(shape, value)) ? value : NONE
  }

  #list(shapes: Shape[], place: Place): unknown {
    const fewest = Math.max(...shapes.map(({ minItems = 0 }) => minItems))
    const usual = Math.max(
      this.#isSparing(place) ? 0 : this.#random.between(2, 3),
      ...shapes.map(({ prefix = [] }) => prefix.length),
    )
    const wanted = Math.min(
      Math.max(fewest, usual),
      ...shapes.map(({ maxItems = Infinity }) => maxItems),
    )
    const isUnique = shapes.some(({ uniqueItems }) => uniqueItems)
    const name = place.name.replace(/s$/, '')
    const items: unknown[] = []
    for (let misses = 0; items.length < wanted && misses < 10 * fewest + 3; ) {
      const blueprints = shapes.flatMap(
        (shape) => shape.prefix?.[items.length] ?? shape.items ?? [],
      )
      const item = this.make(blueprints, {
        ...place,
        name,
        takesExamples: place.takesExamples && items.length === 0,
      })
      if (item === NONE) break
      // A repeat looks odd even where it is allowed.
      const isRepeat =
        (isUnique || items.length >= fewest) && items.some((other) => isEqual(item, other))
      if (isRepeat) misses++
      else items.push(item)
    }
    return items.length >= fewest ? items : NONE
  }

  #object(shapes: Shape[], place: Place): unknown {
    const required = new Set(shapes.flatMap((shape) => shape.required ?? []))
    const declared = new Set(shapes.flatMap(({ properties = {} }) => Object.keys(properties)))
    const fewest = Math.max(...shapes.map(({ minProperties = 0 }) => minProperties))
    const most = Math.min(...shapes.map(({ maxProperties = Infinity }) => maxProperties))
    const members = new Map<string, unknown>()
    const add = (name: string): boolean => {
      // One part's `additionalProperties` is seldom meant for what another part declares.
      const knowing = shapes.filter(
        ({ properties = {} }) =>
          this.#isStrict || !declared.has(name) || Object.hasOwn(properties, name),
      )
      const value = this.make(
        knowing.flatMap((shape) => blueprintsAt(shape, name)),
        { ...place, name, depth: place.depth + 1 },
      )
      if (value !== NONE) members.set(name, value)
      return value !== NONE
    }

    if (required.size > most || ![...required].every(add)) return NONE
    for (const name of declared) {
      const isWanted = members.size < fewest || (members.size < most && !this.#isSparing(place))
      if (isWanted && !required.has(name)) add(name)
    }
    const isMap =
      declared.size === 0 && shapes.some(({ additional, patterns }) => additional ?? patterns)
    const wanted = Math.min(most, Math.max(fewest, isMap && !this.#isSparing(place) ? 2 : 0))
    const [pattern] = shapes.flatMap(({ patterns = [] }) => patterns)[0] ?? []
    for (let tries = 0; members.size < wanted && tries < 3 * wanted; tries++) {
      add(
        pattern
          ? textFor(pattern, this.#random, 4)
          : `${mockString([], '', this.#random)}${tries < 2 ? '' : tries}`,
      )
    }
    const names = new Set([...declared, ...members.keys()].filter((name) => members.has(name)))
    return members.size >= fewest
      ? Object.fromEntries([...names].map((name) => [name, members.get(name)]))
      : NONE
  }
}

/** Undefined when the schema has no value, or none that can be found. */
export function mockValue(
  blueprints: MockSchema[],
  seed: string | number,
  takesExamples = true,
): unknown {
  const place = { name: '', depth: 0, trail: [], takesExamples }
  const value = new Maker(seed, true).make(blueprints, place)
  // Where the spec asks more than it means, an app still needs something to show.
  return value === NONE ? new Maker(seed, false).make(blueprints, place) : value
}

/** Any of a value's members, at any depth. A list is given whole. */
export type Overrides<Value> = Value extends readonly unknown[] | Blob
  ? Value
  : Value extends object
    ? { [Key in keyof Value]?: Overrides<Value[Key]> }
    : Value

/** The same seed gives the same value. */
export type Mock<Value> = (
  overrides?: Overrides<Value>,
  options?: { seed?: string | number | undefined },
) => Value

export function merged(value: unknown, overrides: unknown): unknown {
  if (!isObject(value) || !isObject(overrides)) return overrides
  const members = Object.entries(overrides).map(([key, member]) => [
    key,
    merged(Object.hasOwn(value, key) ? value[key] : undefined, member),
  ])
  return { ...value, ...Object.fromEntries(members) }
}

/** Asks for the scalars among the overrides, so that they choose the member of a union. */
export function having(overrides: Values): Shape {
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

export const createMock =
  (blueprint: MockSchema): Mock<unknown> =>
  (overrides, { seed = 0 } = {}) => {
    const isChoice = isObject(overrides) && shapeOf(blueprint).kind !== 'object'
    const value =
      (isChoice ? mockValue([blueprint, having(overrides)], seed) : NONE) ??
      mockValue([blueprint], seed)
    if (overrides !== undefined) return merged(value, overrides)
    if (value === NONE)
      throw new Error('No value was found that fits this schema. Give one as the overrides.')
    return value
  }
