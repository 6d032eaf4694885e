// Finds the queries that the generator's rules cannot: renaming a label changes every issue that
// embeds it. The server stays the source of truth, so a false match only costs a request.
import { isEqual, isPresent, type Values } from '../utils/values.js'
import type { CachedQuery } from './cache.js'
import type { OnResult, Strategy } from './effects.js'

/** The share of the smaller object's fields that two copies of one entity have in common. */
const MIN_SHARED_FIELDS = 0.8

/** This many equal values also show two objects to be one entity, whatever else they have. */
const MIN_EQUAL_FIELDS = 3

const filterAllowed = (queries: CachedQuery[], costly: unknown[]): CachedQuery[] =>
  queries.filter(({ key }) => !costly.includes(key[1]))

/** The strategy of `invalidation: 'all'`. `costly` names the queries to leave alone. */
export const invalidateAll =
  (costly: string[] = []): Strategy =>
  (queries, invalidate) => {
    for (const query of filterAllowed(queries, costly)) invalidate(query)
    return undefined
  }

/** Data that the app put in the cache may have a cycle, which overflows the stack or fails JSON. */
function ignoreCycles(read: () => void): void {
  try {
    read()
  } catch {}
}

/** A copy is outdated if it differs from a current version, or agrees with one that is no more. */
function isOutdated(copy: Values, version: Values, isCurrent: boolean): boolean {
  const names = Object.keys(version)
  const shared = names.filter((name) => name in copy)
  const isAlike =
    shared.length >= MIN_SHARED_FIELDS * Math.min(names.length, Object.keys(copy).length)
  const agrees = shared.every((name) => isEqual(copy[name], version[name]))
  return isCurrent ? isAlike && !agrees : agrees && (isAlike || shared.length >= MIN_EQUAL_FIELDS)
}

/**
 * The strategy that follows the data. An object is an entity if it has one of `idFields`. Each
 * query is read once and each changed entity is looked up once, so the work is linear.
 */
export const followData =
  (idFields: string[], costly: string[] = []): Strategy =>
  (queries, invalidate, response, findOwnCopy) => {
    /** The cached copies of each entity, by the value of their id. */
    const copies = new Map<unknown, [CachedQuery, Values][]>()
    /** The JSON of the versions that have been looked up. */
    const seen = new Set<string>()
    const results: Parameters<OnResult>[] = []

    function forEachEntity(
      value: unknown,
      visit: (entity: Values, id: unknown) => void,
      isOutermostOnly?: boolean,
    ): void {
      if (typeof value !== 'object' || !value) return
      if (Array.isArray(value)) {
        if (!isOutermostOnly) for (const item of value) forEachEntity(item, visit)
        return
      }
      const entity = value as Values
      const idField = idFields.find((name) => isPresent(entity[name]))
      if (idField) visit(entity, entity[idField])
      if (idField && isOutermostOnly) return
      for (const name in entity) forEachEntity(entity[name], visit, isOutermostOnly)
    }

    /** Returns the copies with this id, or undefined once all of their queries are invalidated. */
    function findCopies(id: unknown) {
      const found = copies.get(id)
      while (found?.at(-1)?.[0].isInvalidated) found.pop()
      return found?.length ? found : undefined
    }

    /** Maps the JSON of each entity that other queries may hold to that entity. */
    function listVersions(data: unknown, isOutermostOnly?: boolean): Map<string, Values> {
      const versions = new Map<string, Values>()
      const addVersion = (entity: Values) => {
        const isHeld = idFields.some((name) => findCopies(entity[name]))
        if (isHeld) versions.set(JSON.stringify(entity), entity)
      }
      forEachEntity(data, addVersion, isOutermostOnly)
      return versions
    }

    function compare(oldData: unknown, newData: unknown): void {
      // Without new data, only the item that the query is about is taken to have changed.
      const before = listVersions(oldData, newData === undefined)
      const after = listVersions(newData)
      for (const [json, version] of [...before, ...after]) {
        if (seen.has(json) || (before.has(json) && after.has(json))) continue
        seen.add(json)
        for (const [query, copy] of idFields.flatMap((name) => findCopies(version[name]) ?? [])) {
          if (!query.isInvalidated && isOutdated(copy, version, after.has(json))) {
            invalidate(query, copy)
          }
        }
      }
    }

    function addQuery(query: CachedQuery): void {
      if (query.isInvalidated) return
      const ownCopy = findOwnCopy(query)
      if (ownCopy) invalidate(query, ownCopy)
      forEachEntity(query.data, (copy, id) => {
        const found = copies.get(id)
        if (found) found.push([query, copy])
        else copies.set(id, [[query, copy]])
      })
    }

    const onResult: OnResult = (...result) => {
      results.push(result)
      ignoreCycles(() => compare(...result))
    }

    for (const query of filterAllowed(queries, costly)) {
      ignoreCycles(() => addQuery(query))
      // A response that is in flight may be older than the mutation, so it is checked on arrival.
      query.request?.then((data) => {
        if (query.isInvalidated) return
        ignoreCycles(() => addQuery(Object.assign(query, { data })))
        seen.clear()
        for (const result of results.splice(0)) onResult(...result)
      })
    }
    onResult(undefined, response)
    return onResult
  }
