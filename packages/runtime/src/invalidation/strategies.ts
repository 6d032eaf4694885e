// Finds the queries that the generator's rules cannot: renaming a label changes every issue that
// embeds it. The server stays the source of truth, so a false match only costs a request.
import { getValueAtPath, isEqual, isPresent, type Values } from '../utils/values.js'
import type { AffectedQuery, OnResult, Strategy } from './effects.js'
import { hasOtherParent, isSameId } from './plan.js'

/** The share of the smaller object's fields that two copies of one entity have in common. */
const MIN_SHARED_FIELDS = 0.8

/** This many equal values also show two objects to be one entity, whatever else they have. */
const MIN_EQUAL_FIELDS = 3

/** The strategy of `invalidation: 'all'`. `costly` names the queries to leave alone. */
export const invalidateAll =
  (costly: unknown[] = []): Strategy =>
  (queries, invalidate) => {
    for (const query of queries) if (!costly.includes(query.key[1])) invalidate(query)
    return undefined
  }

/** A copy is outdated if it differs from a current version, or agrees with one that is no more. */
function isOutdated(copy: Values, version: Values, isCurrent: boolean): boolean {
  let size = 0
  let shared = 0
  let agrees = true
  for (const name in copy) {
    size++
    if (!(name in version)) continue
    shared++
    agrees &&= isEqual(copy[name], version[name])
  }
  if (agrees === isCurrent) return false
  const isAlike = shared >= MIN_SHARED_FIELDS * Math.min(size, Object.keys(version).length)
  return isAlike || (agrees && shared >= MIN_EQUAL_FIELDS)
}

/**
 * The strategy that follows the data. An object is an entity if it has one of `idFields`. Each
 * query is read once and each changed entity is looked up once, so the work is linear.
 */
export const followData =
  (idFields: string[], costly: unknown[] = []): Strategy =>
  (queries, invalidate, { effects: { entity }, input }) => {
    const holders = [entity?.properties, entity?.similar].flat()
    const ownId = entity && getValueAtPath(input, entity.source)
    /** The cached copies of each entity, by the value of their id. */
    const copies = new Map<unknown, [AffectedQuery, Values][]>()
    /** The JSON of the versions that have been looked up. */
    const seen = new Set<string>()
    const results: Parameters<OnResult>[] = []

    /** `isHeld` says that a property which may hold the mutation's own entity is around this one. */
    function forEachEntity(
      data: unknown,
      visit: (entity: Values, id: unknown, isHeld: boolean) => void,
      isOutermostOnly?: boolean,
    ): void {
      function walk(value: Values, isHeld: boolean): void {
        if (Array.isArray(value)) {
          if (!isOutermostOnly) for (const item of value) if (item) walk(item, isHeld)
          return
        }
        if (typeof value !== 'object') return
        const idField = idFields.find((name) => isPresent(value[name]))
        if (idField) visit(value, value[idField], isHeld)
        if (idField && isOutermostOnly) return
        for (const name in value) {
          const child = value[name] as Values
          if (child && typeof child === 'object') walk(child, isHeld || holders.includes(name))
        }
      }
      try {
        if (data) walk(data as Values, false)
      } catch {
        // Data that the app put in the cache may have a cycle, which overflows the stack.
      }
    }

    /** Returns the copies with this id. Those of invalidated queries are dropped as they are met. */
    function findCopies(id: unknown): [AffectedQuery, Values][] {
      const found = copies.get(id) ?? []
      while (found.at(-1)?.[0].refetched) found.pop()
      return found
    }

    /** Maps the JSON of each entity that other queries may hold to that entity. */
    function listVersions(data: unknown, isOutermostOnly?: boolean): Map<string, Values> {
      const versions = new Map<string, Values>()
      function addVersion(version: Values): void {
        if (idFields.some((name) => findCopies(version[name])[0])) {
          versions.set(JSON.stringify(version), version)
        }
      }
      forEachEntity(data, addVersion, isOutermostOnly)
      return versions
    }

    const onResult: OnResult = (oldData, newData) => {
      results.push([oldData, newData])
      if (oldData === newData) return
      // Without new data, only the item that the query is about is taken to have changed.
      const before = listVersions(oldData, newData === undefined)
      const after = listVersions(newData)
      for (const [json, version] of [...before, ...after]) {
        const isCurrent = after.has(json)
        if (seen.has(json) || (isCurrent && before.has(json))) continue
        seen.add(json)
        for (const name of idFields) {
          for (const [query, copy] of findCopies(version[name])) {
            if (!query.refetched && isOutdated(copy, version, isCurrent)) invalidate(query, copy)
          }
        }
      }
    }

    function addQuery(query: AffectedQuery): void {
      if (query.refetched || costly.includes(query.key[1])) return
      const isElsewhere = entity && hasOtherParent(query.key, input, entity)
      const returnsEntity = !isElsewhere && entity?.queries?.includes(query.key[1] as string)
      forEachEntity(query.data, (copy, id, isHeld) => {
        if (
          (isHeld || returnsEntity) &&
          entity &&
          !query.effect &&
          isSameId(copy[entity.field], ownId)
        ) {
          // Under another parent, the same id is that of another entity.
          if (!isElsewhere) invalidate(query, copy)
        } else if (!copies.get(id)?.push([query, copy])) copies.set(id, [[query, copy]])
      })
    }

    for (const query of queries) {
      addQuery(query)
      // A response that is in flight may be older than the mutation, so it is checked on arrival.
      query.request?.then((data) => {
        if (query.refetched) return
        query.data = data
        addQuery(query)
        seen.clear()
        for (const result of results.splice(0)) onResult(...result)
      })
    }
    return onResult
  }
