import type { Api, Schema } from '@openapi-hooks/core/internal'
import { type Condition, type Difference, type Matches, matchItems } from './change.ts'
import { compareKeywords, createNarrowing, createWidening, type SchemaChange } from './keywords.ts'
import { compareProperty, describeAddition, describeRemoval } from './properties.ts'
import {
  describeAppType,
  getDiscriminators,
  getKeywordValues,
  type Shape,
  type ShapeProperty,
  toShapes,
} from './shapes.ts'
import { type View, ViewCache } from './views.ts'

/** A step into a schema: a property, or a suffix such as `[]` for an array's items. */
type PathStep = { property: ShapeProperty } | { suffix: string }

/** The result of comparing two views. Comparisons nest as the schemas do, cycles included. */
interface Comparison {
  changes: SchemaChange[]
  children: [step: PathStep, before: View, after: View][]
}

/** Where a schema is used in its operation. */
export interface SchemaRoot {
  side: 'request' | 'response'
  place: string
  /** For a request, the path to the schema in the operation's input. */
  path?: string[]
}

/** Where a nested schema was first reached. */
interface NestedLocation {
  place: string
  path: string[]
  /** This is false inside an array or a map, where `path` stops at the container. */
  isExactPath: boolean
}

function describeShape({ name, type }: Shape): string {
  if (type === 'object' && name) return name
  return type === 'unknown' ? 'anything' : type
}

const describeShapes = (shapes: Shape[]): string =>
  [...new Set(shapes.map(describeShape))].join(' or ') || 'nothing'

const hasSeveralObjects = (shapes: Shape[]): boolean =>
  shapes.filter(({ type }) => type === 'object').length > 1

/** Reports the members of a union, null included, that only one side has. */
function compareUnionMembers({ removed, added }: Matches<Shape>): SchemaChange[] {
  const changes: SchemaChange[] = []
  const isNull = ({ type }: Shape) => type === 'null'
  if (removed.some(isNull)) {
    changes.push({ ...createNarrowing('null-removed', 'can no longer be null'), values: [null] })
  }
  if (added.some(isNull)) changes.push(createWidening('null-added', 'may now be null'))

  const oldMembers = removed.filter((shape) => !isNull(shape))
  const newMembers = added.filter((shape) => !isNull(shape))
  if (oldMembers.length > 0 && newMembers.length > 0) {
    const message = `was ${describeShapes(oldMembers)}, and is now ${describeShapes(newMembers)}`
    changes.push({ kind: 'type-changed', message, breaks: 'both' })
  } else if (oldMembers.length > 0) {
    changes.push(
      createNarrowing('union-member-removed', `can no longer be ${describeShapes(oldMembers)}`),
    )
  } else if (newMembers.length > 0) {
    changes.push(createWidening('union-member-added', `may now be ${describeShapes(newMembers)}`))
  }
  return changes
}

const getTupleLength = (shape: Shape): number =>
  Math.max(0, ...getKeywordValues<Schema[]>(shape, 'prefix').map(({ length }) => length))

const getItemSchemas = ({ parts }: Shape, index: number): Schema[] =>
  parts.flatMap((part) => (part.kind === 'array' ? (part.prefix?.[index] ?? part.items) : []))

const listPatternProperties = (shape: Shape): { pattern: string; schema: Schema }[] =>
  getKeywordValues<{ pattern: string; schema: Schema }[]>(shape, 'patterns').flat()

const getPatternSchemas = (shape: Shape, pattern: string): Schema[] =>
  listPatternProperties(shape)
    .filter((entry) => entry.pattern === pattern)
    .map(({ schema }) => schema)

/** Compares the schemas of two APIs by what they allow, whatever their names and composition. */
export class SchemaDiff {
  readonly #before: ViewCache
  readonly #after: ViewCache
  readonly #comparisons = new Map<string, Comparison>()

  constructor(before: Api, after: Api) {
    this.#before = new ViewCache(before.schemas)
    this.#after = new ViewCache(after.schemas)
  }

  /**
   * Lists the differences between two schemas and everything nested in them. The walk is breadth
   * first, so a schema that is reachable in several ways is reported once, at the shortest path.
   */
  compare(before: Schema, after: Schema, { side, place, path }: SchemaRoot): Difference[] {
    const root = this.#getComparison(this.#before.getView([before]), this.#after.getView([after]))
    const reached = new Map<Comparison, NestedLocation>([
      [root, { place, path: path ?? [], isExactPath: true }],
    ])
    const repeated = new Set<Comparison>()
    for (const [comparison, location] of reached) {
      for (const [step, ...views] of comparison.children) {
        const child = this.#getComparison(...views)
        if (reached.has(child)) {
          repeated.add(child)
          continue
        }
        const isExactPath = location.isExactPath && 'property' in step
        reached.set(child, {
          place: location.place + ('property' in step ? `.${step.property.name}` : step.suffix),
          path: isExactPath ? [...location.path, step.property.appName] : location.path,
          isExactPath,
        })
      }
    }
    // A schema that is reached twice, and everything in it, can affect calls through a path other
    // than the reported one. Its condition therefore covers the whole root.
    for (const comparison of repeated) {
      for (const [, ...views] of comparison.children) repeated.add(this.#getComparison(...views))
    }

    return [...reached].flatMap(([comparison, location]) =>
      comparison.changes.map(({ kind, message, breaks, property, when, values }) => {
        const propertyPath = property ? [property.appName] : []
        const isRepeated = repeated.has(comparison)
        const condition: Condition =
          location.isExactPath && !isRepeated
            ? { path: [...location.path, ...propertyPath], when: when ?? 'present', values }
            : { path: isRepeated ? (path ?? []) : location.path, when: 'present' }
        return {
          kind,
          isBreaking: breaks === side || breaks === 'both',
          message,
          place: property ? `${location.place}.${property.name}` : location.place,
          condition: path && condition,
        }
      }),
    )
  }

  #getComparison(before: View, after: View): Comparison {
    const key = `${before.id} ${after.id}`
    const comparison =
      this.#comparisons.get(key) ?? this.#compareViews(toShapes(before), toShapes(after))
    this.#comparisons.set(key, comparison)
    return comparison
  }

  #compareViews(before: Shape[], after: Shape[]): Comparison {
    const comparison: Comparison = { changes: [], children: [] }
    const { changes } = comparison
    const allowsAnything = (shapes: Shape[]) => shapes.some(({ type }) => type === 'unknown')
    if (allowsAnything(before) || allowsAnything(after)) {
      const message = `was ${describeShapes(before)}, and is now ${describeShapes(after)}`
      if (!allowsAnything(after)) changes.push(createNarrowing('type-narrowed', message))
      if (!allowsAnything(before)) changes.push(createWidening('type-widened', message))
      return comparison
    }
    const matches = this.#matchShapes(before, after)
    changes.push(...compareUnionMembers(matches))
    const isObjectUnion = hasSeveralObjects(before)
    for (const [old, current] of matches.pairs) {
      changes.push(...compareKeywords(old, current))
      this.#compareProperties(old, current, comparison, isObjectUnion)
      this.#compareItems(old, current, comparison)
      this.#compareUndeclaredProperties(old, current, comparison)
    }
    return comparison
  }

  /** Pairs the members of two unions, trying the strictest likeness first. */
  #matchShapes(before: Shape[], after: Shape[]): Matches<Shape> {
    const isObjectUnion = hasSeveralObjects(before) || hasSeveralObjects(after)
    const getTag = (shape: Shape) => {
      if (!isObjectUnion) return undefined
      return getDiscriminators(shape, before.includes(shape) ? this.#before : this.#after)
    }
    const joinPropertyNames = (shape: Shape) =>
      shape.properties
        .map(({ name }) => name)
        .sort()
        .join()
    return matchItems(
      before,
      after,
      (shape) =>
        `${shape.type} ${describeAppType(shape)} ${shape.name} ${getTag(shape)} ${joinPropertyNames(shape)}`,
      (shape) => shape.name && `${shape.type} ${shape.name}`,
      getTag,
      (shape) => `${shape.type} ${joinPropertyNames(shape)}`,
      // A member with a discriminator is never paired by its type alone.
      (shape) => (getTag(shape) ? undefined : shape.type),
    )
  }

  #addChild({ children }: Comparison, step: PathStep, before: Schema[], after: Schema[]): void {
    if (before.length + after.length === 0) return
    children.push([step, this.#before.getView(before), this.#after.getView(after)])
  }

  #compareProperties(
    before: Shape,
    after: Shape,
    comparison: Comparison,
    isObjectUnion: boolean,
  ): void {
    const { changes } = comparison
    const { removed, added, pairs } = matchItems(
      before.properties,
      after.properties,
      ({ name }) => name,
    )
    const inMember = isObjectUnion && before.name ? ` in ${before.name}` : ''
    changes.push(
      ...removed.map((property) => describeRemoval(property, inMember)),
      ...added.map((property) => describeAddition(property, inMember)),
    )
    for (const [old, current] of pairs) {
      changes.push(...compareProperty(old, current))
      this.#addChild(comparison, { property: old }, old.schemas, current.schemas)
    }
  }

  /** Compares the items of arrays and tuples, and the JSON content of strings. */
  #compareItems(before: Shape, after: Shape, comparison: Comparison): void {
    const addChild = (suffix: string, getSchemas: (shape: Shape) => Schema[]) =>
      this.#addChild(comparison, { suffix }, getSchemas(before), getSchemas(after))
    addChild('[]', (shape) => getKeywordValues(shape, 'items'))
    addChild('(JSON)', (shape) => getKeywordValues(shape, 'content'))
    const length = Math.max(getTupleLength(before), getTupleLength(after))
    for (let index = 0; index < length; index++) {
      addChild(`[${index}]`, (shape) => getItemSchemas(shape, index))
    }
  }

  /** Compares `additionalProperties` and `patternProperties`. */
  #compareUndeclaredProperties(before: Shape, after: Shape, comparison: Comparison): void {
    const { changes } = comparison
    const isClosed = (schemas: Schema[]) => schemas.some(({ kind }) => kind === 'never')
    const oldAdditional = getKeywordValues<Schema>(before, 'additional')
    const newAdditional = getKeywordValues<Schema>(after, 'additional')
    if (isClosed(newAdditional) && !isClosed(oldAdditional)) {
      changes.push(createNarrowing('object-closed', 'no longer allows other properties'))
    } else if (isClosed(oldAdditional) && !isClosed(newAdditional)) {
      changes.push({
        kind: 'object-opened',
        message: 'may now have other properties',
        breaks: 'neither',
      })
    } else {
      this.#addChild(comparison, { suffix: '.*' }, oldAdditional, newAdditional)
    }

    const patterns = [before, after].flatMap(listPatternProperties).map(({ pattern }) => pattern)
    for (const pattern of new Set(patterns)) {
      this.#addChild(
        comparison,
        { suffix: `./${pattern}/` },
        getPatternSchemas(before, pattern),
        getPatternSchemas(after, pattern),
      )
    }
  }
}
