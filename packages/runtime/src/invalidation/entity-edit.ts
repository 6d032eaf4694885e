// The edit of `optimistic: true`. It is shown to the user, so unlike `followData` it finds the
// copies of an entity by the spec alone, and never by an object's shape.
import { getValueAtPath, isObjectOrArray, type Values } from '../utils/values.js'
import type { CacheEffects, EditQuery, MutatedEntity } from './effects.js'
import { hasOtherParent } from './entity.js'
import { isOwnKey } from './mutation.js'
import { isSameId } from './plan.js'

export interface EntityEdit {
  /** Where the input has the object with the new values. Without it, the entity is removed. */
  source?: string[]
  /** The fields to copy from that object. */
  fields?: string[]
  /** The properties of envelopes that hold another entity. */
  foreignProperties?: string[]
  /** The fields that only other entities in the same places have. */
  foreignFields?: string[]
  /** True if the id is unique only within the parents in the path, like an issue's number. */
  isLocal?: boolean
}

export const createEntityEdit =
  (
    editQuery: EditQuery,
    { source = [], fields, foreignProperties, foreignFields, isLocal }: EntityEdit = {},
  ): CacheEffects['edit'] =>
  (call, isRestored) => {
    const { cache, effects, input = {} } = call
    const entity = effects.entity as MutatedEntity
    const id = getValueAtPath(input, entity.source)
    const changes = fields
      ?.map((name) => [name, getValueAtPath(input, [...source, name])])
      .filter(([, value]) => value !== undefined)

    /** Returns the value with each copy edited, or undefined for a copy that is removed. */
    function edit(value: unknown, isEntity?: boolean): unknown {
      if (!isObjectOrArray(value)) return value
      if (Array.isArray(value)) {
        const items = value.map((item) => edit(item, isEntity))
        const isChanged = items.some((item, index) => item !== value[index])
        return isChanged ? items.filter((item) => item !== undefined) : value
      }
      const isEnvelope = isEntity && !(entity.field in value)
      let result: Values = value
      for (const name in value) {
        const isHolder =
          entity.properties?.includes(name) || (isEnvelope && !foreignProperties?.includes(name))
        const child = edit(value[name], isHolder) ?? value[name]
        if (child !== value[name]) result = { ...result, [name]: child }
      }
      const isCopy =
        isEntity &&
        isSameId(value[entity.field], id) &&
        !foreignFields?.some((name) => name in value)
      return isCopy ? changes && { ...result, ...Object.fromEntries(changes) } : result
    }

    const settlers = cache
      .list()
      .filter(
        ({ key }) => isOwnKey(key, call) && !hasOtherParent(key, input, entity.source, isLocal),
      )
      .flatMap((query) => {
        // Which queries a restored edit changed is not known, so only the server can take it back.
        if (isRestored) return (isKept: boolean) => isKept || query.refetch()
        const isEntity = entity.queries?.includes(query.key[1])
        const update = (data: unknown) => edit(data, isEntity) ?? data
        return update(query.data) === query.data ? [] : editQuery(query as never, update)
      })
    return (isKept) => {
      for (const settle of settlers) settle(isKept)
    }
  }
