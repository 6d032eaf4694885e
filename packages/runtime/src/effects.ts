import type { AnyInput, Values } from './descriptor.js'
import type { OperationKey } from './key.js'
import { isPresent, own, toText, valueAt } from './values.js'

/** A query by name, with the mutation's path parameter for each of its own that has to match. */
type Target = string | [name: string, path: Record<string, string>]

/** What a mutation does to the cache, as the generator worked it out. */
export interface Effects {
  refresh?: Target[]
  /** Queries of what no longer exists, which would only fail if they were asked again. */
  remove?: Target[]
  /** The query whose data the reply is. `identity` is a path parameter, and where the reply has it. */
  write?: [
    name: string,
    path: Record<string, string>,
    identity?: [parameter: string, field: string[]],
  ]
}

export interface Touch {
  effect: 'refresh' | 'remove'
  matches(key: readonly unknown[]): boolean
}

/** `7` and `'7'` are one resource, though they are two keys. */
const isSame = (a: unknown, b: unknown): boolean =>
  isPresent(a) && isPresent(b) && toText(a) === toText(b)

const valuesOf = (path: Record<string, string>, input: AnyInput | undefined): Values =>
  Object.fromEntries(Object.entries(path).map(([name, from]) => [name, own(input?.path, from)]))

const matcher =
  (api: string, name: string, values: Values) =>
  ([keyApi, keyName, input]: readonly unknown[]): boolean =>
    keyApi === api &&
    keyName === name &&
    Object.entries(values).every(([parameter, value]) =>
      isSame(valueAt(input, ['path', parameter]), value),
    )

export function touchesOf(api: string, effects: Effects, input: AnyInput | undefined): Touch[] {
  return (['remove', 'refresh'] as const).flatMap((effect) =>
    (effects[effect] ?? []).map((target) => {
      const [name, path] = typeof target === 'string' ? [target, {}] : target
      return { effect, matches: matcher(api, name, valuesOf(path, input)) }
    }),
  )
}

export interface Write {
  /** For when no entry matches yet. */
  key: OperationKey
  matches(key: readonly unknown[]): boolean
}

/** The cache entry that holds this very reply, if there is one. */
export function writeOf(
  api: string,
  { write }: Effects,
  input: AnyInput | undefined,
  data: unknown,
): Write | undefined {
  if (!write || !isPresent(data)) return undefined
  const [name, bound, identity] = write
  let path = valuesOf(bound, input)
  if (identity) {
    const [parameter, field] = identity
    const value = valueAt(data, field)
    // A copy or a rename answers with another resource than the one that was called.
    if (!isPresent(value) || (Object.hasOwn(path, parameter) && !isSame(path[parameter], value)))
      return undefined
    path = { [parameter]: value, ...path }
  }
  const isResource = matcher(api, name, path)
  // A query, a header or another kind of entry may shape the data otherwise.
  const isPlain = (key: readonly unknown[]) =>
    key.length === 3 && Object.keys(key[2] as object).every((part) => part === 'path')
  return {
    key: [api, name, Object.keys(path).length > 0 ? { path } : {}],
    matches: (key) => isResource(key) && isPlain(key),
  }
}
