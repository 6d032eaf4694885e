// What a mutation does to the cache. Every hook library goes through here.
import {
  appendScope,
  getClientScope,
  getKeyScope,
  matchesPartialKey,
  normalizeKeyInput,
  type QueryKey,
} from '../http/query-key.js'
import type { AffectedQuery, CacheEffects, MutationCall, OnResult } from './effects.js'
import { findWriteTarget, isTargeted, matchesPathValues } from './plan.js'
import { getScheduler } from './scheduler.js'
import { resolveInvalidates, toTargetKey } from './targets.js'

/** Checks whether a query belongs to the mutation's API and scope. */
export const isOwnKey = (key: QueryKey, call: MutationCall): boolean =>
  key[0] === call.operation.descriptor.api && getKeyScope(key) === getClientScope(call.options)

/**
 * Puts the key of an optimistic edit in the mutation's scope. A key stays as it is if it has a scope
 * already, or belongs to another API or to the app.
 */
export const toScopedKey = (key: QueryKey, call: MutationCall | undefined): QueryKey =>
  call && key[0] === call.operation.descriptor.api && getKeyScope(key) === undefined
    ? appendScope(key, getClientScope(call.options))
    : key

/** A query parameter, a header or a suffix such as `'raw'` may give the data another shape. */
const isPathOnlyKey = (key: QueryKey): boolean =>
  key.length === (getKeyScope(key) === undefined ? 3 : 5) &&
  Object.keys(key[2] ?? {}).every((part) => part === 'path')

function updateCache(call: MutationCall, queries: AffectedQuery[], result: unknown): void {
  const { cache, operation, options, input } = call
  const { api } = operation.descriptor
  const invalidates = resolveInvalidates(options, result, input) || { only: [] }
  const effects: CacheEffects = 'only' in invalidates ? {} : call.effects
  const targets = ('only' in invalidates ? invalidates.only : invalidates).map(toTargetKey)
  const data = options.raw ? (result as { data: unknown }).data : result
  const [writeName, writePath] = findWriteTarget(effects, input, data) ?? []

  const scheduler = getScheduler(cache)
  function invalidate(query: AffectedQuery, cause?: AffectedQuery['cause']): void {
    if (query.refetched) return
    query.cause = cause
    query.refetched = scheduler.refetch(query).then((newData) => onResult?.(query.data, newData))
  }
  scheduler.hold()

  /** The changes that are known without a refetch. */
  const results: Parameters<OnResult>[] = [[undefined, data]]
  for (const query of queries) {
    const { key } = query
    const isOwn = isOwnKey(key, call)
    if (isOwn && writePath && key[1] === writeName) {
      // The response identifies the item that changed, so other items are left as they are.
      if (matchesPathValues(key, writePath) && isPathOnlyKey(key)) {
        results.push([query.data, data])
        query.write(data)
        query.data = data
        query.effect = 'write'
      } else if (matchesPathValues(key, writePath)) invalidate(query)
    } else if (isOwn && isTargeted(key, input, effects.refresh)) invalidate(query)

    // A target reaches another scope of this API only if it names that scope.
    const isListed = (target: QueryKey) =>
      matchesPartialKey(key, target) && (isOwn || key[0] !== api || getKeyScope(target))
    if (targets.some(isListed)) invalidate(query, 'option')
    else if (isOwn && isTargeted(key, input, effects.remove)) {
      results.push([query.data])
      query.remove()
      query.effect = 'remove'
    }
  }
  if (writePath && !queries.some(({ effect }) => effect === 'write')) {
    const key = [api, writeName, normalizeKeyInput({ path: writePath })]
    cache.add(appendScope(key, getClientScope(call.options)), data)
  }

  const others = queries.filter(({ key, effect }) => isOwnKey(key, call) && effect !== 'remove')
  const onResult = effects.strategy?.(others, invalidate, call)
  for (const change of results) onResult?.(...change)
  call.effects.log?.(call, queries)
}

/**
 * Sends a mutation, and updates the cache if it succeeds. The queries refetch in the background.
 * `keepEdits` is called in between, to end the mutation's optimistic edits.
 */
export async function runMutation(
  call: MutationCall,
  send: () => Promise<unknown>,
  keepEdits: () => void,
): Promise<unknown> {
  call = call.effects.resolve?.(call) ?? call
  const end = getScheduler(call.cache).begin()
  try {
    const result = await send()
    // The queries are listed first, because a kept edit would hide what was outdated.
    const queries = call.cache.list()
    keepEdits()
    updateCache(call, queries, result)
    return result
  } finally {
    end()
  }
}
