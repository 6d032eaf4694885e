import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import { matchesPartialKey, type QueryKey } from '../http/query-key.js'
import { type Effects, type Plan, planOf } from './effects.js'

/** A key or its start, or an operation for all of its queries. */
export type Invalidated = QueryKey | { key(): QueryKey }

/** A list adds to what the mutation refreshes, `only` replaces that, and `false` turns it off. */
export type Invalidates = Invalidated[] | { only: Invalidated[] } | false

export interface InvalidationOptions {
  raw?: boolean | undefined
  invalidates?: Invalidates | ((result: unknown, input: AnyInput) => Invalidates)
}

/** All that a success does to a cache, for a flavour to carry out. */
export interface Outcome extends Plan {
  /** What `write` stores. */
  data: unknown
  /** Whether the app has asked for the entry to be refreshed, whatever else becomes of it. */
  isNamed(key: QueryKey): boolean
}

/** The call has succeeded, so a fault here must neither fail it nor have it sent again. */
function chosenBy(
  { invalidates = [] }: InvalidationOptions,
  result: unknown,
  input: AnyInput,
): Invalidates {
  try {
    return (typeof invalidates === 'function' ? invalidates(result, input) : invalidates) ?? []
  } catch (error) {
    console.error(error)
    return []
  }
}

export const isAmong = (key: QueryKey, named: Invalidated[]): boolean =>
  named.some((item) => matchesPartialKey(key, 'key' in item ? item.key() : item))

export function outcomeOf(
  { descriptor }: AnyOperation,
  inferred: Effects,
  options: InvalidationOptions,
  input: AnyInput,
  result: unknown,
): Outcome {
  const chosen = chosenBy(options, result, input)
  const [effects, named] = Array.isArray(chosen)
    ? [inferred, chosen]
    : [{}, chosen ? chosen.only : []]
  const data = options.raw ? (result as { data: unknown }).data : result
  return {
    ...planOf(descriptor.api, effects, input, data),
    data,
    isNamed: (key) => isAmong(key, named),
  }
}

export const needsRefresh = ({ effectOn, isNamed }: Outcome, key: QueryKey): boolean =>
  effectOn(key) === 'refresh' || isNamed(key)
