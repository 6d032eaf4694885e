// What the hooks of every flavour share.
import type { CallOptions } from './client.js'
import type { AnyInput, Values } from './descriptor.js'
import type { AnyOperation } from './operation.js'
import { plainResult } from './plain-result.js'
import { hasPathValues } from './url.js'
import { isRecord } from './values.js'

export type Key = readonly unknown[]

/** A cache, as far as a dev server needs one. */
export interface Refresher {
  invalidateQueries(filter: { queryKey: Key }): unknown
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

/** Undefined while the query has to wait. */
export function readyInput(
  { descriptor }: AnyOperation,
  given: MaybeInput = {},
): AnyInput | undefined {
  return given && typeof given === 'object' && hasPathValues(descriptor, given) ? given : undefined
}

export const keyFor = (operation: AnyOperation, input: AnyInput, { raw }: Asking): Key => [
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

const sorted = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)))

/** The same text for the same key, in whatever order its members were written. */
export const keyText = (key: Key): string =>
  JSON.stringify(key, (_, value) => (isRecord(value) ? sorted(value) : value))

/** Whether a key has all that a part of one has. */
export const startsWith = (key: unknown, part: unknown): boolean =>
  key === part ||
  (typeof key === 'object' &&
    typeof part === 'object' &&
    !!key &&
    !!part &&
    Object.entries(part).every(([name, value]) => startsWith((key as Values)[name], value)))
