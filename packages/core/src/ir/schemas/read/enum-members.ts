// Reads what vendor extensions say about the values of an enum.
import type { Flags } from '../../../model/schema.ts'
import {
  coerceString,
  getOwn,
  isContainer,
  isObject,
  type JsonObject,
  toArray,
  toStringArray,
} from '../../../utils/json.ts'

const listMsEnumEntries = (raw: JsonObject): unknown[] =>
  toArray(getOwn(raw['x-ms-enum'], 'values'))

/** Reads the names that extensions such as `x-enum-varnames` give to the values, in order. */
function readLabels(raw: JsonObject): string[] {
  const names = listMsEnumEntries(raw).map((entry) => getOwn(entry, 'name'))
  return toStringArray(raw['x-enum-varnames'] ?? raw['x-enumNames'] ?? raw['x-enum-names'] ?? names)
}

/** Reads the descriptions as a list in the order of the values, or as a map by value or by name. */
function readDescriptions(raw: JsonObject): unknown {
  const declared = raw['x-enum-descriptions'] ?? raw['x-enumDescriptions']
  if (declared) return declared
  const entries = [...listMsEnumEntries(raw), ...toArray(raw['x-extensible-enum'])].filter(isObject)
  return Object.fromEntries(
    entries.map(({ value, description }) => [coerceString(value), description]),
  )
}

/** Returns the distinct values except null, with the names and descriptions that the spec has. */
export function readEnumMembers(raw: JsonObject, values: unknown[]): Flags {
  const labels = readLabels(raw)
  const descriptions = readDescriptions(raw)
  const getDescription = (value: unknown, index: number): unknown => {
    if (Array.isArray(descriptions)) return descriptions[index]
    if (isContainer(value)) return undefined
    return (
      getOwn(descriptions, String(value)) ?? getOwn(descriptions, labels[index] ?? String(value))
    )
  }
  const indexes = new Map(values.map((value, index) => [value, index]))
  indexes.delete(null)
  const members: Flags = { values: [...indexes.keys()] }
  const names = [...indexes.values()].map((index) => labels[index] ?? '')
  if (names.every(Boolean)) members.labels = names
  const texts = [...indexes].map(
    ([value, index]) => coerceString(getDescription(value, index)) ?? '',
  )
  if (texts.some(Boolean)) members.descriptions = texts
  return members
}

/** Reads `x-extensible-enum`, whose entries are values, or objects with a `value`. */
export function readKnownValues(raw: JsonObject, type: 'string' | 'number'): Flags | undefined {
  const declared = raw['x-extensible-enum']
  if (!Array.isArray(declared) || declared.length === 0) return undefined
  const values = declared.map((entry) => (isObject(entry) ? entry.value : entry))
  const hasType = (value: unknown) =>
    type === 'string' ? typeof value === type : Number.isFinite(value)
  return values.every(hasType) ? readEnumMembers(raw, values) : undefined
}
