// What a mutation does to the cache. Every hook library goes through here.
import {
  appendScope,
  getClientScope,
  getKeyScope,
  matchesPartialKey,
  type QueryKey,
} from '../http/query-key.js'
import type { AffectedQuery, CacheEffects, Change, Invalidate, MutationCall } from './effects.js'
import { selectTargeted } from './plan.js'
import { getScheduler, type Scheduler } from './scheduler.js'
import { resolveInvalidates, toTargetKey } from './targets.js'

declare const HAS_GLOBAL_PARAMETERS: boolean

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

function updateCache(
  call: MutationCall,
  queries: AffectedQuery[],
  result: unknown,
  scheduler: Scheduler,
): void {
  const { operation, options, input } = call
  const invalidates = resolveInvalidates(options, result, input) || { only: [] }
  const effects: CacheEffects = 'only' in invalidates ? {} : call.effects
  const targets = ('only' in invalidates ? invalidates.only : invalidates).map(toTargetKey)
  const data = options.raw ? (result as { data: unknown }).data : result
  const changes: Change[] = [[undefined, data]]

  const invalidate: Invalidate = (query, cause) => {
    if (query.refetched) return
    query.cause = cause
    query.refetched = scheduler.refetch(query).then((newData) => {
      const change: Change = [query.data, newData]
      changes.push(change)
      follow?.(change)
    })
  }
  scheduler.hold()

  const ownQueries = queries.filter(({ key }) => isOwnKey(key, call))
  const writtenName = effects.write?.(ownQueries, invalidate, call, data, changes)
  for (const query of queries) {
    const { key } = query
    // A target reaches another scope of this API only if it names that scope.
    const isListed = (target: QueryKey) =>
      matchesPartialKey(key, target) &&
      (isOwnKey(key, call) || key[0] !== operation.descriptor.api || getKeyScope(target))
    if (targets.some(isListed)) invalidate(query, 'option')
  }
  for (const query of selectTargeted(ownQueries, input, effects.refresh)) {
    // A written response identifies the item that changed, so other items are left as they are.
    if (query.key[1] !== writtenName) invalidate(query)
  }
  const remaining = effects.remove?.(ownQueries, call, changes) ?? ownQueries

  const follow = effects.strategy?.(remaining, invalidate, call, changes)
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
  if (HAS_GLOBAL_PARAMETERS) call = call.effects.resolve?.(call) ?? call
  const scheduler = getScheduler(call.cache)
  const end = scheduler.begin()
  try {
    const result = await send()
    // The queries are listed first, because a kept edit would hide what was outdated.
    const queries = call.cache.list()
    keepEdits()
    updateCache(call, queries, result, scheduler)
    return result
  } finally {
    end()
  }
}
