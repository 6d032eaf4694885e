// Finds the entities in cached data, and tells whether two objects are copies of one entity.
// Most of this runs for every cached object, so it uses plain loops.
import type { Values } from '../utils/values.js'

/** The share of the smaller object's fields that two copies of one entity have in common. */
const MIN_SHARED_FIELDS = 0.8

/** This many equal values also show two objects to be one entity, whatever else they have. */
const MIN_EQUAL_FIELDS = 3

/** Returns the value of the first of `idFields` that an object has. */
export function getId(value: Values, idFields: string[]): unknown {
  let id: unknown
  for (let at = 0; id == null && at < idFields.length; at++) id = value[idFields[at] as string]
  return id ?? undefined
}

/** Lists the objects that have an id, at any depth. `isOutermostOnly` also skips all lists. */
export function listEntities(
  data: unknown,
  idFields: string[],
  isOutermostOnly = false,
  found: Values[] = [],
): Values[] {
  if (Array.isArray(data)) {
    if (!isOutermostOnly) for (const item of data) listEntities(item, idFields, false, found)
  } else if (data && typeof data === 'object') {
    const value = data as Values
    const isEntity = getId(value, idFields) !== undefined
    if (isEntity) found.push(value)
    if (isEntity && isOutermostOnly) return found
    for (const name in value) {
      const child = value[name]
      if (typeof child === 'object') listEntities(child, idFields, isOutermostOnly, found)
    }
  }
  return found
}

/** Serializes an entity with only the ids of those inside it, whose changes are their own. */
export const serializeOwnFields = (entity: Values, idFields: string[]): string =>
  JSON.stringify(entity, (name, value) =>
    name && value && typeof value === 'object' ? (getId(value, idFields) ?? value) : value,
  )

/** A copy is outdated if it differs from a current version, or agrees with one that is no more. */
export function isOutdated(copy: Values, version: Values, isCurrent: boolean): boolean {
  let size = 0
  let shared = 0
  let agrees = true
  for (const name in copy) {
    const own = copy[name]
    const other = version[name]
    size++
    if (other === undefined) continue
    shared++
    agrees &&=
      typeof own === 'object' ? JSON.stringify(own) === JSON.stringify(other) : own === other
    if (!agrees && !isCurrent) return false
  }
  const isAlike = shared >= MIN_SHARED_FIELDS * Math.min(size, Object.keys(version).length)
  return isCurrent ? isAlike && !agrees : isAlike || shared >= MIN_EQUAL_FIELDS
}
