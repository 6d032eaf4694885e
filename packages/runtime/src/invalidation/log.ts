// Explains each mutation's effect on the cache, for the `logInvalidation` option.
import type { QueryKey } from '../http/query-key.js'
import { getOwn, isPresent, stringifyValue, type Values } from '../utils/values.js'
import { serialize } from './copies.js'
import type { AffectedQuery, CacheEffects } from './effects.js'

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
  const fields = Object.entries(copy).filter(([, value]) =>
    /string|number|bigint/.test(typeof value),
  )
  const shown = fields.slice(0, 2).map(([name, value]) => `${name}: ${serialize(value)}`)
  return `{ ${shown.join(', ')} }`
}

/** `rules` says why the generator chose each query, by the query's name. */
export const createLogger =
  (rules: Record<string, string>): CacheEffects['log'] =>
  async ({ operation }, queries) => {
    if (process.env.NODE_ENV === 'production') return
    const listInvalidated = () => queries.filter(({ refetched }) => refetched)
    // Each refetch may invalidate more queries.
    for (let count = 0; count < listInvalidated().length; ) {
      count = listInvalidated().length
      await Promise.all(queries.map(({ refetched }) => refetched))
    }

    function explain({ key, cause }: AffectedQuery): string {
      if (cause === 'option') return 'named by `invalidates`'
      if (cause) return `holds ${describeCopy(cause)}`
      return getOwn(rules, key[1] as string) ?? "invalidation: 'all'"
    }
    const listWithEffect = (wanted: AffectedQuery['effect']) =>
      queries.filter(({ effect }) => effect === wanted).map(({ key }) => describeKey(key))
    const parts = Object.entries({
      wrote: listWithEffect('write'),
      removed: listWithEffect('remove'),
      invalidated: listInvalidated().map(
        (query) => `${describeKey(query.key)} [${explain(query)}]`,
      ),
    })
      .filter(([, names]) => names.length > 0)
      .map(([verb, names]) => `${verb} ${names.join(', ')}`)
    const summary = parts.join('; ') || 'nothing was invalidated'
    console.info(`[openapi-hooks] ${operation.descriptor.name}: ${summary}`)
  }
