// Finds the entities that may have changed between a query's old and new data.
import type { Values } from '../utils/values.js'
import { getId, serialize, visitEntities } from './copies.js'
import type { Change } from './effects.js'

/** The versions of entities in one result, by the JSON of their own fields. */
type Versions = Map<string, Values>

const differsFromPrevious = (version: Values, at: number, versions: Values[]): boolean =>
  Object.keys(version).some((name) => version[name] !== versions[at - 1]?.[name])

/** Returns the old and the new versions of the entities that `isHeld` accepts. */
export function collectVersions(
  [oldData, newData]: Change,
  idFields: string[],
  isHeld: (version: Values) => boolean,
): [before: Versions, after: Versions] {
  function listHeld(data: unknown): Values[] {
    const held: Values[] = []
    // Without new data, only the item that the query is about is taken to have changed.
    visitEntities(
      data,
      idFields,
      (version) => isHeld(version) && held.push(version),
      newData === undefined,
    )
    return held
  }
  const before = listHeld(oldData)
  const after = listHeld(newData)

  // Serializing is the costly step. Structural sharing keeps an unchanged object in its place, and
  // the rows of a list often embed one and the same entity, so most objects can be skipped.
  const changedIds = new Set(
    [
      ...before.filter((version, at) => version !== after[at]),
      ...after.filter((version, at) => version !== before[at]),
    ].map((version) => getId(version, idFields)),
  )
  const mapByJson = (versions: Values[]): Versions =>
    new Map(
      versions
        .filter((version) => changedIds.has(getId(version, idFields)))
        .filter(differsFromPrevious)
        .map((version) => [serialize(version, idFields), version]),
    )
  return [mapByJson(before), mapByJson(after)]
}
