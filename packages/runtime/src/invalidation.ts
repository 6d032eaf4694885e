import type { AnyInput } from './descriptor.js'
import { type Effects, type Plan, planOf } from './effects.js'
import { type Asking, type Key, startsWith } from './hook-core.js'
import type { AnyOperation } from './operation.js'
import type { PlainResult } from './plain-result.js'

/** A key or its start, or an operation for all of its queries. */
export type Invalidated = Key | { key(): Key }

/** A list adds to what the mutation refreshes, `only` replaces that, and `false` turns it off. */
export type Invalidates = Invalidated[] | { only: Invalidated[] } | false

export interface Mutating extends Asking {
  invalidates?: Invalidates | ((result: unknown, input: AnyInput) => Invalidates)
}

/** All that a success does to a cache, for a flavour to carry out. */
export interface Outcome extends Plan {
  /** What `write` stores. */
  data: unknown
  /** Whether the app has asked for the entry to be refreshed, whatever else becomes of it. */
  isNamed(key: Key): boolean
}

/** The call has succeeded, so a fault here must neither fail it nor have it sent again. */
function chosenBy({ invalidates = [] }: Mutating, result: unknown, input: AnyInput): Invalidates {
  try {
    return (typeof invalidates === 'function' ? invalidates(result, input) : invalidates) ?? []
  } catch (error) {
    console.error(error)
    return []
  }
}

export const isAmong = (key: Key, named: Invalidated[]): boolean =>
  named.some((item) => startsWith(key, 'key' in item ? item.key() : item))

export function outcomeOf(
  { descriptor }: AnyOperation,
  inferred: Effects,
  options: Mutating,
  input: AnyInput,
  result: unknown,
): Outcome {
  const chosen = chosenBy(options, result, input)
  const [effects, named] = Array.isArray(chosen)
    ? [inferred, chosen]
    : [{}, chosen ? chosen.only : []]
  const data = options.raw ? (result as PlainResult<unknown>).data : result
  return {
    ...planOf(descriptor.api, effects, input, data),
    data,
    isNamed: (key) => isAmong(key, named),
  }
}

export const needsRefresh = ({ effectOn, isNamed }: Outcome, key: Key): boolean =>
  effectOn(key) === 'refresh' || isNamed(key)
