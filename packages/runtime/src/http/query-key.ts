import { isRecord, listPresentEntries, type Values } from '../utils/values.js'
import type { CallOptions, InternalClient } from './client.js'
import type { AnyInput } from './descriptor.js'

/** Identifies an entry in the query cache. */
export type QueryKey = readonly unknown[]

/** The query key of an operation, such as `['api', 'getPet', { path: { id: 7 } }]`. */
export type OperationKey = readonly [api: string, operation: string, input: object]

/** An operation's input in which every part, and every property of a part, is optional. */
export type PartialInput<Input> = {
  [Part in keyof Input]?: unknown extends Input[Part] ? unknown : Partial<Input[Part]> | undefined
}

/** Drops the values that a request omits, so inputs that send the same request share a key. */
export function normalizeKeyInput({ body, ...parts }: AnyInput): object {
  const normalized: Record<string, unknown> = body === undefined ? {} : { body }
  for (const [part, values] of listPresentEntries(parts)) {
    if (!isRecord(values)) normalized[part] = values
    else if (listPresentEntries(values).length > 0) {
      normalized[part] = Object.fromEntries(listPresentEntries(values))
    }
  }
  return normalized
}

/** Returns the scope of the client that a hook's options select. The shared client has none. */
export const getClientScope = (options: {
  request?: CallOptions<string> | undefined
}): string | undefined => (options.request?.apiClient as InternalClient | undefined)?.scope

/** Ends a key with a client's scope. The marker tells the scope from a suffix such as `'raw'`. */
export const appendScope = (key: QueryKey, scope: string | undefined): QueryKey =>
  scope === undefined ? key : [...key, 'scope', scope]

/** Returns the scope that `appendScope` added to a key. */
export const getKeyScope = (key: QueryKey): unknown =>
  key.at(-2) === 'scope' ? key.at(-1) : undefined

const sortKeys = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)))

/** Serializes a query key. The order of an object's properties does not affect the result. */
export const hashQueryKey = (key: QueryKey): string =>
  JSON.stringify(key, (_, value) => (isRecord(value) ? sortKeys(value) : value))

/** Returns true when `key` includes everything in `part`, like TanStack Query's key filters. */
export const matchesPartialKey = (key: unknown, part: unknown): boolean =>
  key === part ||
  (typeof key === 'object' &&
    typeof part === 'object' &&
    !!key &&
    !!part &&
    Object.entries(part).every(([name, value]) => matchesPartialKey((key as Values)[name], value)))
