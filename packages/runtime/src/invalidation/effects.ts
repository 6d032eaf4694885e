import type { AnyInput } from '../http/descriptor.js'
import { keyInput, type OperationKey, type QueryKey } from '../http/query-key.js'
import type { Values } from '../utils/values.js'
import { isPresent, isRecord, own, presentEntries, toText, valueAt } from '../utils/values.js'

/** For each path parameter of a query that has to match, the mutation's. */
type Binding = Record<string, string>

type Targets = [path: Binding, ...queries: string[]][]

/** What a mutation does to the cache, as the generator worked it out. */
export interface Effects {
  refresh?: Targets
  /** Queries of what no longer exists, which would only fail if they were asked again. */
  remove?: Targets
  /** The query whose data the reply is. `identity` is a path parameter, and where the reply has it. */
  write?: [name: string, path: Binding, identity?: [parameter: string, field: string[]]]
}

/** What becomes of one cache entry. */
export type Effect = 'refresh' | 'remove' | 'write'

export interface Plan {
  effectOn(key: QueryKey): Effect | undefined
  /** Where the reply goes if no entry takes it. */
  newKey: OperationKey | undefined
}

/** `7` and `'7'` are one resource, though they are two keys. */
const isSame = (a: unknown, b: unknown): boolean =>
  isPresent(a) && isPresent(b) && toText(a) === toText(b)

const valuesOf = (path: Binding, input: AnyInput | undefined): Values =>
  Object.fromEntries(Object.entries(path).map(([name, from]) => [name, own(input?.path, from)]))

const hasValues = ([, , input]: QueryKey, values: Values): boolean =>
  Object.entries(values).every(([name, value]) => isSame(valueAt(input, ['path', name]), value))

/** A query, a header or another kind of entry may shape the data otherwise. */
const isPlain = (key: QueryKey): boolean =>
  key.length === 3 && Object.keys(key[2] ?? {}).every((part) => part === 'path')

/** The query whose data this very reply is, and its path values. */
function subjectOf(
  { write }: Effects,
  input: AnyInput | undefined,
  data: unknown,
): { name: string; path: Values } | undefined {
  // A parameter such as `fields` or `dryRun` makes the reply less than the resource.
  if (!write || !isRecord(data) || presentEntries(input?.query).length > 0) return undefined
  const [name, binding, identity] = write
  const path = valuesOf(binding, input)
  if (!identity) return { name, path }
  const [parameter, field] = identity
  const value = valueAt(data, field)
  const called = own(path, parameter) ?? value
  // A copy or a rename answers with another resource than the one that was called.
  return isSame(called, value) ? { name, path: { ...path, [parameter]: called } } : undefined
}

/** What one successful call does to the cache. Every hook flavour carries out this same plan. */
export function planOf(
  api: string,
  effects: Effects,
  input: AnyInput | undefined,
  data: unknown,
): Plan {
  const subject = subjectOf(effects, input, data)
  const isAmong = (key: QueryKey, targets: Targets = []) =>
    targets.some(
      ([binding, ...names]) =>
        names.includes(key[1] as string) && hasValues(key, valuesOf(binding, input)),
    )
  return {
    newKey: subject && [api, subject.name, keyInput({ path: subject.path })],
    effectOn(key) {
      if (key[0] !== api) return undefined
      if (subject && key[1] === subject.name) {
        // The reply tells which item changed, so the others are left alone.
        if (!hasValues(key, subject.path)) return undefined
        return isPlain(key) ? 'write' : 'refresh'
      }
      return (['remove', 'refresh'] as const).find((effect) => isAmong(key, effects[effect]))
    },
  }
}
