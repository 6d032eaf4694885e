import type { Values } from '../utils/values.js'
import { own, valueAt } from '../utils/values.js'
import { isObject, isValid, type MockSchema, shapeOf } from './schema.js'
import { merged } from './values.js'

const nested = (path: string[], value: unknown): unknown =>
  path.reduceRight((inner, key) => ({ [key]: inner }), value)

/** Sets the first candidate that leaves the whole valid. `undefined` removes the member. */
export function withMember(
  schema: MockSchema,
  whole: unknown,
  path: string[] | undefined,
  candidates: unknown[],
): unknown {
  for (const candidate of path ? candidates : []) {
    const changed = merged(whole, nested(path ?? [], candidate))
    const holder = valueAt(changed, path?.slice(0, -1) ?? [])
    if (candidate === undefined && isObject(holder)) delete holder[path?.at(-1) ?? '']
    if (isValid(schema, changed)) return changed
  }
  return whole
}

/** A URL or a form gives text, also for a number or a flag. */
const readingsOf = (value: unknown): unknown[] =>
  typeof value !== 'string'
    ? [value]
    : [
        value,
        /^-?\d+(\.\d+)?$/.test(value)
          ? Number(value)
          : value === 'true' || (value !== 'false' && value),
      ]

/** Whether the schema names the member, in any of its parts. */
function declares(blueprint: MockSchema, [key, ...rest]: string[]): boolean {
  if (key === undefined) return true
  const { members = [], properties } = shapeOf(blueprint)
  const property = own(properties, key)
  return (
    (!!property && declares(property, rest)) ||
    members.some((member) => declares(member, [key, ...rest]))
  )
}

function withFields(schema: MockSchema, reply: unknown, at: string[], fields: Values): unknown {
  return Object.entries(fields).reduce((whole, [key, value]) => {
    const path = [...at, key]
    if (!declares(schema, path)) return whole
    const changed = withMember(schema, whole, path, readingsOf(value))
    // An object may hold a password beside what is given back, so it is taken field by field.
    return isObject(value) &&
      isObject(valueAt(whole, path)) &&
      Object.keys(value).some((inner) => declares(schema, [...path, inner]))
      ? withFields(schema, whole, path, value)
      : changed
  }, reply)
}

const plain = (name: string): string => name.replace(/[\W_]/g, '').toLowerCase()

/** Puts the request's path values and posted fields into a reply, as far as it stays valid. */
export function echo(
  schema: MockSchema,
  reply: unknown,
  values: Values,
  posted: unknown,
  isItem: boolean,
): unknown {
  if (!isObject(reply)) return reply
  const keys = Object.keys(reply)
  const envelope = keys.find(
    (key) => isObject(reply[key]) && (keys.length === 1 || (key === 'data' && !('id' in reply))),
  )
  const at = envelope ? [envelope] : []
  const names = Object.keys(valueAt(reply, at) as Values)

  const last = isItem ? Object.keys(values).at(-1) : undefined
  const fromPath = Object.entries(values).flatMap(([parameter, value]) => {
    const exact = names.find((name) => plain(name) === plain(parameter))
    const name = exact ?? (parameter === last && /id$/i.test(parameter) ? 'id' : undefined)
    return name ? [[name, value]] : []
  })
  const withPath = withFields(schema, reply, at, Object.fromEntries(fromPath))
  if (!isObject(posted)) return withPath
  return withFields(schema, withPath, envelope && envelope in posted ? [] : at, posted)
}
