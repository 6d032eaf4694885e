// From a form's texts to the value that a schema asks for.
import type { Values } from '../utils/values.js'
import { isRecord, own } from '../utils/values.js'
import type { ArrayShape, FormShape, ObjectShape } from './shape.js'

/** What is left of a control's name, and its value. */
type Entry = [name: string, value: FormDataEntryValue]

const isArrayShape = (shape: FormShape | undefined): shape is ArrayShape =>
  typeof shape === 'object' && 'items' in shape

/** A file input with nothing chosen gives a file with no name. */
const isEmpty = (value: FormDataEntryValue): boolean =>
  typeof value === 'string' ? value === '' : !value.name && value.size === 0

/** Text that does not convert is sent as it is, for the server to refuse in its own words. */
function parseScalar(shape: FormShape | undefined, value: FormDataEntryValue): unknown {
  if (typeof value !== 'string') return value
  if (shape === 'boolean') return !/^(false|off|no|0)$/i.test(value)
  if (shape === 'number') {
    const number = Number(value)
    const isExact = /^-?\d+$/.test(value) ? Number.isSafeInteger(number) : Number.isFinite(number)
    return isExact && value.trim() ? number : value
  }
  // `datetime-local` has no offset, which RFC 3339 requires.
  const isLocal = shape === 'date-time' && /^[\d-]+T[\d:.]+$/.test(value)
  return (isLocal && new Date(value).toJSON()) || value
}

/** Groups by the first step of `a.b` or `a[b]`. A name that the schema has is one step. */
function groupEntries(entries: Entry[], fields?: ObjectShape['fields']): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>()
  for (const [name, value] of entries) {
    const [, segment = name, rest = ''] = own(fields, name)
      ? []
      : (/^\[([^\]]*)\]\.?(.*)/s.exec(name) ?? /^([^.[]*)\.?(.*)/s.exec(name) ?? [])
    groups.set(segment, [...(groups.get(segment) ?? []), [rest, value]])
  }
  return groups
}

function parseArray({ items }: ArrayShape, entries: Entry[]): unknown[] | undefined {
  const list = [...groupEntries(entries)]
    .sort(([a], [b]) => Number(a) - Number(b))
    .flatMap(([index, group]) => (index ? [group] : group.map((entry) => [entry])))
    .map((group) => parseField(items, group))
    .filter((item) => item !== undefined)
  return list.length > 0 ? list : undefined
}

function parseObject(
  { fields, other, blank }: ObjectShape,
  entries: Entry[],
  given: unknown,
): Values {
  // An unchecked box, and a list with nothing chosen, are not in a form's data at all.
  const unchecked = Object.entries(blank ?? {}).filter(([, value]) => value !== '')
  const values = new Map([...unchecked, ...Object.entries(isRecord(given) ? given : {})])
  for (const [name, group] of groupEntries(entries, fields)) {
    const value = parseField(own(fields, name) ?? other, group, values.get(name))
    values.set(name, value ?? own(blank, name))
  }
  return Object.fromEntries([...values].filter(([, value]) => value !== undefined))
}

/** Undefined when all of the field's controls are empty. */
function parseField(shape: FormShape | undefined, entries: Entry[], given?: unknown): unknown {
  const filled = entries.map(([, value]) => value).filter((value) => !isEmpty(value))
  if (filled.length === 0 && !isRecord(given)) return undefined
  if (isArrayShape(shape)) return parseArray(shape, entries)
  if (entries.some(([name]) => name !== '' && name !== '[]'))
    return parseObject(typeof shape === 'object' ? shape : {}, entries, given)
  const values = filled.map((value) => parseScalar(shape, value))
  // The last one counts, so that a hidden `false` can stand before a checkbox.
  return shape || values.length < 2 ? values.at(-1) : values
}

/** The form's fields over those of `given`. A body that is no object is the field named `body`. */
export function bodyOfForm(shape: FormShape, form: FormData, given: unknown): unknown {
  // React adds fields of its own to a form that a server rendered.
  const entries = [...form].filter(([name]) => !name.startsWith('$ACTION_'))
  if (typeof shape === 'object' && !isArrayShape(shape)) return parseObject(shape, entries, given)
  const bodyEntries = groupEntries(entries).get('body')
  return (
    (bodyEntries && parseField(shape, bodyEntries)) ??
    given ??
    (isArrayShape(shape) ? [] : undefined)
  )
}

/** The texts of a form by name: a list for a name that came more than once. */
export function textsOfForm(form: FormData): Record<string, string | string[]> {
  return Object.fromEntries(
    [...new Set(form.keys())].flatMap((name) => {
      const texts = form.getAll(name).filter((value) => typeof value === 'string')
      return texts.length > 0 ? [[name, texts.length > 1 ? texts : (texts[0] as string)]] : []
    }),
  )
}
