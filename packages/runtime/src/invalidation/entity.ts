// Finds and edits the cached copies of the entity that a mutation names. An edit is shown to the
// user, so unlike `followData` this goes by the spec and never by an object's shape.
import { getValueAtPath, isObjectOrArray, isPresent, type Values } from '../utils/values.js'
import type { EditEntity, EditQuery, MapCopies } from './effects.js'
import { getPathValue, isSameId } from './plan.js'

/** Where the generator found an entity. */
export interface EntityLocations {
  /** The field that identifies the entity. */
  field: string
  /** Where the mutation's input has the value of that field, such as `['path', 'petId']`. */
  source: string[]
  /** The queries whose data is the entity or a list of it, perhaps in an envelope. */
  queries?: string[]
  /** The properties of other entities that hold it. */
  properties?: string[]
  /** The properties that may hold it. */
  similar?: string[]
  /** The properties of envelopes that hold another entity. */
  foreignProperties?: string[]
  /** The fields that only other entities in the same places have. */
  foreignFields?: string[]
  /** True if `field` is unique only within the parents in the path, like an issue's number. */
  isLocal?: boolean
}

export const locateEntity =
  ({
    field,
    source,
    queries = [],
    properties = [],
    similar = [],
    foreignProperties = [],
    foreignFields = [],
    isLocal,
  }: EntityLocations): MapCopies =>
  ({ key, data }, input, update, isLoose) => {
    const id = getValueAtPath(input, source)
    const hasOtherParent = Object.entries(input.path ?? {}).some(([name, value]) => {
      const own = getPathValue(key, name)
      return name !== source[1] && (isPresent(own) ? !isSameId(own, value) : isLocal && !isLoose)
    })
    const holders = isLoose ? [...properties, ...similar] : properties

    function visit(value: unknown, isEntity: boolean): unknown {
      if (!isObjectOrArray(value)) return value
      if (Array.isArray(value)) {
        const items = value.map((item) => visit(item, isEntity))
        const isChanged = items.some((item, index) => item !== value[index])
        return isChanged ? items.filter((item) => item !== undefined) : value
      }
      const isEnvelope = isEntity && !(field in value)
      let result = value
      for (const name in value) {
        const child = value[name]
        if (typeof child !== 'object') continue
        const isHolder = holders.includes(name) || (isEnvelope && !foreignProperties.includes(name))
        const mapped = visit(child, isHolder) ?? child
        if (mapped !== child) result = { ...result, [name]: mapped }
      }
      const isCopy =
        isEntity && isSameId(value[field], id) && !foreignFields.some((name) => name in value)
      return isCopy ? update(result) : result
    }
    return hasOtherParent ? data : (visit(data, queries.includes(key[1] as string)) ?? data)
  }

/**
 * Creates the edit of `optimistic: true`. An update copies `fields` from the input, where they are
 * at `source`. Without them, the entity is removed.
 */
export const createEntityEdit =
  (editQuery: EditQuery, source?: string[], fields?: string[]): EditEntity =>
  (queries, mapCopies, input) => {
    const entries = fields
      ?.map((name) => [name, getValueAtPath(input, [...(source ?? []), name])])
      .filter(([, value]) => value !== undefined)
    const update = (copy: Values) => entries && { ...copy, ...Object.fromEntries(entries) }
    return queries.flatMap((query) => {
      const edit = (data: unknown) => mapCopies({ ...query, data }, input, update)
      return edit(query.data) === query.data ? [] : editQuery(query as never, edit)
    })
  }
