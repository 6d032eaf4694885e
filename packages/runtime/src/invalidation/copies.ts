// Finds the entities in cached data, and tells whether two objects are copies of one entity.
import { isPresent, type Values } from '../utils/values.js'

/** The share of the smaller object's fields that two copies of one entity have in common. */
const MIN_SHARED_FIELDS = 0.8

/** This many equal values also show two objects to be one entity, whatever else they have. */
const MIN_EQUAL_FIELDS = 3

/** `isHeld` says that one of the `holders` is among the properties that lead to the entity. */
export type Visit = (entity: Values, id: unknown, isHeld: boolean) => void

/** Returns a function that visits each object that has one of `idFields`, at any depth. */
export const createWalker = (
  idFields: string[],
  holders: string[] = [],
): ((data: unknown, visit: Visit, isOutermostOnly?: boolean) => void) =>
  function walk(data: unknown, visit: Visit, isOutermostOnly = false, isHeld = false): void {
    if (typeof data !== 'object' || !data) return
    if (Array.isArray(data)) {
      if (!isOutermostOnly) for (const item of data) walk(item, visit, false, isHeld)
      return
    }
    const value = data as Values
    const idField = idFields.find((name) => isPresent(value[name]))
    if (idField) visit(value, value[idField], isHeld)
    if (idField && isOutermostOnly) return
    for (const name in value) {
      const child = value[name]
      if (typeof child === 'object')
        walk(child, visit, isOutermostOnly, isHeld || holders.includes(name))
    }
  }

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
  }
  const isAlike = (count: number) => shared >= MIN_SHARED_FIELDS * count
  return (
    agrees !== isCurrent &&
    (isAlike(size) ||
      (agrees && shared >= MIN_EQUAL_FIELDS) ||
      isAlike(Object.keys(version).length))
  )
}
