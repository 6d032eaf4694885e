// The entity that a mutation's input names, such as the pet of `PATCH /pets/7`.
import type { AnyInput } from '../http/descriptor.js'
import type { QueryKey } from '../http/query-key.js'
import { getValueAtPath, isPresent, listPresentEntries, type Values } from '../utils/values.js'
import { listEntities } from './copies.js'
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

/** Lists the values of the properties with these names, at any depth. */
function listProperties(data: unknown, names: string[], found: unknown[] = []): unknown[] {
  if (Array.isArray(data)) for (const item of data) listProperties(item, names, found)
  else if (data && typeof data === 'object') {
    for (const name in data) {
      const child = (data as Values)[name]
      if (typeof child !== 'object') continue
      if (names.includes(name)) found.push(child)
      else listProperties(child, names, found)
    }
  }
  return found
}

export function defineEntity(locations: EntityLocations): MutatedEntity {
  const { field, source, queries = [], properties = [], similar = [] } = locations
  const holders = [...properties, ...similar]
  const check: MutatedEntity['check'] = (query, entities, input = {}, invalidate) => {
    const isReturned = queries.includes(query.key[1]) && !hasOtherParent(query.key, input, source)
    if (query.effect || (!isReturned && holders.length === 0)) return entities
    const id = getValueAtPath(input, source)
    const hasId = (value: Values) => isSameId(value[field], id)
    const candidates = entities.filter(hasId)
    const copies = new Set(
      isReturned || candidates.length === 0
        ? candidates
        : listEntities(listProperties(query.data, holders), [field]).filter(hasId),
    )
    const [copy] = copies
    // Under another parent, the same id is that of another entity.
    if (copy && !hasOtherParent(query.key, input, source)) invalidate(query, copy)
    return copy ? entities.filter((each) => !copies.has(each)) : entities
  }
  return { ...locations, check }
}
