// Matches the generator's rules against the input and the response of one call.
import type { AnyInput } from '../http/descriptor.js'
import type { QueryKey } from '../http/query-key.js'
import {
  getOwn,
  getValueAtPath,
  isPresent,
  isRecord,
  listPresentEntries,
  stringifyValue,
  type Values,
} from '../utils/values.js'
import type { CacheEffects, PathBinding, QueryTargets } from './effects.js'

/** Compares as strings: `7` and `'7'` are different keys, but identify the same resource. */
export const isSameId = (a: unknown, b: unknown): boolean =>
  isPresent(a) &&
  isPresent(b) &&
  (typeof a === typeof b && typeof a !== 'object'
    ? a === b
    : stringifyValue(a) === stringifyValue(b))

export const getPathValue = ([, , input]: QueryKey, name: string): unknown =>
  getValueAtPath(input, ['path', name])

const pickPathValues = (binding: PathBinding, input: AnyInput): Values =>
  Object.fromEntries(
    Object.entries(binding).map(([name, from]) => [name, getOwn(input?.path, from)]),
  )

export const matchesPathValues = (key: QueryKey, values: Values): boolean =>
  Object.entries(values).every(([name, value]) => isSameId(getPathValue(key, name), value))

export const isTargeted = (key: QueryKey, input: AnyInput, targets: QueryTargets = []): boolean =>
  targets.some(
    ([binding, ...names]) =>
      names.includes(key[1] as string) && matchesPathValues(key, pickPathValues(binding, input)),
  )

/** Finds the query whose data is this response, and returns its name and path parameters. */
export function findWriteTarget(
  { write }: CacheEffects,
  input: AnyInput,
  data: unknown,
): [name: string, path: Values] | undefined {
  // With a query parameter such as `fields` or `dryRun`, the response may not be the full resource.
  if (!write || !isRecord(data) || listPresentEntries(input?.query).length > 0) return undefined
  const [name, binding, identity] = write
  const path = pickPathValues(binding, input)
  if (!identity) return [name, path]
  const [parameter, field] = identity
  const value = getValueAtPath(data, field)
  const requested = getOwn(path, parameter) ?? value
  // A copy or a rename responds with a different resource than the one in the request.
  return isSameId(requested, value) ? [name, { ...path, [parameter]: requested }] : undefined
}
