// Finds the entities in cached data, and tells whether two objects are copies of one entity.
// A value with `toJSON`, such as a Date, is a leaf that stands for its JSON.
import { formatSources, isObjectOrArray, type Values } from '../utils/values.js'

declare const HAS_CONVERT: boolean

/** The share of the smaller object's fields that two copies of one entity have in common. */
const MIN_SHARED_FIELDS = 0.8

/** This many equal values also show two objects to be one entity, whatever else they have. */
const MIN_EQUAL_FIELDS = 3

/** Like `JSON.stringify`, but a format's value is its wire value, since it may have no `toJSON`. */
const stringifyFormats = (data: unknown, replace: (name: string, value: Values) => unknown) =>
  JSON.stringify(data, function (this: Record<string, object>, name, value) {
    return replace(name, formatSources.get(this[name] as object)?.wire ?? value)
  })

/**
 * Returns the JSON of a value, in which a bigint is its digits. With `idFields`, it has only the ids
 * of the entities inside, whose changes are their own.
 */
export const serialize = (data: unknown, idFields: string[] = []): string =>
  (HAS_CONVERT ? stringifyFormats : JSON.stringify)(data, (name: string, value: Values) => {
    const shown = name && isObjectOrArray(value) ? (getId(value, idFields) ?? value) : value
    return typeof shown === 'bigint' ? `${shown}` : shown
  })

/** Returns the value of the first of `idFields` that an object has, as a key for a Map. */
export function getId(value: Values, idFields: string[]): unknown {
  for (const name of idFields) {
    const id = value[name]
    if (id != null) return typeof id === 'object' ? serialize(id) : id
  }
  return undefined
}

/**
 * Visits the objects that have an id, at any depth. `isOutermostOnly` skips lists, and the inside of
 * entities. `holders` limits the visits to what is below a property with one of these names.
 */
export function visitEntities(
  data: unknown,
  idFields: string[],
  visit: (entity: Values, id: unknown) => void,
  isOutermostOnly?: boolean,
  holders?: string[],
): void {
  if (Array.isArray(data)) {
    if (!isOutermostOnly)
      for (const item of data) visitEntities(item, idFields, visit, false, holders)
  } else if (isObjectOrArray(data)) {
    const id = getId(data, idFields)
    if (!holders && id !== undefined) {
      visit(data, id)
      if (isOutermostOnly) return
    }
    for (const name in data) {
      // Most fields are plain values, and this runs for every cached object.
      if (typeof data[name] === 'object') {
        const innerHolders = holders?.includes(name) ? undefined : holders
        visitEntities(data[name], idFields, visit, isOutermostOnly, innerHolders)
      }
    }
  }
}

/** A copy is outdated if it differs from a current version, or agrees with one that is no more. */
export function isOutdated(copy: Values, version: Values, isCurrent: boolean): boolean {
  const names = Object.keys(copy)
  const shared = names.filter((name) => version[name] !== undefined)
  const agrees = shared.every((name) =>
    typeof copy[name] === 'object'
      ? serialize(copy[name]) === serialize(version[name])
      : copy[name] === version[name],
  )
  const isAlike =
    shared.length >= MIN_SHARED_FIELDS * Math.min(names.length, Object.keys(version).length)
  return isCurrent ? isAlike && !agrees : agrees && (isAlike || shared.length >= MIN_EQUAL_FIELDS)
}
