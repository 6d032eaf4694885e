import type { Values } from '../utils/values.js'
import { getOwn, getValueAtPath } from '../utils/values.js'
import { isObject, isValid, type MockSchema, resolveShape } from './schema.js'
import { mergeDeep } from './values.js'

/** Wraps a value in objects: `['a', 'b']` and `1` become `{ a: { b: 1 } }`. */
const nestValue = (path: string[], value: unknown): unknown =>
  path.reduceRight((inner, key) => ({ [key]: inner }), value)

/**
 * Returns a copy of `data` with the property at `path` set to the first candidate that keeps it
 * valid, or `data` itself if none does. The candidate `undefined` removes the property.
 */
export function setValidProperty(
  schema: MockSchema,
  data: unknown,
  path: string[] | undefined,
  candidates: unknown[],
): unknown {
  if (!path) return data
  for (const candidate of candidates) {
    const changed = mergeDeep(data, nestValue(path, candidate))
    const parent = getValueAtPath(changed, path.slice(0, -1))
    if (candidate === undefined && isObject(parent)) delete parent[path.at(-1) ?? '']
    if (isValid(schema, changed)) return changed
  }
  return data
}

/** Lists what a value may mean, because URLs and forms send numbers and booleans as strings. */
function listInterpretations(value: unknown): unknown[] {
  if (typeof value === 'bigint') return [value, Number(value)]
  if (typeof value !== 'string') return [value]
  if (/^-?\d{16,}$/.test(value)) return [value, BigInt(value), Number(value)]
  if (/^-?\d+(\.\d+)?$/.test(value)) return [value, Number(value)]
  if (value === 'true' || value === 'false') return [value, value === 'true']
  return [value]
}

/** Whether the schema, or any member of its union or intersection, has a property at this path. */
function declaresPath(schema: MockSchema, [key, ...rest]: string[]): boolean {
  if (key === undefined) return true
  const { members = [], properties } = resolveShape(schema)
  const property = getOwn(properties, key)
  return (
    (!!property && declaresPath(property, rest)) ||
    members.some((member) => declaresPath(member, [key, ...rest]))
  )
}

/** Copies the fields that the schema declares into the object at `basePath`. */
function copyFields(
  schema: MockSchema,
  data: unknown,
  basePath: string[],
  fields: Values,
): unknown {
  let result = data
  for (const [key, value] of Object.entries(fields)) {
    const path = [...basePath, key]
    if (!declaresPath(schema, path)) continue
    // Copy an object field by field, since it may hold a password that the response does not have.
    const isNested =
      isObject(value) &&
      isObject(getValueAtPath(result, path)) &&
      Object.keys(value).some((nestedKey) => declaresPath(schema, [...path, nestedKey]))
    result = isNested
      ? copyFields(schema, result, path, value)
      : setValidProperty(schema, result, path, listInterpretations(value))
  }
  return result
}

const normalizeName = (name: string): string => name.replace(/[\W_]/g, '').toLowerCase()

/**
 * Copies a request's path parameters and body fields into mock data, as long as it stays valid.
 * With `isItem`, a last path parameter such as `petId` may also fill the `id` property.
 */
export function echoRequest(
  schema: MockSchema,
  data: unknown,
  pathValues: Values,
  requestBody: unknown,
  isItem: boolean,
): unknown {
  if (!isObject(data)) return data
  const keys = Object.keys(data)
  const envelope = keys.find(
    (key) => isObject(data[key]) && (keys.length === 1 || (key === 'data' && !('id' in data))),
  )
  const envelopePath = envelope ? [envelope] : []
  const names = Object.keys(getValueAtPath(data, envelopePath) as Values)

  const lastParameter = isItem ? Object.keys(pathValues).at(-1) : undefined
  const pathFields: [name: string, value: unknown][] = []
  for (const [parameter, value] of Object.entries(pathValues)) {
    const sameName = names.find((name) => normalizeName(name) === normalizeName(parameter))
    const isItemId = parameter === lastParameter && /id$/i.test(parameter)
    const name = sameName ?? (isItemId ? 'id' : undefined)
    if (name) pathFields.push([name, value])
  }
  const withPath = copyFields(schema, data, envelopePath, Object.fromEntries(pathFields))
  if (!isObject(requestBody)) return withPath
  return copyFields(
    schema,
    withPath,
    envelope && envelope in requestBody ? [] : envelopePath,
    requestBody,
  )
}
