// Matches the generator's rules against the input of one call.
import type { AnyInput } from '../http/descriptor.js'
import type { QueryKey } from '../http/query-key.js'
import {
  formatSources,
  getOwn,
  getValueAtPath,
  isObjectOrArray,
  isPresent,
  stringifyValue,
  type Values,
} from '../utils/values.js'
import { serialize } from './copies.js'
import type { AffectedQuery, PathBinding, QueryTargets } from './effects.js'

declare const HAS_CONVERT: boolean

/** A key has a format's value as it is sent. */
const toText = (id: unknown): string =>
  HAS_CONVERT && formatSources.has(id as object)
    ? `${formatSources.get(id as object)?.codec.encode(id)}`
    : isObjectOrArray(id)
      ? serialize(id)
      : stringifyValue(id)

/** Compares by text: `7`, `'7'` and `7n` are different values, but identify the same resource. */
export const isSameId = (a: unknown, b: unknown): boolean =>
  isPresent(a) && isPresent(b) && toText(a) === toText(b)

export const getPathValue = ([, , input]: QueryKey, name: string): unknown =>
  getValueAtPath(input, ['path', name])

export const pickPathValues = (binding: PathBinding, input: AnyInput): Values =>
  Object.fromEntries(
    Object.entries(binding).map(([name, from]) => [name, getOwn(input?.path, from)]),
  )

export const matchesPathValues = (key: QueryKey, values: Values): boolean =>
  Object.entries(values).every(([name, value]) => isSameId(getPathValue(key, name), value))

/** Returns the queries that the targets name, given the path parameters of the input. */
export const selectTargeted = (
  queries: AffectedQuery[],
  input: AnyInput,
  targets: QueryTargets = [],
): AffectedQuery[] =>
  targets.flatMap(([binding, ...names]) => {
    const values = pickPathValues(binding, input)
    return queries.filter(
      ({ key }) => names.includes(key[1] as string) && matchesPathValues(key, values),
    )
  })
