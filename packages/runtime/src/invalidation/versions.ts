// Finds the entities that may have changed between a query's old and new data.
import type { Values } from '../utils/values.js'
import { serialize, type Visitor, visitEntities } from './copies.js'
import type { Change } from './effects.js'

/** The versions of entities in one result, by the JSON of their own fields. */
type Versions = Map<string, Values>

function isRepeat(version: Values, previous: Values): boolean {
  for (const name in version) if (version[name] !== previous[name]) return false
  return true
}

/** Returns the old and the new versions of the entities that `isHeld` accepts. */
export function collectVersions(
  [oldData, newData]: Change,
  idFields: string[],
  isHeld: (version: Values) => boolean,
): [before: Versions, after: Versions] {
  // Without new data, only the item that the query is about is taken to have changed.
  const visit = (data: unknown, visitor: Visitor) =>
    visitEntities(data, idFields, visitor, newData === undefined)

  // Serializing is the costly step. Structural sharing keeps an unchanged object as it is, so only
  // the ids of the objects that one side lacks are of interest.
  const unshared = new Map<Values, unknown>()
  visit(oldData, (version, id) => unshared.set(version, id))
  visit(newData, (version, id) => unshared.delete(version) || unshared.set(version, id))
  const changedIds = new Set()
  for (const [version, id] of unshared) if (isHeld(version)) changedIds.add(id)

  function collect(data: unknown): Versions {
    const versions: Versions = new Map()
    let previous: Values = {}
    visit(data, (version, id) => {
      // The rows of a list often embed one and the same entity.
      if (!changedIds.has(id) || isRepeat(version, previous)) return
      previous = version
      versions.set(serialize(version, idFields), version)
    })
    return versions
  }
  return [collect(oldData), collect(newData)]
}
