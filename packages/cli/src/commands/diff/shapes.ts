import { compareText, getOwn, isObject, type Schema, unique } from '@openapi-hooks/core/internal'
import type { Alternative, View, Views } from './views.ts'

export interface Field {
  name: string
  required: boolean
  schemas: Schema[]
}

/** An alternative, in the terms that are compared. */
export interface Shape extends Alternative {
  /** A JSON type, `binary`, or `unknown` for anything. */
  type: string
  /** As JSON, when only these are allowed. */
  values: string[] | undefined
  fields: Field[]
}

/** The same text for the same value, in whatever order its keys were written. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, inner) =>
    isObject(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => compareText(a, b)))
      : inner,
  )

/** Each value that the parts give a keyword. */
export const keywordIn = <Value>({ parts }: Alternative, keyword: string): Value[] =>
  parts.map((part) => getOwn(part, keyword) as Value).filter((value) => value !== undefined)

function fieldsOf({ parts }: Alternative): Field[] {
  const fields = new Map<string, Field>()
  for (const { name, required, schema } of parts.flatMap((part) =>
    part.kind === 'object' ? part.properties : [],
  )) {
    const known = fields.get(name)
    fields.set(name, {
      name,
      required: required || !!known?.required,
      schemas: [...(known?.schemas ?? []), schema],
    })
  }
  return [...fields.values()]
}

const typeOfValue = (text: string): string =>
  text.startsWith('[') ? 'array' : typeof JSON.parse(text)

/** Listed values of one type make one shape, whether they were an enum or a union of constants. */
export function shapesOf({ alternatives }: View): Shape[] {
  const shapes: Shape[] = []
  const listed = new Map<string, string[]>()
  for (const alternative of alternatives) {
    const [first, ...others] = keywordIn<unknown[]>(alternative, 'values').map((values) =>
      values.map(canonical),
    )
    const type = alternative.parts[0]?.kind ?? 'unknown'
    if (!first)
      shapes.push({ ...alternative, type, values: undefined, fields: fieldsOf(alternative) })
    for (const value of first?.filter((each) => others.every((list) => list.includes(each))) ?? [])
      listed.set(typeOfValue(value), [...(listed.get(typeOfValue(value)) ?? []), value])
  }
  const isOpen = (type: string) =>
    shapes.some((shape) => shape.type === type && type !== 'object' && type !== 'array')
  const closed = [...listed].filter(([type]) => !isOpen(type))
  // Of several nulls, one says all.
  const distinct = shapes.filter(
    ({ type }, index) =>
      type !== 'null' || shapes.findIndex((other) => other.type === type) === index,
  )
  return [
    ...distinct,
    ...closed.map(([type, values]) => ({
      name: undefined,
      parts: [],
      type,
      values: unique(values),
      fields: [],
    })),
  ]
}

/** The fields that have one value only, by which the members of a union are told apart. */
export function tagsOf({ fields }: Shape, views: Views): string | undefined {
  const tags = fields.flatMap(({ name, required, schemas }) => {
    const [only, other] = required ? shapesOf(views.of(schemas)) : []
    return !other && only?.values?.length === 1 ? `${name}: ${only.values[0]}` : []
  })
  return tags.sort().join(', ') || undefined
}
