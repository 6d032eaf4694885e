import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import { matchesPartialKey, type QueryKey } from '../http/query-key.js'
import { type CacheEffects, type CachePlan, createCachePlan } from './effects.js'

/** A query key, a key prefix, or an operation, which stands for all of its queries. */
export type InvalidationTarget = QueryKey | { key(): QueryKey }

/**
 * The queries that a mutation invalidates. An array adds to the inferred queries, `{ only }`
 * replaces them, and `false` turns invalidation off.
 */
export type Invalidates =
  | InvalidationTarget[]
  | {
      /** The only queries to invalidate. The inferred cache updates are skipped. */
      only: InvalidationTarget[]
    }
  | false

export interface InvalidationOptions {
  raw?: boolean | undefined
  invalidates?: Invalidates | ((result: unknown, input: AnyInput) => Invalidates)
}

/** Everything that a successful mutation does to the cache, for a hook library to apply. */
export interface MutationOutcome extends CachePlan {
  /** The data that the `'write'` effect stores. */
  data: unknown
  /** Whether the `invalidates` option lists the entry. If so, it is invalidated in any case. */
  isListed(key: QueryKey): boolean
}

/**
 * Evaluates the `invalidates` option. The request has already succeeded, so an error here is only
 * logged: throwing would fail the mutation or send it again.
 */
function resolveInvalidates(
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

function listExplicitTargets(invalidates: Invalidates): InvalidationTarget[] {
  if (Array.isArray(invalidates)) return invalidates
  return invalidates ? invalidates.only : []
}

export const matchesAnyTarget = (key: QueryKey, targets: InvalidationTarget[]): boolean =>
  targets.some((target) => matchesPartialKey(key, 'key' in target ? target.key() : target))

/** Combines the inferred effects with the `invalidates` option, for one successful call. */
export function createOutcome(
  { descriptor }: AnyOperation,
  inferred: CacheEffects,
  options: InvalidationOptions,
  input: AnyInput,
  result: unknown,
): MutationOutcome {
  const invalidates = resolveInvalidates(options, result, input)
  const effects = Array.isArray(invalidates) ? inferred : {}
  const targets = listExplicitTargets(invalidates)
  const data = options.raw ? (result as { data: unknown }).data : result
  return {
    ...createCachePlan(descriptor.api, effects, input, data),
    data,
    isListed: (key) => matchesAnyTarget(key, targets),
  }
}

export const shouldInvalidate = (
  { getEffect, isListed }: MutationOutcome,
  key: QueryKey,
): boolean => getEffect(key) === 'refresh' || isListed(key)
