import type { Api, Schema } from '@openapi-hooks/core/internal'
import { type Condition, type Difference, matched } from './change.ts'
import { defaultShifts, keywordShifts, narrowed, type Shift, widened } from './keywords.ts'
import { type Field, keywordIn, type Shape, shapesOf, tagsOf } from './shapes.ts'
import { type View, Views } from './views.ts'

/** A field's name, or else how a place inside a list, a map or a union is written. */
type Step = { field: string } | { text: string }

/** Two views side by side. Pairs refer to each other as the schemas do, cycles included. */
interface Pair {
  shifts: Shift[]
  inner: [step: Step, before: View, after: View][]
}

export interface Root {
  side: 'request' | 'response'
  place: string
  /** For a request, where the schema is in the input. */
  path?: string[]
}

const nameOf = ({ name, type }: Shape): string =>
  (type === 'object' && name) || (type === 'unknown' ? 'anything' : type)

const namesOf = (shapes: Shape[]): string =>
  [...new Set(shapes.map(nameOf))].join(' or ') || 'nothing'

const hasAny = (schemas: Schema[], key: 'deprecated' | 'default'): unknown =>
  schemas.find((schema) => schema[key] !== undefined)?.[key]

function fieldShifts(before: Field, after: Field): Shift[] {
  const shifts: Shift[] = defaultShifts(
    hasAny(before.schemas, 'default'),
    hasAny(after.schemas, 'default'),
  )
  if (after.required && !before.required)
    shifts.push({ ...narrowed('property-now-required', 'is now required'), when: 'missing' })
  if (before.required && !after.required)
    shifts.push(widened('property-now-optional', 'is now optional'))
  if (hasAny(after.schemas, 'deprecated') && !hasAny(before.schemas, 'deprecated'))
    shifts.push({ kind: 'property-deprecated', message: 'is deprecated', breaks: 'neither' })
  return shifts.map((shift) => ({ ...shift, field: before.name }))
}

/** Compares the schemas of two APIs by what they allow, whatever their names and composition. */
export class SchemaDiff {
  readonly #before: Views
  readonly #after: Views
  readonly #pairs = new Map<string, Pair>()

  constructor(before: Api, after: Api) {
    this.#before = new Views(before.schemas)
    this.#after = new Views(after.schemas)
  }

  /** Breadth first, so that a schema that is reached in many ways is reported once, at the nearest. */
  compare(before: Schema, after: Schema, { side, place, path }: Root): Difference[] {
    const first = this.#pairOf(this.#before.of([before]), this.#after.of([after]))
    const reached = new Map([[first, { place, path: path ?? [], isNamed: true }]])
    const repeated = new Set<Pair>()
    for (const [pair, at] of reached) {
      for (const [step, ...views] of pair.inner) {
        const inner = this.#pairOf(...views)
        const isNamed = at.isNamed && 'field' in step
        if (reached.has(inner)) repeated.add(inner)
        else
          reached.set(inner, {
            place: at.place + ('field' in step ? `.${step.field}` : step.text),
            path: isNamed ? [...at.path, step.field] : at.path,
            isNamed,
          })
      }
    }
    // What is reached in a second way bears on calls that its first path does not show.
    for (const pair of repeated)
      for (const [, ...views] of pair.inner) repeated.add(this.#pairOf(...views))

    return [...reached].flatMap(([pair, at]) =>
      pair.shifts.map(({ kind, message, breaks, field, when, values }) => {
        const own = field === undefined ? [] : [field]
        const condition: Condition =
          at.isNamed && !repeated.has(pair)
            ? { path: [...at.path, ...own], when: when ?? 'given', values }
            : { path: repeated.has(pair) ? (path ?? []) : at.path, when: 'given' }
        const isBreaking = breaks === side || breaks === 'both'
        return {
          kind,
          isBreaking,
          message,
          place: [at.place, ...own].join('.'),
          condition: path && condition,
        }
      }),
    )
  }

  #pairOf(before: View, after: View): Pair {
    const key = `${before.id} ${after.id}`
    const pair = this.#pairs.get(key) ?? this.#compareViews(shapesOf(before), shapesOf(after))
    this.#pairs.set(key, pair)
    return pair
  }

  #compareViews(before: Shape[], after: Shape[]): Pair {
    const pair: Pair = { shifts: [], inner: [] }
    const isAnything = (shapes: Shape[]) => shapes.some(({ type }) => type === 'unknown')
    const message = `was ${namesOf(before)}, and is now ${namesOf(after)}`
    if (isAnything(before) || isAnything(after)) {
      if (!isAnything(after)) pair.shifts.push(narrowed('type-narrowed', message))
      if (!isAnything(before)) pair.shifts.push(widened('type-widened', message))
      return pair
    }
    const { removed, added, pairs } = this.#matchShapes(before, after)
    const isNull = ({ type }: Shape) => type === 'null'
    if (removed.some(isNull))
      pair.shifts.push({ ...narrowed('null-removed', 'can no longer be null'), values: [null] })
    if (added.some(isNull)) pair.shifts.push(widened('null-added', 'may now be null'))
    const [gone, fresh] = [removed, added].map((shapes) =>
      shapes.filter((shape) => !isNull(shape)),
    ) as [Shape[], Shape[]]
    if (gone.length > 0 && fresh.length > 0) {
      pair.shifts.push({
        kind: 'type-changed',
        message: `was ${namesOf(gone)}, and is now ${namesOf(fresh)}`,
        breaks: 'both',
      })
    } else if (gone.length > 0)
      pair.shifts.push(narrowed('union-member-removed', `can no longer be ${namesOf(gone)}`))
    else if (fresh.length > 0)
      pair.shifts.push(widened('union-member-added', `may now be ${namesOf(fresh)}`))

    const isChoice = before.filter(({ type }) => type === 'object').length > 1
    for (const [old, current] of pairs) this.#compareShapes(old, current, pair, isChoice)
    return pair
  }

  #matchShapes(before: Shape[], after: Shape[]): ReturnType<typeof matched<Shape>> {
    const isChoice = (shapes: Shape[]) => shapes.filter(({ type }) => type === 'object').length > 1
    const tags = (shape: Shape) =>
      isChoice(before) || isChoice(after)
        ? tagsOf(shape, before.includes(shape) ? this.#before : this.#after)
        : undefined
    const fields = (shape: Shape) =>
      shape.fields
        .map(({ name }) => name)
        .sort()
        .join()
    return matched(
      before,
      after,
      (shape) => `${shape.type} ${shape.name} ${tags(shape)} ${fields(shape)}`,
      (shape) => shape.name && `${shape.type} ${shape.name}`,
      tags,
      (shape) => `${shape.type} ${fields(shape)}`,
      // Members with other tags are other members, however alike they are.
      (shape) => (tags(shape) ? undefined : shape.type),
    )
  }

  #compareShapes(before: Shape, after: Shape, { shifts, inner }: Pair, isChoice: boolean): void {
    const descend = (step: Step, old: Schema[], current: Schema[]) => {
      if (old.length + current.length > 0)
        inner.push([step, this.#before.of(old), this.#after.of(current)])
    }
    const both = <Value>(keyword: string) =>
      [keywordIn<Value>(before, keyword), keywordIn<Value>(after, keyword)] as const
    shifts.push(...keywordShifts(before, after))

    const { removed, added, pairs } = matched(before.fields, after.fields, ({ name }) => name)
    const inMember = isChoice && before.name ? ` in ${before.name}` : ''
    for (const { name } of removed)
      shifts.push({
        kind: 'property-removed',
        message: `was removed${inMember}`,
        breaks: 'both',
        field: name,
      })
    for (const { name, required } of added) {
      const kind = required ? 'required-property-added' : 'property-added'
      const message = `was added${inMember}${required ? ', and is required' : ''}`
      shifts.push({
        kind,
        message,
        breaks: required ? 'request' : 'neither',
        field: name,
        when: 'missing',
      })
    }
    for (const [old, current] of pairs) {
      shifts.push(...fieldShifts(old, current))
      descend({ field: old.name }, old.schemas, current.schemas)
    }

    descend({ text: '[]' }, ...both<Schema>('items'))
    descend({ text: '(JSON)' }, ...both<Schema>('content'))
    const [oldPrefixes, newPrefixes] = both<Schema[]>('prefix')
    const length = Math.max(0, ...[...oldPrefixes, ...newPrefixes].map((prefix) => prefix.length))
    for (let index = 0; index < length; index++) {
      const at = ({ parts }: Shape) =>
        parts.flatMap((part) => (part.kind === 'array' ? (part.prefix?.[index] ?? part.items) : []))
      descend({ text: `[${index}]` }, at(before), at(after))
    }

    const isClosed = (schemas: Schema[]) => schemas.some(({ kind }) => kind === 'never')
    const [oldOthers, newOthers] = both<Schema>('additional')
    if (isClosed(newOthers) && !isClosed(oldOthers))
      shifts.push(narrowed('object-closed', 'takes no other properties any more'))
    else if (isClosed(oldOthers) && !isClosed(newOthers))
      shifts.push({
        kind: 'object-opened',
        message: 'may now have other properties',
        breaks: 'neither',
      })
    else descend({ text: '.*' }, oldOthers, newOthers)

    const [oldPatterns, newPatterns] = both<{ pattern: string; schema: Schema }[]>('patterns').map(
      (lists) => lists.flat(),
    )
    for (const pattern of new Set(
      [oldPatterns, newPatterns].flatMap((list = []) => list.map((each) => each.pattern)),
    )) {
      const under = (list: typeof oldPatterns = []) =>
        list.filter((each) => each.pattern === pattern).map(({ schema }) => schema)
      descend({ text: `./${pattern}/` }, under(oldPatterns), under(newPatterns))
    }
  }
}
