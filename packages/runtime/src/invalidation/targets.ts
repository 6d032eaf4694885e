// The `invalidates` option of a mutation hook.
import type { AnyInput } from '../http/descriptor.js'
import { matchesPartialKey, type QueryKey } from '../http/query-key.js'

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

export interface InvalidatesOption {
  invalidates?: Invalidates | ((result: unknown, input: AnyInput) => Invalidates)
}

/**
 * Evaluates the `invalidates` option. The request has already succeeded, so an error here is only
 * logged: throwing would fail the mutation or send it again.
 */
export function resolveInvalidates(
  { invalidates }: InvalidatesOption,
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

export const toTargetKey = (target: InvalidationTarget): QueryKey =>
  'key' in target ? target.key() : target

export const matchesAnyTarget = (key: QueryKey, targets: InvalidationTarget[]): boolean =>
  targets.some((target) => matchesPartialKey(key, toTargetKey(target)))
