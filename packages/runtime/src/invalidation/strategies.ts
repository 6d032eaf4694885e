// Finds the queries that the generator's rules cannot: renaming a label changes every issue that
// embeds it. The server stays the source of truth, so a false match only costs a request.
import type { Values } from '../utils/values.js'
import { getId, isOutdated, listEntities, serializeOwnFields } from './copies.js'
import type { AffectedQuery, OnResult, Strategy } from './effects.js'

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
  if (copy?.query.refetched) {
    while (copy?.query.refetched) copy = copy.next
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
  (queries, invalidate, { effects, input }) => {
    const index: CopyIndex = new Map()
    /** The JSON of the versions that have been looked up. */
    const seen = new Set<string>()
    const results: Parameters<OnResult>[] = []

    function addQuery(query: AffectedQuery): void {
      if (query.refetched || costly.includes(query.key[1])) return
      const entities = listEntities(query.data, idFields)
      const others = effects.entity?.check(query, entities, input, invalidate) ?? entities
      for (const value of others) {
        const id = getId(value, idFields)
        index.set(id, { query, value, next: index.get(id) })
      }
    }

    /** Invalidates the copies that are outdated by the versions that only one side has. */
    function checkVersions(
      own: Map<string, Values>,
      other: Map<string, Values>,
      isCurrent: boolean,
    ) {
      for (const [json, version] of own) {
        if (other.has(json) || seen.has(json)) continue
        seen.add(json)
        for (const name of idFields) {
          for (let copy = findCopy(index, version[name]); copy; copy = copy.next) {
            const { query, value } = copy
            if (!query.refetched && isOutdated(value, version, isCurrent)) invalidate(query, value)
          }
        }
      }
    }

    function compare(oldData: unknown, newData: unknown): void {
      const isHeld = (version: Values) => idFields.some((name) => findCopy(index, version[name]))
      // Without new data, only the item that the query is about is taken to have changed.
      const oldEntities = listEntities(oldData, idFields, newData === undefined).filter(isHeld)
      const newEntities = listEntities(newData, idFields).filter(isHeld)
      // Structural sharing keeps an unchanged object in its place, so most need not be serialized.
      const changedIds = new Set(
        [
          ...oldEntities.filter((version, at) => version !== newEntities[at]),
          ...newEntities.filter((version, at) => version !== oldEntities[at]),
        ].map((version) => getId(version, idFields)),
      )
      const serialize = (entities: Values[]) => {
        const changed = entities.filter((version) => changedIds.has(getId(version, idFields)))
        return new Map(changed.map((version) => [serializeOwnFields(version, idFields), version]))
      }
      const before = serialize(oldEntities)
      const after = serialize(newEntities)
      checkVersions(before, after, false)
      checkVersions(after, before, true)
    }

    const onResult: OnResult = (oldData, newData) => {
      results.push([oldData, newData])
      ignoreCycles(() => compare(oldData, newData))
    }

    for (const query of queries) {
      ignoreCycles(() => addQuery(query))
      // A response that is in flight may be older than the mutation, so it is checked on arrival.
      query.request?.then((data) => {
        if (query.refetched) return
        query.data = data
        ignoreCycles(() => addQuery(query))
        seen.clear()
        for (const result of results.splice(0)) onResult(...result)
      })
    }
    return onResult
  }
