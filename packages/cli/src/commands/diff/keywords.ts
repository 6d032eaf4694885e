import { unique } from '@openapi-hooks/core/internal'
import { canonical, keywordIn, type Shape } from './shapes.ts'

/** A change to one schema, before it is known whether the schema is sent or read. */
export interface Shift {
  kind: string
  message: string
  /** Where it is breaking. */
  breaks: 'request' | 'response' | 'both' | 'neither'
  /** The property that it is about. */
  field?: string
  when?: 'missing'
  values?: unknown[]
}

/** Fewer values are allowed than were, so one that the app sends may be refused. */
export const narrowed = (kind: string, message: string): Shift => ({
  kind,
  message,
  breaks: 'request',
})

/** More values are allowed than were, so the app may read one that it does not expect. */
export const widened = (kind: string, message: string): Shift => ({
  kind,
  message,
  breaks: 'response',
})

const LOWER = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties']
const UPPER = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties']

const fromTo = (keyword: string, before: unknown, after: unknown): string =>
  `${keyword} was ${before ?? 'not set'}, and is now ${after ?? 'not set'}`

function boundShifts(before: Shape, after: Shape): Shift[] {
  return [...LOWER, ...UPPER].flatMap((keyword) => {
    const sign = LOWER.includes(keyword) ? 1 : -1
    // A length of at least 0 says nothing.
    const none = /^min[A-Z]/.test(keyword) ? 0 : -Infinity
    const [old, current] = [before, after].map((shape) =>
      Math.max(none, ...keywordIn<number>(shape, keyword).map((bound) => bound * sign)),
    ) as [number, number]
    if (old === current) return []
    const shown = (bound: number) => (bound === none ? undefined : bound * sign)
    const message = fromTo(keyword, shown(old), shown(current))
    return current > old ? narrowed('bound-tightened', message) : widened('bound-loosened', message)
  })
}

/** The pairs of values where every value that fits the first also fits the second. */
const isWithin = (keyword: string, inner: string, outer: string): boolean =>
  keyword === 'multipleOf'
    ? Number.isInteger(Number(inner) / Number(outer))
    : keyword === 'format' && ['int32 int64', 'float double'].includes(`${inner} ${outer}`)

function ruleShifts(before: Shape, after: Shape): Shift[] {
  return ['pattern', 'format', 'multipleOf', 'uniqueItems', 'integer'].flatMap((keyword) => {
    const [old, current] = [before, after].map(
      (shape) => unique(keywordIn(shape, keyword)).sort().join(' and ') || undefined,
    )
    if (old === current) return []
    const message =
      keyword === 'integer'
        ? `is now ${current ? 'an integer' : 'any number'}`
        : fromTo(keyword, old, current)
    const kind = keyword === 'integer' ? 'type' : keyword === 'format' ? keyword : 'constraint'
    if (!old || (current && isWithin(keyword, current, old)))
      return narrowed(`${kind}-narrowed`, message)
    if (!current || isWithin(keyword, old, current)) return widened(`${kind}-widened`, message)
    return { kind: `${kind}-changed`, message, breaks: 'both' }
  })
}

function valueShifts({ values: before }: Shape, { values: after }: Shape): Shift[] {
  if (!before) return [narrowed('enum-added', `is now only one of ${after?.join(', ')}`)]
  if (!after) return [widened('enum-removed', 'is no longer an enum')]
  const [removed, added] = [
    before.filter((value) => !after.includes(value)),
    after.filter((value) => !before.includes(value)),
  ]
  const values = removed.map((value) => JSON.parse(value))
  return [
    ...(removed.length > 0
      ? [{ ...narrowed('enum-value-removed', `can no longer be ${removed.join(', ')}`), values }]
      : []),
    ...(added.length > 0 ? [widened('enum-value-added', `may now be ${added.join(', ')}`)] : []),
  ]
}

/** What differs between two shapes of one type, leaving out what is inside them. */
export const keywordShifts = (before: Shape, after: Shape): Shift[] =>
  before.values || after.values
    ? valueShifts(before, after)
    : [...boundShifts(before, after), ...ruleShifts(before, after)]

/** A call that leaves the value out gets another than it did. */
export function defaultShifts(before: unknown, after: unknown): Shift[] {
  const [old, current] = [canonical(before), canonical(after)]
  if (old === current) return []
  const breaks = before === undefined ? 'neither' : 'request'
  return [
    {
      kind: 'default-changed',
      message: fromTo('the default', old, current),
      breaks,
      when: 'missing',
    },
  ]
}
