// Explains each mutation's effect on the cache, for the `logInvalidation` option.
import type { QueryKey } from '../http/query-key.js'
import { isPresent, stringifyValue, type Values } from '../utils/values.js'
import type { CachedQuery } from './cache.js'
import type { LogMutation } from './effects.js'

declare const process: { env: { NODE_ENV?: string } }

/** Prints a key such as `['api', 'getPet', { path: { id: 7 } }, 'raw']` as `getPet(id: 7) raw`. */
function describeKey([, name, input, ...suffixes]: QueryKey): string {
  const { path, query } = Object(input) as Record<string, Values>
  const values = Object.entries({ ...path, ...query }).map(
    ([parameter, value]) => `${parameter}: ${isPresent(value) ? stringifyValue(value) : value}`,
  )
  return [`${name}(${values.join(', ')})`, ...suffixes].join(' ')
}

/** Prints the first two plain fields of an entity, which are most often its id and its name. */
function describeCopy(copy: Values): string {
  const fields = Object.entries(copy).filter(([, value]) => /string|number/.test(typeof value))
  const shown = fields.slice(0, 2).map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
  return `{ ${shown.join(', ')} }`
}

/** `rules` says why the generator chose each query, by the query's name. */
export const createLogger =
  (rules: Record<string, string>, isAll = false): LogMutation =>
  async (name, { queries, written, removed, refetches, isListed }) => {
    if (process.env.NODE_ENV === 'production') return
    // A refetch may add more of them, which the loop also sees.
    for (const refetch of refetches) await refetch

    function explain({ key, outdatedCopy }: CachedQuery): string {
      const queryName = key[1] as string
      let reason = isAll ? "invalidation: 'all'" : 'a rule'
      if (Object.hasOwn(rules, queryName)) reason = rules[queryName] as string
      if (isListed(key)) reason = 'named by `invalidates`'
      if (outdatedCopy) reason = `holds ${describeCopy(outdatedCopy)}`
      return `${describeKey(key)} [${reason}]`
    }
    const describeQuery = ({ key }: CachedQuery) => describeKey(key)
    const parts = Object.entries({
      wrote: written.map(describeQuery),
      removed: removed.map(describeQuery),
      invalidated: queries.filter(({ isInvalidated }) => isInvalidated).map(explain),
    })
      .filter(([, names]) => names.length > 0)
      .map(([verb, names]) => `${verb} ${names.join(', ')}`)
    console.info(`[openapi-hooks] ${name}: ${parts.join('; ') || 'no cached query is affected'}`)
  }
