// Finds the queries that the generator's rules cannot: renaming a label changes every issue that
// embeds it. The server stays the source of truth, so a false match only costs a request.
import { isPresent, type Values } from '../utils/values.js'
import type { AffectedQuery, OnResult, Strategy } from './effects.js'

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

/** Data that the app put in the cache may have a cycle, which overflows the stack or fails JSON. */
function ignoreCycles(read: () => void): void {
  try {
    read()
  } catch {}
}

type Visit = (entity: Values, id: unknown, isHeld: boolean) => void

/** A copy is outdated if it differs from a current version, or agrees with one that is no more. */
function isOutdated(copy: Values, version: Values, isCurrent: boolean): boolean {
  let size = 0
  let shared = 0
  let agrees = true
  for (const name in copy) {
    size++
    if (!(name in version)) continue
    shared++
    agrees &&=
      copy[name] === version[name] || JSON.stringify(copy[name]) === JSON.stringify(version[name])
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
    /** The cached copies of each entity, by the value of their id. */
    const copies = new Map<unknown, [AffectedQuery, Values][]>()
    /** The JSON of the versions that have been looked up. */
    const seen = new Set<string>()
    const results: Parameters<OnResult>[] = []

    /** `isHeld` says that a property which may hold the mutation's own entity leads to `data`. */
    function forEachEntity(data: unknown, visit: Visit, isOutermostOnly = false, isHeld = false) {
      if (typeof data !== 'object' || !data) return
      if (Array.isArray(data)) {
        if (!isOutermostOnly) for (const item of data) forEachEntity(item, visit, false, isHeld)
        return
      }
      const value = data as Values
      for (const name of idFields) {
        if (!isPresent(value[name])) continue
        visit(value, value[name], isHeld)
        if (isOutermostOnly) return
        break
      }
      for (const name in value) {
        if (typeof value[name] !== 'object') continue
        forEachEntity(value[name], visit, isOutermostOnly, isHeld || entity?.holders.includes(name))
      }
    }

    /** Returns the copies with this id. Those of invalidated queries are dropped as they are met. */
    function findCopies(id: unknown): [AffectedQuery, Values][] {
      const found = copies.get(id) ?? []
      while (found.at(-1)?.[0].refetched) found.pop()
      return found
    }

    /** Maps each entity that other queries may hold to its id. */
    function listHeld(data: unknown, isOutermostOnly?: boolean): Map<Values, unknown> {
      const held = new Map<Values, unknown>()
      const add: Visit = (version, id) =>
        idFields.some((name) => findCopies(version[name])[0]) && held.set(version, id)
      forEachEntity(data, add, isOutermostOnly)
      return held
    }

    function compare(oldData: unknown, newData: unknown): void {
      // Without new data, only the item that the query is about is taken to have changed.
      const [before, after] = [listHeld(oldData, newData === undefined), listHeld(newData)]
      const all = [...before, ...after]
      // Structural sharing keeps an unchanged object, so most need not be serialized.
      const changedIds = new Set(
        all.filter(([version]) => before.has(version) !== after.has(version)).map(([, id]) => id),
      )
      /** The versions by their JSON, each with whether the old data has it and the new data. */
      const versions = new Map<string, [Values, boolean, boolean]>()
      for (const [version, id] of all) {
        if (!changedIds.has(id)) continue
        const json = JSON.stringify(version)
        const [, wasThere, isThere] = versions.get(json) ?? []
        versions.set(json, [
          version,
          wasThere || before.has(version),
          isThere || after.has(version),
        ])
      }
      for (const [json, [version, wasThere, isCurrent]] of versions) {
        if (wasThere === isCurrent || seen.has(json)) continue
        seen.add(json)
        for (const name of idFields) {
          for (const [query, copy] of findCopies(version[name])) {
            if (!query.refetched && isOutdated(copy, version, isCurrent)) invalidate(query, copy)
          }
        }
      }
    }

    const onResult: OnResult = (oldData, newData) => {
      results.push([oldData, newData])
      ignoreCycles(() => compare(oldData, newData))
    }

    function addQuery(query: AffectedQuery): void {
      if (query.refetched || costly.includes(query.key[1])) return
      const matchOwn = query.effect ? undefined : entity?.match(query.key, input)
      const addCopy: Visit = (copy, id, isHeld) => {
        const isOwn = matchOwn?.(copy, isHeld)
        if (isOwn) invalidate(query, copy)
        if (isOwn === undefined && !copies.get(id)?.push([query, copy]))
          copies.set(id, [[query, copy]])
      }
      ignoreCycles(() => forEachEntity(query.data, addCopy))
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
