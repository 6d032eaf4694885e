import type { AnyInput } from '../http/descriptor.js'
import { normalizeKeyInput, type OperationKey, type QueryKey } from '../http/query-key.js'
import type { Values } from '../utils/values.js'
import {
  getOwn,
  getValueAtPath,
  isPresent,
  isRecord,
  listPresentEntries,
  stringifyValue,
} from '../utils/values.js'

/** Maps each path parameter of a query to the mutation's path parameter that it must equal. */
type PathBinding = Record<string, string>

/** Groups of query names. The queries of one group are matched by the same path parameters. */
type QueryTargets = [path: PathBinding, ...queries: string[]][]

/** What a mutation does to the cache, as inferred by the generator. */
export interface CacheEffects {
  /** The queries to invalidate. */
  refresh?: QueryTargets
  /** The queries of a deleted resource, which would only fail if they were refetched. */
  remove?: QueryTargets
  /**
   * The query whose data is the mutation's response. `identity` names a path parameter of that
   * query, and the response field that holds its value.
   */
  write?: [name: string, path: PathBinding, identity?: [parameter: string, field: string[]]]
}

/** What happens to one cache entry. `'refresh'` invalidates it. */
export type CacheEffect = 'refresh' | 'remove' | 'write'

/** What one successful mutation call does to the cache. */
export interface CachePlan {
  /** Returns the effect on the entry with this key, or undefined when the entry is unaffected. */
  getEffect(key: QueryKey): CacheEffect | undefined
  /** The key under which to store the response when no existing entry receives it. */
  newKey: OperationKey | undefined
}

/** Compares as strings: `7` and `'7'` are different keys, but identify the same resource. */
const isSameId = (a: unknown, b: unknown): boolean =>
  isPresent(a) && isPresent(b) && stringifyValue(a) === stringifyValue(b)

const pickPathValues = (binding: PathBinding, input: AnyInput | undefined): Values =>
  Object.fromEntries(
    Object.entries(binding).map(([name, from]) => [name, getOwn(input?.path, from)]),
  )

const matchesPathValues = ([, , input]: QueryKey, values: Values): boolean =>
  Object.entries(values).every(([name, value]) =>
    isSameId(getValueAtPath(input, ['path', name]), value),
  )

/**
 * Whether a key has only path parameters. A query parameter, a header or a suffix such as `'raw'`
 * may give the data another shape.
 */
const isPathOnlyKey = (key: QueryKey): boolean =>
  key.length === 3 && Object.keys(key[2] ?? {}).every((part) => part === 'path')

/** Finds the query whose data is this response, and returns its name and path parameters. */
function findWriteTarget(
  { write }: CacheEffects,
  input: AnyInput | undefined,
  data: unknown,
): { name: string; path: Values } | undefined {
  // With a query parameter such as `fields` or `dryRun`, the response may not be the full resource.
  if (!write || !isRecord(data) || listPresentEntries(input?.query).length > 0) return undefined
  const [name, binding, identity] = write
  const path = pickPathValues(binding, input)
  if (!identity) return { name, path }
  const [parameter, field] = identity
  const value = getValueAtPath(data, field)
  const requested = getOwn(path, parameter) ?? value
  // A copy or a rename responds with a different resource than the one in the request.
  return isSameId(requested, value)
    ? { name, path: { ...path, [parameter]: requested } }
    : undefined
}

/** Works out what one successful call does to the cache. Every hook library applies this plan. */
export function createCachePlan(
  api: string,
  effects: CacheEffects,
  input: AnyInput | undefined,
  data: unknown,
): CachePlan {
  const writeTarget = findWriteTarget(effects, input, data)
  const isTargeted = (key: QueryKey, targets: QueryTargets = []) =>
    targets.some(
      ([binding, ...names]) =>
        names.includes(key[1] as string) && matchesPathValues(key, pickPathValues(binding, input)),
    )
  return {
    newKey: writeTarget && [api, writeTarget.name, normalizeKeyInput({ path: writeTarget.path })],
    getEffect(key) {
      if (key[0] !== api) return undefined
      if (writeTarget && key[1] === writeTarget.name) {
        // The response identifies the item that changed, so other items are left as they are.
        if (!matchesPathValues(key, writeTarget.path)) return undefined
        return isPathOnlyKey(key) ? 'write' : 'refresh'
      }
      return (['remove', 'refresh'] as const).find((effect) => isTargeted(key, effects[effect]))
    },
  }
}
