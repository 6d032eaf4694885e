import { isEqual } from '../utils/values.js'
import { generateFromPattern } from './pattern.js'
import { Random } from './random.js'
import { generateNumber, generateString } from './scalars.js'
import {
  isValid,
  listPropertySchemas,
  type MockSchema,
  resolveShape,
  type Shape,
} from './schema.js'

/** Copies a value of the spec. Jest's jsdom and React Native have no `structuredClone`. */
const cloneJson = (value: unknown): unknown =>
  typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value

/** The position of the value that is being generated. */
interface Position {
  /** The name of the property that the value is for. */
  name: string
  /** How many objects enclose the value. */
  depth: number
  /** The named schemas that enclose the value. */
  ancestors: MockSchema[]
  /** Whether to use the spec's examples. Only an array's first item does, so that IDs differ. */
  usesExamples: boolean
}

/** The parts of some schemas, once references and intersections are expanded. */
interface SchemaParts {
  shapes: Set<Shape>
  unions: Shape[]
  examples: unknown[]
}

/** Means that no valid value was found. The caller omits the value or tries an alternative. */
const NO_VALUE = undefined

/** Beyond this depth or this number of values, only what is required is generated. */
const DETAIL_DEPTH_LIMIT = 3
const DETAIL_VALUE_LIMIT = 600
/** Generation gives up after this many values, since the result would be too large to be useful. */
const MAX_VALUES = 50_000

class ValueGenerator {
  readonly #random: Random
  /** Whether `oneOf` and `additionalProperties` are enforced as JSON Schema defines them. */
  readonly #isStrict: boolean
  #valueCount = 0

  constructor(seed: string | number, isStrict: boolean) {
    this.#isStrict = isStrict
    this.#random = new Random(seed)
  }

  #isMinimal({ depth }: Position): boolean {
    return depth >= DETAIL_DEPTH_LIMIT || (depth > 0 && this.#valueCount > DETAIL_VALUE_LIMIT)
  }

  /** Generates a value that is valid for all the schemas, and for the shapes already expanded. */
  generate(schemas: MockSchema[], parent: Position, expanded: Shape[] = []): unknown {
    if (++this.#valueCount > MAX_VALUES) return NO_VALUE
    const position = { ...parent, ancestors: [...parent.ancestors] }
    const parts: SchemaParts = { shapes: new Set(expanded), unions: [], examples: [] }
    for (const schema of new Set(schemas)) {
      if (!this.#expand(schema, parent, position, parts)) return NO_VALUE
    }
    const { shapes, unions, examples } = parts

    const isAcceptable = (value: unknown) =>
      value !== NO_VALUE &&
      [...shapes, ...unions].every((shape) => isValid(shape, value, this.#isStrict))
    const findExample = () => examples.find((value) => value !== null && isAcceptable(value))
    const example = position.usesExamples ? findExample() : undefined
    if (example !== undefined) return cloneJson(example)

    const [union, ...otherUnions] = unions
    if (!union) {
      const value = this.#generateByKind([...shapes], position)
      // A format's module may be able to read nothing but the example.
      return value === NO_VALUE && [...shapes].some(({ reader }) => reader) ? findExample() : value
    }
    const isOnlyConstraint = shapes.size + otherUnions.length === 0
    const { members = [], exclusive } = union
    for (const member of this.#sortMembers(members, position)) {
      const value = this.generate([member, ...otherUnions], position, [...shapes])
      const isUsable = isOnlyConstraint ? value !== NO_VALUE : isAcceptable(value)
      if (!isUsable) continue
      const alsoMatches = (other: MockSchema) => other !== member && isValid(other, value)
      if (!exclusive || !this.#isStrict || !members.some(alsoMatches)) return value
    }
    return NO_VALUE
  }

  /** Adds a schema's parts to `parts`. Returns false when the schema recurses too deeply. */
  #expand(schema: MockSchema, parent: Position, position: Position, parts: SchemaParts): boolean {
    if (typeof schema === 'function') {
      if (parent.ancestors.filter((ancestor) => ancestor === schema).length > 1) return false
      if (!position.ancestors.includes(schema, parent.ancestors.length)) {
        position.ancestors.push(schema)
      }
    }
    const shape = resolveShape(schema)
    parts.examples.push(...(shape.examples ?? []))
    if (shape.kind === 'intersection') {
      return (shape.members ?? []).every((member) => this.#expand(member, parent, position, parts))
    }
    if (shape.kind === 'union') parts.unions.push(shape)
    else if (shape.kind !== 'unknown') parts.shapes.add(shape)
    return true
  }

  /**
   * Orders a union's members by preference. Near the top, any new value is better than null.
   * Further down, null is better than a large value, because it ends the nesting.
   */
  #sortMembers(members: MockSchema[], position: Position): MockSchema[] {
    const getCost = (member: MockSchema): number => {
      const { kind } = resolveShape(member)
      if (kind === 'null') return 2
      if (position.ancestors.includes(member)) return 4
      const isLarge = ['object', 'array', 'union', 'intersection'].includes(kind)
      return isLarge && this.#isMinimal(position) ? 3 : 1
    }
    return this.#random.shuffle(members).sort((a, b) => getCost(a) - getCost(b))
  }

  /** Generates a value for shapes that include no union or intersection. */
  #generateByKind(shapes: Shape[], position: Position): unknown {
    const random = this.#random
    const isValidForAll = (value: unknown) => shapes.every((shape) => isValid(shape, value))
    const enumValues = (
      shapes.find(({ kind }) => kind === 'enum') ?? shapes.find(({ values }) => values)
    )?.values
    if (enumValues) return cloneJson(random.shuffle(enumValues).find(isValidForAll))
    const kind = shapes[0]?.kind ?? 'string'
    if (shapes.some((shape) => shape.kind !== kind)) return NO_VALUE
    if (kind === 'object') return this.#generateObject(shapes, position)
    if (kind === 'array') return this.#generateArray(shapes, position)
    if (kind === 'null') return null
    if (kind === 'boolean') return random.next() < 0.5
    if (kind === 'binary') {
      return new Blob([generateString([], 'text', random)], { type: 'text/plain' })
    }
    const generateScalar = kind === 'number' ? generateNumber : generateString
    const value = generateScalar(shapes, position.name, random)
    return isValidForAll(value) ? value : NO_VALUE
  }

  #generateArray(shapes: Shape[], position: Position): unknown {
    const minCount = Math.max(...shapes.map(({ minItems = 0 }) => minItems))
    const usualCount = Math.max(
      this.#isMinimal(position) ? 0 : this.#random.between(2, 3),
      ...shapes.map(({ prefix = [] }) => prefix.length),
    )
    const targetCount = Math.min(
      Math.max(minCount, usualCount),
      ...shapes.map(({ maxItems = Infinity }) => maxItems),
    )
    const isUnique = shapes.some(({ uniqueItems }) => uniqueItems)
    const name = position.name.replace(/s$/, '')
    const items: unknown[] = []
    for (let duplicates = 0; items.length < targetCount && duplicates < 10 * minCount + 3; ) {
      const schemas = shapes.flatMap((shape) => shape.prefix?.[items.length] ?? shape.items ?? [])
      const item = this.generate(schemas, {
        ...position,
        name,
        usesExamples: position.usesExamples && items.length === 0,
      })
      if (item === NO_VALUE) break
      // Avoid duplicates even where they are allowed, because they look odd.
      const isDuplicate =
        (isUnique || items.length >= minCount) && items.some((other) => isEqual(item, other))
      if (isDuplicate) duplicates++
      else items.push(item)
    }
    return items.length >= minCount ? items : NO_VALUE
  }

  #generateObject(shapes: Shape[], position: Position): unknown {
    const required = new Set(shapes.flatMap((shape) => shape.required ?? []))
    const declared = new Set(shapes.flatMap(({ properties = {} }) => Object.keys(properties)))
    const minCount = Math.max(...shapes.map(({ minProperties = 0 }) => minProperties))
    const maxCount = Math.min(...shapes.map(({ maxProperties = Infinity }) => maxProperties))
    const generated = new Map<string, unknown>()
    const addProperty = (name: string): boolean => {
      // In an intersection, one member's `additionalProperties` is rarely meant for a property that
      // another member declares.
      const applicable = shapes.filter(
        ({ properties = {} }) =>
          this.#isStrict || !declared.has(name) || Object.hasOwn(properties, name),
      )
      const value = this.generate(
        applicable.flatMap((shape) => listPropertySchemas(shape, name)),
        { ...position, name, depth: position.depth + 1 },
      )
      if (value !== NO_VALUE) generated.set(name, value)
      return value !== NO_VALUE
    }

    if (required.size > maxCount || ![...required].every(addProperty)) return NO_VALUE
    for (const name of declared) {
      const isWanted =
        generated.size < minCount || (generated.size < maxCount && !this.#isMinimal(position))
      if (isWanted && !required.has(name)) addProperty(name)
    }
    const isMap =
      declared.size === 0 && shapes.some(({ additional, patterns }) => additional ?? patterns)
    const targetCount = Math.min(
      maxCount,
      Math.max(minCount, isMap && !this.#isMinimal(position) ? 2 : 0),
    )
    const [pattern] = shapes.flatMap(({ patterns = [] }) => patterns)[0] ?? []
    for (let tries = 0; generated.size < targetCount && tries < 3 * targetCount; tries++) {
      const suffix = tries < 2 ? '' : tries
      addProperty(
        pattern
          ? generateFromPattern(pattern, this.#random, 4)
          : generateString([], '', this.#random) + suffix,
      )
    }
    const names = new Set([...declared, ...generated.keys()].filter((name) => generated.has(name)))
    return generated.size >= minCount
      ? Object.fromEntries([...names].map((name) => [name, generated.get(name)]))
      : NO_VALUE
  }
}

/** Generates a value that is valid for all the schemas. Returns undefined if none is found. */
export function generateValue(
  schemas: MockSchema[],
  seed: string | number,
  usesExamples = true,
): unknown {
  const position = { name: '', depth: 0, ancestors: [], usesExamples }
  const value = new ValueGenerator(seed, true).generate(schemas, position)
  // A spec is often stricter than its author meant, and the app still needs something to show.
  return value === NO_VALUE ? new ValueGenerator(seed, false).generate(schemas, position) : value
}
