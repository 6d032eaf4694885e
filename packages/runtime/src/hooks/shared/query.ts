// What the hooks of every flavour share.
import type { CallOptions } from '../../http/client.js'
import type { AnyInput } from '../../http/descriptor.js'
import type { AnyOperation } from '../../http/operation.js'
import type { QueryKey } from '../../http/query-key.js'
import { hasPathValues } from '../../http/url.js'
import type { InvalidationOptions } from '../../invalidation/outcome.js'
import { plainResult } from './plain-result.js'

/** A cache, as far as a dev server needs one. */
export interface Refresher {
  invalidateQueries(filter: { queryKey: QueryKey }): unknown
}

export interface QueryOperation extends AnyOperation {
  /** Set by a dev server, which refetches the operation's queries when its spec changes. */
  onQuery?: (cache: Refresher) => void
}

/** Null, `false` and TanStack's `skipToken` hold a query back. */
export type MaybeInput = AnyInput | null | false | symbol | undefined

export interface Asking {
  request?: CallOptions<string> | undefined
  raw?: boolean | undefined
}

export interface Mutating extends Asking, InvalidationOptions {}

/** Undefined while the query has to wait. */
export function readyInput(
  { descriptor }: AnyOperation,
  given: MaybeInput = {},
): AnyInput | undefined {
  return given && typeof given === 'object' && hasPathValues(descriptor, given) ? given : undefined
}

export const keyFor = (operation: AnyOperation, input: AnyInput, { raw }: Asking): QueryKey => [
  ...operation.key(input),
  ...(raw ? ['raw'] : []),
]

export function ask(
  operation: AnyOperation,
  input: AnyInput | undefined,
  { request, raw }: Asking,
  signal?: AbortSignal,
): Promise<unknown> {
  const call = signal ? { ...request, signal } : request
  return raw ? operation.raw(input, call).then(plainResult) : operation(input, call)
}
