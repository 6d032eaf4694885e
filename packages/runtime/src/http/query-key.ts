import { isRecord, presentEntries, type Values } from '../utils/values.js'
import type { AnyInput } from './descriptor.js'

export type QueryKey = readonly unknown[]

export type OperationKey = readonly [api: string, operation: string, input: object]

/** Any of an input's parts, each with any of its values. */
export type PartialInput<Input> = {
  [Part in keyof Input]?: unknown extends Input[Part] ? unknown : Partial<Input[Part]> | undefined
}

/** Drops what a request leaves out, so that inputs which send the same share a cache entry. */
export function keyInput({ body, ...parts }: AnyInput): object {
  const normalized: Record<string, unknown> = body === undefined ? {} : { body }
  for (const [part, values] of presentEntries(parts)) {
    if (!isRecord(values)) normalized[part] = values
    else if (presentEntries(values).length > 0) {
      normalized[part] = Object.fromEntries(presentEntries(values))
    }
  }
  return normalized
}

const sortKeys = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)))

/** The same text for the same key, in whatever order its members were written. */
export const hashQueryKey = (key: QueryKey): string =>
  JSON.stringify(key, (_, value) => (isRecord(value) ? sortKeys(value) : value))

/** Whether a key has all that a part of one has. */
export const matchesPartialKey = (key: unknown, part: unknown): boolean =>
  key === part ||
  (typeof key === 'object' &&
    typeof part === 'object' &&
    !!key &&
    !!part &&
    Object.entries(part).every(([name, value]) => matchesPartialKey((key as Values)[name], value)))
