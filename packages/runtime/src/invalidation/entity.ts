// The entity that a mutation's input names, such as the pet of `PATCH /pets/7`.
import type { AnyInput } from '../http/descriptor.js'
import type { QueryKey } from '../http/query-key.js'
import { getValueAtPath, isPresent, listPresentEntries, type Values } from '../utils/values.js'
import { getPathValue, isSameId } from './plan.js'

/** Where the generator found the entity. */
export interface EntityLocations {
  /** The field that identifies the entity. */
  field: string
  /** Where the input has the value of that field, such as `['path', 'petId']`. */
  source: string[]
  /** The queries whose data is the entity or a list of it, perhaps in an envelope. */
  queries?: unknown[]
  /** The properties of other entities that hold it. */
  properties?: string[]
  /** The properties that may hold it. */
  similar?: string[]
}

export interface MutatedEntity extends EntityLocations {
  /** All properties that do or may hold it. */
  holders: string[]
  /**
   * Returns a test for the objects in one query's data. It gives `true` for a copy of the entity,
   * and `false` for another entity that only has the same id under another parent.
   */
  match(key: QueryKey, input: AnyInput): (value: Values, isHeld: boolean) => boolean | undefined
}

/**
 * Checks whether a query is about another parent than the entity is, such as another repository.
 * With `isLocal`, so is a query that does not name the parent.
 */
export const hasOtherParent = (
  key: QueryKey,
  input: AnyInput,
  source: string[],
  isLocal?: boolean,
): boolean =>
  listPresentEntries(input.path).some(([name, value]) => {
    const own = getPathValue(key, name)
    return name !== source[1] && (isPresent(own) || isLocal) && !isSameId(own, value)
  })

export function defineEntity(locations: EntityLocations): MutatedEntity {
  const { field, source, queries, properties = [], similar = [] } = locations
  return {
    ...locations,
    holders: [...properties, ...similar],
    match(key, input = {}) {
      const id = getValueAtPath(input, source)
      const isHere = !hasOtherParent(key, input, source)
      const isReturned = isHere && queries?.includes(key[1])
      return (value, isHeld) =>
        (isHeld || isReturned) && isSameId(value[field], id) ? isHere : undefined
    },
  }
}
