import { unique } from '@openapi-hooks/core/internal'
import {
  describeAppType,
  getKeywordValues,
  type Shape,
  type ShapeProperty,
  toCanonicalJson,
} from './shapes.ts'

/** A change to one schema, before it is known whether the schema is in a request or a response. */
export interface SchemaChange {
  kind: string
  message: string
  /** The side on which the change is breaking. */
  breaks: 'request' | 'response' | 'both' | 'neither'
  /** The property that changed, if the change is about one. */
  property?: ShapeProperty
  /** This and `values` narrow down the affected calls, as in `Condition`. */
  when?: 'missing'
  values?: unknown[]
}

/** Fewer values are allowed than before, so the server may reject one that the app sends. */
export const createNarrowing = (kind: string, message: string): SchemaChange => ({
  kind,
  message,
  breaks: 'request',
})

/** More values are allowed than before, so the app may receive one that it does not expect. */
export const createWidening = (kind: string, message: string): SchemaChange => ({
  kind,
  message,
  breaks: 'response',
})

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties']
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties']

const describeChange = (keyword: string, before: unknown, after: unknown): string =>
  `${keyword} was ${before ?? 'not set'}, and is now ${after ?? 'not set'}`

function compareBounds(before: Shape, after: Shape): SchemaChange[] {
  return [...LOWER_BOUNDS, ...UPPER_BOUNDS].flatMap((keyword) => {
    // Upper bounds are negated, so that a greater number is always a tighter bound.
    const sign = LOWER_BOUNDS.includes(keyword) ? 1 : -1
    // A minimum length or count of 0 is the same as no bound.
    const unbounded = /^min[A-Z]/.test(keyword) ? 0 : -Infinity
    const getTightest = (shape: Shape) =>
      Math.max(unbounded, ...getKeywordValues<number>(shape, keyword).map((bound) => bound * sign))
    const old = getTightest(before)
    const current = getTightest(after)
    if (old === current) return []
    const toSpecValue = (bound: number) => (bound === unbounded ? undefined : bound * sign)
    const message = describeChange(keyword, toSpecValue(old), toSpecValue(current))
    return current > old
      ? createNarrowing('bound-tightened', message)
      : createWidening('bound-loosened', message)
  })
}

/** Whether every value that satisfies `keyword: inner` also satisfies `keyword: outer`. */
function isSubset(keyword: string, inner: string, outer: string): boolean {
  if (keyword === 'multipleOf') return Number.isInteger(Number(inner) / Number(outer))
  return keyword === 'format' && ['int32 int64', 'float double'].includes(`${inner} ${outer}`)
}

/** The first word of the change's kind for each keyword, as in `format-narrowed`. */
const KIND_PREFIXES = {
  pattern: 'constraint',
  format: 'format',
  multipleOf: 'constraint',
  uniqueItems: 'constraint',
  integer: 'type',
}

function compareConstraints(before: Shape, after: Shape): SchemaChange[] {
  return Object.entries(KIND_PREFIXES).flatMap(([keyword, prefix]) => {
    const formatValues = (shape: Shape) =>
      unique(getKeywordValues(shape, keyword)).sort().join(' and ') || undefined
    const old = formatValues(before)
    const current = formatValues(after)
    if (old === current) return []
    const message =
      keyword === 'integer'
        ? `is now ${current ? 'an integer' : 'any number'}`
        : describeChange(keyword, old, current)
    if (!old || (current && isSubset(keyword, current, old))) {
      return createNarrowing(`${prefix}-narrowed`, message)
    }
    if (!current || isSubset(keyword, old, current)) {
      return createWidening(`${prefix}-widened`, message)
    }
    return { kind: `${prefix}-changed`, message, breaks: 'both' }
  })
}

function compareEnumValues({ values: before }: Shape, { values: after }: Shape): SchemaChange[] {
  if (!before) return [createNarrowing('enum-added', `is now only one of ${after?.join(', ')}`)]
  if (!after) return [createWidening('enum-removed', 'is no longer an enum')]
  const removed = before.filter((value) => !after.includes(value))
  const added = after.filter((value) => !before.includes(value))
  const changes: SchemaChange[] = []
  if (removed.length > 0) {
    changes.push({
      ...createNarrowing('enum-value-removed', `can no longer be ${removed.join(', ')}`),
      values: removed.map((value) => JSON.parse(value)),
    })
  }
  if (added.length > 0) {
    changes.push(createWidening('enum-value-added', `may now be ${added.join(', ')}`))
  }
  return changes
}

/** Compares the keywords of two shapes of the same type, but not their properties or items. */
export function compareKeywords(before: Shape, after: Shape): SchemaChange[] {
  const changes =
    before.values || after.values
      ? compareEnumValues(before, after)
      : [...compareBounds(before, after), ...compareConstraints(before, after)]
  const [oldType, newType] = [describeAppType(before), describeAppType(after)]
  if (oldType === newType) return changes
  // Another type in the app breaks its code, even where the wire allows the same values or more.
  const format = changes.find(({ kind }) => kind.startsWith('format-'))
  const message = describeChange("the app's type", oldType, newType)
  return [
    ...changes.filter((change) => change !== format),
    format
      ? { kind: 'format-changed', message: `${format.message}; ${message}`, breaks: 'both' }
      : { kind: 'type-changed', message, breaks: 'both' },
  ]
}

/** A changed default breaks the calls that omit the value. A first default breaks nothing. */
export function compareDefaults(before: unknown, after: unknown): SchemaChange[] {
  const old = toCanonicalJson(before)
  const current = toCanonicalJson(after)
  if (old === current) return []
  const breaks = before === undefined ? 'neither' : 'request'
  return [
    {
      kind: 'default-changed',
      message: describeChange('the default', old, current),
      breaks,
      when: 'missing',
    },
  ]
}
