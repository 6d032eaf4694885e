// Finds the queries that the generator's rules cannot: renaming a label changes every issue that
// embeds it. The server stays the source of truth, so a false match only costs a request.
import type { Values } from '../utils/values.js'
import { createWalker, isOutdated, type Visit } from './copies.js'
import type { AffectedQuery, OnResult, Strategy } from './effects.js'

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

/**
 * The strategy that follows the data. An object is an entity if it has one of `idFields`. Each
 * query is read once and each changed entity is looked up once, so the work is linear.
 */
export const followData =
  (idFields: string[], costly: unknown[] = []): Strategy =>
  (queries, invalidate, { effects: { entity }, input }) => {
    const walk = createWalker(idFields, entity?.holders)
    /** The cached copies of each entity, by the value of their id. */
    const copies = new Map<unknown, [AffectedQuery, Values][]>()
    /** The JSON of the versions that have been looked up. */
    const seen = new Set<string>()
    const results: Parameters<OnResult>[] = []

    /** Returns the copies with this id. Those of invalidated queries are dropped as they are met. */
    function findCopies(id: unknown) {
      const found = copies.get(id)
      while (found?.at(-1)?.[0].refetched) found.pop()
      return found
    }

    /** Maps each entity that other queries may hold to its id. */
    function listHeld(data: unknown, isOutermostOnly?: boolean): Map<Values, unknown> {
      const held = new Map<Values, unknown>()
      const add: Visit = (version, id) =>
        idFields.some((name) => findCopies(version[name])?.length) && held.set(version, id)
      walk(data, add, isOutermostOnly)
      return held
    }

    /** Invalidates the copies that are outdated by a version that only one side has. */
    function checkVersions(
      own: Map<string, Values>,
      other: Map<string, Values>,
      isCurrent: boolean,
    ) {
      own.forEach((version, json) => {
        if (other.has(json) || seen.has(json)) return
        seen.add(json)
        for (const name of idFields) {
          findCopies(version[name])?.forEach(([query, copy]) => {
            if (!query.refetched && isOutdated(copy, version, isCurrent)) invalidate(query, copy)
          })
        }
      })
    }

    function compare(oldData: unknown, newData: unknown): void {
      // Without new data, only the item that the query is about is taken to have changed.
      const oldEntities = listHeld(oldData, newData === undefined)
      const newEntities = listHeld(newData)
      // Structural sharing keeps an unchanged object, so most need not be serialized.
      const changedIds = new Set()
      for (const [version, id] of [...oldEntities, ...newEntities]) {
        if (oldEntities.has(version) !== newEntities.has(version)) changedIds.add(id)
      }
      const serialize = (entities: Map<Values, unknown>) => {
        const changed = [...entities].filter(([, id]) => changedIds.has(id))
        return new Map(changed.map(([version]) => [JSON.stringify(version), version]))
      }
      const [before, after] = [serialize(oldEntities), serialize(newEntities)]
      checkVersions(before, after, false)
      checkVersions(after, before, true)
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
        if (isOwn !== undefined) return
        const found = copies.get(id)
        if (found) found.push([query, copy])
        else copies.set(id, [[query, copy]])
      }
      ignoreCycles(() => walk(query.data, addCopy))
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
