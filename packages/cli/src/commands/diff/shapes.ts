import { posix } from 'node:path'
import { compareStrings, getOwn, isObject, type Schema, unique } from '@openapi-hooks/core/internal'
import type { Alternative, View, ViewCache } from './views.ts'

export interface ShapeProperty {
  name: string
  /** The name in the app's code, which differs from `name` with `convert.camelCase`. */
  appName: string
  required: boolean
  schemas: Schema[]
}

/** An alternative with its type, enum values and properties merged, ready to be compared. */
export interface Shape extends Alternative {
  /** A JSON type, `binary`, or `unknown` when any value is allowed. */
  type: string
  /** The allowed values as JSON strings, when the shape is an enum. */
  values: string[] | undefined
  properties: ShapeProperty[]
}

/** Serializes a value with sorted keys, so that equal values have equal strings. */
export const toCanonicalJson = (value: unknown): string =>
  JSON.stringify(value, (_, inner) =>
    isObject(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => compareStrings(a, b)))
      : inner,
  )

/** Returns the keyword's value from each part that has the keyword. */
export const getKeywordValues = <Value>({ parts }: Alternative, keyword: string): Value[] =>
  parts.map((part) => getOwn(part, keyword) as Value).filter((value) => value !== undefined)

/** Names the type that the app has for a shape, which the `convert` option may have changed. */
export function describeAppType(shape: Shape): string {
  const [conversion] = getKeywordValues<{ to: string; module?: string }>(shape, 'convert')
  if (conversion?.module) return `what ${posix.basename(conversion.module)} decodes`
  return conversion?.to ?? shape.type
}

function mergeProperties({ parts }: Alternative): ShapeProperty[] {
  const merged = new Map<string, ShapeProperty>()
  const properties = parts.flatMap((part) => (part.kind === 'object' ? part.properties : []))
  for (const { name, appName = name, required, schema } of properties) {
    const earlier = merged.get(name)
    merged.set(name, {
      name,
      appName,
      required: required || !!earlier?.required,
      schemas: [...(earlier?.schemas ?? []), schema],
    })
  }
  return [...merged.values()]
}

const getJsonType = (json: string): string =>
  json.startsWith('[') ? 'array' : typeof JSON.parse(json)

/** Returns the values that all enums among the parts allow, or undefined if there is no enum. */
function getEnumValues(alternative: Alternative): string[] | undefined {
  const enums = getKeywordValues<unknown[]>(alternative, 'values')
  const [first, ...others] = enums.map((values) => values.map(toCanonicalJson))
  return first?.filter((value) => others.every((values) => values.includes(value)))
}

/** Converts a view to shapes. The enums and constants of one type are merged into one shape. */
export function toShapes({ alternatives }: View): Shape[] {
  const shapes: Shape[] = []
  const valuesByType = new Map<string, string[]>()
  const hasType = (type: string) => shapes.some((shape) => shape.type === type)
  for (const alternative of alternatives) {
    const values = getEnumValues(alternative)
    if (values) {
      for (const value of values) {
        const type = getJsonType(value)
        valuesByType.set(type, [...(valuesByType.get(type) ?? []), value])
      }
      continue
    }
    const type = alternative.parts[0]?.kind ?? 'unknown'
    // One null shape is enough, however many branches allow null.
    if (type === 'null' && hasType('null')) continue
    shapes.push({
      ...alternative,
      type,
      values: undefined,
      properties: mergeProperties(alternative),
    })
  }
  for (const [type, values] of valuesByType) {
    // A branch that allows any string, for example, already covers an enum of strings.
    const isCovered = type !== 'object' && type !== 'array' && hasType(type)
    if (!isCovered) {
      shapes.push({ name: undefined, parts: [], type, values: unique(values), properties: [] })
    }
  }
  return shapes
}

/**
 * Describes the required properties that allow only one value, such as `kind: "cat"`, which tell
 * the members of a union apart. Returns undefined when there are none.
 */
export function getDiscriminators({ properties }: Shape, views: ViewCache): string | undefined {
  const discriminators: string[] = []
  for (const { name, required, schemas } of properties) {
    if (!required) continue
    const [only, other] = toShapes(views.getView(schemas))
    if (!other && only?.values?.length === 1) discriminators.push(`${name}: ${only.values[0]}`)
  }
  return discriminators.sort().join(', ') || undefined
}
