// Converts a form's strings to the request body that a schema describes.
import type { Values } from '../utils/values.js'
import { getOwn, isRecord } from '../utils/values.js'
import type { ArrayShape, FormShape, ObjectShape } from './shape.js'

/** The part of a control's name that has not been parsed yet, and the control's value. */
type Entry = [name: string, value: FormDataEntryValue]

const isArrayShape = (shape: FormShape | undefined): shape is ArrayShape =>
  typeof shape === 'object' && 'items' in shape

/** A file input with no selection submits an empty file with no name. */
const isEmpty = (value: FormDataEntryValue): boolean =>
  typeof value === 'string' ? value === '' : !value.name && value.size === 0

/** Converts one value. A string that cannot be converted is kept, for the server to reject. */
export function parseScalar(shape: FormShape | undefined, value: FormDataEntryValue): unknown {
  if (typeof value !== 'string') return value
  if (typeof shape === 'function') return shape(value)
  if (shape === 'boolean') return !/^(false|off|no|0)$/i.test(value)
  if (shape === 'number') {
    const number = Number(value)
    const isExact = /^-?\d+$/.test(value) ? Number.isSafeInteger(number) : Number.isFinite(number)
    return isExact && value.trim() ? number : value
  }
  // A `datetime-local` input has no UTC offset, but RFC 3339 requires one.
  const isLocal = shape === 'date-time' && /^[\d-]+T[\d:.]+$/.test(value)
  return (isLocal && new Date(value).toJSON()) || value
}

/** Splits `a.b` into `a` and `b`, `a[b]` into `a` and `[b]`, and `[b].c` into `b` and `c`. */
function splitFirstSegment(name: string): [segment: string, rest: string] {
  const match = /^\[([^\]]*)\]\.?(.*)/s.exec(name) ?? /^([^.[]*)\.?(.*)/s.exec(name)
  return [match?.[1] ?? name, match?.[2] ?? '']
}

/**
 * Groups entries by the first segment of their name: `a` in `a.b` or `a[b]`. A name that is in
 * `fields` is never split.
 */
function groupEntries(entries: Entry[], fields?: ObjectShape['fields']): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>()
  for (const [name, value] of entries) {
    const [segment, rest] = getOwn(fields, name) ? [name, ''] : splitFirstSegment(name)
    groups.set(segment, [...(groups.get(segment) ?? []), [rest, value]])
  }
  return groups
}

function parseArray({ items }: ArrayShape, entries: Entry[]): unknown[] | undefined {
  const array = [...groupEntries(entries)]
    .sort(([a], [b]) => Number(a) - Number(b))
    // Entries with the same index form one item. Each entry without an index is its own item.
    .flatMap(([index, group]) => (index ? [group] : group.map((entry) => [entry])))
    .map((group) => parseField(items, group))
    .filter((item) => item !== undefined)
  return array.length > 0 ? array : undefined
}

function parseObject(
  { fields, other, blank }: ObjectShape,
  entries: Entry[],
  baseValue: unknown,
): Values {
  // FormData has no entry at all for an unchecked box, or for a multiple select with no selection.
  const unchecked = Object.entries(blank ?? {}).filter(([, value]) => value !== '')
  const values = new Map([...unchecked, ...Object.entries(isRecord(baseValue) ? baseValue : {})])
  for (const [name, group] of groupEntries(entries, fields)) {
    const value = parseField(getOwn(fields, name) ?? other, group, values.get(name))
    values.set(name, value ?? getOwn(blank, name))
  }
  return Object.fromEntries([...values].filter(([, value]) => value !== undefined))
}

/** Converts one field. Returns undefined when all of its controls are empty. */
function parseField(shape: FormShape | undefined, entries: Entry[], baseValue?: unknown): unknown {
  const filled = entries.map(([, value]) => value).filter((value) => !isEmpty(value))
  if (filled.length === 0 && !isRecord(baseValue)) return undefined
  if (isArrayShape(shape)) return parseArray(shape, entries)
  if (entries.some(([name]) => name !== '' && name !== '[]')) {
    return parseObject(typeof shape === 'object' ? shape : {}, entries, baseValue)
  }
  const values = filled.map((value) => parseScalar(shape, value))
  // The last value wins, so a hidden `false` input can come before a checkbox.
  return shape || values.length < 2 ? values.at(-1) : values
}

/**
 * Builds a request body from a form, whose fields override those of `baseValue`. A body that is not
 * an object is read from the field named `body`.
 */
export function parseFormBody(shape: FormShape, form: FormData, baseValue: unknown): unknown {
  // React adds its own fields to a server-rendered form.
  const entries = [...form].filter(([name]) => !name.startsWith('$ACTION_'))
  if (typeof shape === 'object' && !isArrayShape(shape)) {
    return parseObject(shape, entries, baseValue)
  }
  const bodyEntries = groupEntries(entries).get('body')
  const body = bodyEntries && parseField(shape, bodyEntries)
  return body ?? baseValue ?? (isArrayShape(shape) ? [] : undefined)
}

/** Returns a form's strings by name, without its files. A repeated name has an array. */
export function getFormStrings(form: FormData): Record<string, string | string[]> {
  const entries: [string, string | string[]][] = []
  for (const name of new Set(form.keys())) {
    const strings = form.getAll(name).filter((value) => typeof value === 'string')
    if (strings.length > 1) entries.push([name, strings])
    else if (strings[0] !== undefined) entries.push([name, strings[0]])
  }
  return Object.fromEntries(entries)
}
