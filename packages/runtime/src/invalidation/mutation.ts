// What a mutation does to the cache. Every hook library goes through here.
import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import {
  appendScope,
  getKeyScope,
  matchesPartialKey,
  normalizeKeyInput,
  type QueryKey,
} from '../http/query-key.js'
import type { Values } from '../utils/values.js'
import type { CachedQuery, QueryCache } from './cache.js'
import type { CacheEffects, SettleEdit } from './effects.js'
import { findWriteTarget, isTargeted, matchesPathValues } from './plan.js'
import { getScheduler } from './scheduler.js'
import {
  type InvalidatesOption,
  type InvalidationTarget,
  resolveInvalidates,
  toTargetKey,
} from './targets.js'

/** One call of a mutation. */
export interface MutationCall {
  cache: QueryCache
  operation: AnyOperation
  effects: CacheEffects
  options: InvalidatesOption & {
    raw?: boolean | undefined
    request?: CallOptions<string> | undefined
  }
  input: AnyInput
}

const getScope = ({ operation, options }: MutationCall): string | undefined =>
  operation.getClient(options.request ?? {}).scope

/** Keeps the queries of the mutation's own API and scope. */
const filterOwnQueries = (call: MutationCall, queries: CachedQuery[]): CachedQuery[] =>
  queries.filter(
    ({ key }) => key[0] === call.operation.descriptor.api && getKeyScope(key) === getScope(call),
  )

/** Applies the edit of `optimistic: true`, unless it was restored from storage with the cache. */
export function editEntity(call: MutationCall, isRestored?: boolean): SettleEdit {
  const { edit, entity } = call.effects
  const listQueries = () => filterOwnQueries(call, call.cache.list())
  const settlers = edit && entity && !isRestored ? edit(listQueries(), entity, call.input) : []
  return (isKept) => {
    for (const settle of settlers) settle(isKept)
    // Which queries a restored edit changed is not known, so only the server can take it back.
    if (isRestored && !isKept) for (const query of listQueries()) query.refetch()
  }
}

function updateCache(call: MutationCall, allQueries: CachedQuery[], result: unknown): void {
  const { cache, operation, options } = call
  const { api, name } = operation.descriptor
  const input = call.input ?? {}
  const scope = getScope(call)
  const invalidates = resolveInvalidates(options, result, call.input)
  const [effects, targets]: [CacheEffects, InvalidationTarget[]] = Array.isArray(invalidates)
    ? [call.effects, invalidates]
    : [{}, invalidates ? invalidates.only : []]
  const data = options.raw ? (result as { data: unknown }).data : result
  const [writeName, writePath] = findWriteTarget(effects, input, data) ?? []

  const isListed = (key: QueryKey) =>
    targets
      .map(toTargetKey)
      .some(
        (target) =>
          matchesPartialKey(key, target) &&
          (key[0] !== api || getKeyScope(key) === (getKeyScope(target) ?? scope)),
      )
  const stale = allQueries.filter(({ key }) => isListed(key))
  const written: CachedQuery[] = []
  const removed: CachedQuery[] = []
  const kept: CachedQuery[] = []
  const oldResults: [oldData: unknown, newData?: unknown][] = []
  for (const query of filterOwnQueries(call, allQueries)) {
    const { key } = query
    if (isTargeted(key, input, effects.remove) && !stale.includes(query)) {
      query.remove()
      removed.push(query)
      oldResults.push([query.data])
      continue
    }
    kept.push(query)
    if (!writePath || key[1] !== writeName) {
      if (isTargeted(key, input, effects.refresh)) stale.push(query)
    } else if (matchesPathValues(key, writePath)) {
      // A query parameter, a header or a suffix such as `'raw'` may give the data another shape.
      const isPathOnly =
        key.length === (scope === undefined ? 3 : 5) &&
        Object.keys(key[2] ?? {}).every((part) => part === 'path')
      if (isPathOnly) {
        query.write(data)
        written.push(query)
        oldResults.push([query.data, data])
        query.data = data
      } else stale.push(query)
    }
  }
  if (writePath && written.length === 0) {
    cache.add(appendScope([api, writeName, normalizeKeyInput({ path: writePath })], scope), data)
  }

  const scheduler = getScheduler(cache)
  const refetches: Promise<unknown>[] = []
  function invalidate(query: CachedQuery, copy?: Values): void {
    if (query.isInvalidated) return
    query.isInvalidated = true
    query.outdatedCopy = copy
    refetches.push(scheduler.refetch(query).then((newData) => onResult?.(query.data, newData)))
  }
  function findOwnCopy(query: CachedQuery): Values | undefined {
    let found: Values | undefined
    if (!written.includes(query)) effects.entity?.(query, input, (copy) => (found = copy), true)
    return found
  }
  scheduler.hold()
  for (const query of stale) invalidate(query)
  const onResult = effects.strategy?.(kept, invalidate, data, findOwnCopy)
  for (const [oldData, newData] of oldResults) onResult?.(oldData, newData)
  call.effects.log?.(name, { queries: allQueries, written, removed, refetches, isListed })
}

/**
 * Sends a mutation, and updates the cache if it succeeds. The queries refetch in the background.
 * `keepEdits` is called in between, to end the mutation's optimistic edits.
 */
export async function runMutation(
  call: MutationCall,
  send: () => Promise<unknown>,
  keepEdits?: () => void,
): Promise<unknown> {
  const end = getScheduler(call.cache).begin()
  try {
    const result = await send()
    // The queries are listed first, because a kept edit would hide what was outdated.
    const queries = call.cache.list()
    keepEdits?.()
    updateCache(call, queries, result)
    return result
  } finally {
    end()
  }
}
