// Finds the queries that the generator's rules cannot: renaming a label changes every issue that
// embeds it. The server stays the source of truth, so a false match only costs a request.
import type { Values } from '../utils/values.js'
import { getId, isOutdated, visitEntities } from './copies.js'
import type { AffectedQuery, Change, Strategy } from './effects.js'
import { collectVersions } from './versions.js'

/** The strategy of `invalidation: 'all'`. `costly` names the queries to leave alone. */
export const invalidateAll =
  (costly: unknown[] = []): Strategy =>
  (queries, invalidate) => {
    for (const query of queries) if (!costly.includes(query.key[1])) invalidate(query)
    return undefined
  }

/** A cached copy of an entity, which links to the next one with the same id. */
interface Copy {
  query: AffectedQuery
  value: Values
  next: Copy | undefined
}

type CopyIndex = Map<unknown, Copy | undefined>

/** Returns the first copy with this id. Those of invalidated queries are dropped as they are met. */
function findCopy(index: CopyIndex, id: unknown): Copy | undefined {
  let copy = index.get(id)
  while (copy?.query.refetched) {
    copy = copy.next
    index.set(id, copy)
  }
  return copy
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
  (queries, invalidate, { effects, input }, changes) => {
    const index: CopyIndex = new Map()
    /** The JSON of the versions that have been looked up. */
    const seen = new Set<string>()

    const addQuery = (query: AffectedQuery) =>
      ignoreCycles(() => {
        if (query.refetched || costly.includes(query.key[1])) return
        const copy = !query.effect && effects.entity?.findCopy(query, input)
        if (copy) return invalidate(query, copy)
        visitEntities(query.data, idFields, (value, id) =>
          index.set(id, { query, value, next: index.get(id) }),
        )
      })

    /** Tries each of a version's id fields, because a shorter copy may have only one of them. */
    const isHeld = (version: Values) =>
      idFields.some((name) => findCopy(index, getId(version, [name])))

    function invalidateCopies(version: Values, isCurrent: boolean): void {
      for (const name of idFields) {
        for (let copy = findCopy(index, getId(version, [name])); copy; copy = copy.next) {
          const { query, value } = copy
          if (!query.refetched && isOutdated(value, version, isCurrent)) invalidate(query, value)
        }
      }
    }

    const follow = (change: Change) =>
      ignoreCycles(() => {
        const [before, after] = collectVersions(change, idFields, isHeld)
        for (const [json, version] of [...before, ...after]) {
          if (seen.has(json) || (before.has(json) && after.has(json))) continue
          seen.add(json)
          invalidateCopies(version, after.has(json))
        }
      })

    for (const query of queries) {
      addQuery(query)
      // A response that is in flight may be older than the mutation, so it is checked on arrival.
      query.request?.then((data) => {
        if (query.refetched) return
        query.data = data
        addQuery(query)
        seen.clear()
        changes.forEach(follow)
      })
    }
    changes.forEach(follow)
    return follow
  }
