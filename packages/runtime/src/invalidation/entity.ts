// The entity that a mutation's input names, such as the pet of `PATCH /pets/7`.
import type { AnyInput } from '../http/descriptor.js'
import type { QueryKey } from '../http/query-key.js'
import { getValueAtPath, isPresent, listPresentEntries, type Values } from '../utils/values.js'
import { visitEntities } from './copies.js'
import type { EntityLocations, MutatedEntity } from './effects.js'
import { getPathValue, isSameId } from './plan.js'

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
  const findCopy: MutatedEntity['findCopy'] = ({ key, data }, input = {}) => {
    const holders = queries?.includes(key[1]) ? undefined : [...properties, ...similar]
    // Under another parent, the same id is that of another entity.
    if (holders?.length === 0 || hasOtherParent(key, input, source)) return undefined
    const id = getValueAtPath(input, source)
    let copy: Values | undefined
    const check = (value: Values) => {
      const own = value[field]
      // This runs for each row of a list, so it avoids making text where it can.
      const isCopy =
        typeof own === typeof id && typeof id !== 'object' ? own === id : isSameId(own, id)
      if (isCopy) copy ??= value
    }
    visitEntities(data, [field], check, false, holders)
    return copy
  }
  return { ...locations, findCopy }
}
