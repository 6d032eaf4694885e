// Finds the queries that the generator's rules cannot: renaming a label changes every issue that
// embeds it. The server stays the source of truth, so a false match only costs a request.
import { isEqual, isObjectOrArray, isPresent, type Values } from '../utils/values.js'
import type { CachedQuery } from './cache.js'
import type { Strategy } from './effects.js'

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
    /** The versions that have been looked up, by their JSON. */
    const versions = new Map<string, [version: Values, isCurrent: boolean]>()

    const getId = (value: Values) => value[idFields.find((name) => isPresent(value[name])) ?? '']

    function listEntities(data: unknown, skipsLists?: boolean): Values[] {
      // The Set grows during the loop. It guards against cycles, and deep data needs no recursion.
      const values = new Set(isObjectOrArray(data) ? [data] : [])
      for (const value of values) {
        if (skipsLists && (Array.isArray(value) || isPresent(getId(value)))) continue
        for (const child of Object.values(value)) if (isObjectOrArray(child)) values.add(child)
      }
      return [...values].filter((value) => isPresent(getId(value)))
    }

    function invalidateCopies(version: Values, isCurrent: boolean): void {
      for (const name of idFields) {
        for (const [query, copy] of copies.get(version[name]) ?? []) {
          if (isOutdated(copy, version, isCurrent)) invalidate(query, copy)
        }
      }
    }

    function addVersion(json: string, version: Values, isCurrent: boolean): void {
      if (versions.has(json)) return
      versions.set(json, [version, isCurrent])
      invalidateCopies(version, isCurrent)
    }

    function addQuery(query: CachedQuery): void {
      for (const copy of listEntities(query.data)) {
        const id = getId(copy)
        ;(copies.get(id) ?? copies.set(id, []).get(id))?.push([query, copy])
      }
      const ownCopy = findOwnCopy(query)
      if (ownCopy) invalidate(query, ownCopy)
    }

    const indexByJson = (entities: Values[]) =>
      new Map(entities.map((entity) => [JSON.stringify(entity), entity]))

    function onResult(oldData: unknown, newData: unknown): undefined {
      // Without new data, only the item that the query is about is taken to have changed.
      const before = indexByJson(listEntities(oldData, newData === undefined))
      const after = indexByJson(listEntities(newData))
      for (const [json, entity] of before) if (!after.has(json)) addVersion(json, entity, false)
      for (const [json, entity] of after) if (!before.has(json)) addVersion(json, entity, true)
    }

    for (const query of filterAllowed(queries, costly)) {
      addQuery(query)
      // A response that is in flight may be older than the mutation.
      query.request?.then((data) => {
        addQuery(Object.assign(query, { data }))
        for (const version of versions.values()) invalidateCopies(...version)
      })
    }
    onResult(undefined, response)
    return onResult
  }
