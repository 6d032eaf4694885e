// Works out which entity a mutation changes, and where the cache may hold copies of it.
import type { Operation } from '../../model/api.ts'
import type { MutatedEntity } from '../../model/behavior.ts'
import { addToGroup, unique } from '../../utils/json.ts'
import { normalizeFieldName } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { findEditedFields } from './edited-fields.ts'
import { type EntityIndex, type EntityView, listEntityNames } from './entity-index.ts'
import { getPathEntityName, toEntityName } from './entity-names.ts'
import { findIdInBody, findIdInPath, isGlobalIdField } from './identity.ts'
import { type Locations, locateEntity } from './locations.ts'
import { MAX_QUERIES, NearbyQueries } from './nearby.ts'
import { findItemBelow, getTargetResource, listPlaceholders, type Resource } from './tree.ts'

const isUpdate = ({ method }: Operation): boolean => method === 'PUT' || method === 'PATCH'

/** Checks whether a path is named after an entity, as `/repos/{id}` is after a repository. */
const isNamedAfter = (resource: Resource, entity: string): boolean =>
  entity.split(' ').some((word) => word.startsWith(getPathEntityName(resource)))

export class MutatedEntityFinder {
  readonly #table: SchemaTable
  readonly #resources: Map<Operation, Resource>
  readonly #entities: EntityIndex
  readonly #queries = new NearbyQueries()
  /** The items and collections at which each entity can be read, if their paths are named after it. */
  readonly #homes = new Map<string, Resource[]>()
  /** The views of the entities that have no such path, by their first field that is no id. */
  readonly #homelessViews = new Map<string, EntityView[]>()

  constructor(resources: Map<Operation, Resource>, entities: EntityIndex, table: SchemaTable) {
    this.#table = table
    this.#resources = resources
    this.#entities = entities
    for (const resource of new Set(resources.values())) {
      for (const query of resource.queries) {
        for (const name of listEntityNames(entities.findInResponse(query))) {
          this.#queries.add(name, query, resource)
          if (isNamedAfter(resource, name)) addToGroup(this.#homes, name, resource)
        }
      }
    }
    for (const view of entities.views) {
      const field = view.fields.find(({ name }) => !isGlobalIdField(name))
      if (field && !this.#homes.has(view.name)) addToGroup(this.#homelessViews, field.name, view)
    }
  }

  find(mutation: Operation): MutatedEntity | undefined {
    const resource = this.#resources.get(mutation) as Resource
    const target = getTargetResource(resource)
    if (!target.isItem && !isUpdate(mutation)) return undefined
    const ownViews = this.#listOwnViews(target)
    const identity = target.isItem
      ? findIdInPath(mutation, target, ownViews, this.#table)
      : findIdInBody(mutation, ownViews, this.#table)
    if (!identity) return undefined

    const names = unique(ownViews.map(({ name }) => name))
    const views = names.flatMap((name) => this.#entities.findViews(name))
    const isRemoval = mutation.method === 'DELETE' && target === resource
    // `DELETE /teams/{team}/members/{id}` only takes the user out of that team.
    const isUnlink = isRemoval && this.#isLink(target, names)
    const hasParents = listPlaceholders(mutation).length > (target.isItem ? 1 : 0)
    const entity: MutatedEntity = {
      ...identity,
      isLocal: hasParents && (isUnlink || !isGlobalIdField(identity.field)),
      ...(isUnlink
        ? this.#locateInCollection(target, names, views)
        : this.#locateEverywhere(target, names, views, identity.field)),
    }
    if (isRemoval) return { ...entity, edit: { kind: 'remove' } }
    const edited =
      target === resource && findEditedFields(mutation, views, this.#table, identity.field)
    return edited ? { ...entity, edit: { kind: 'merge', ...edited } } : entity
  }

  /** Lists the views that the item's own operations return, and its collection. */
  #listOwnViews(target: Resource): EntityView[] {
    const [collection, item] = target.isItem
      ? [target.parent, target]
      : [target, findItemBelow(target)]
    const findViews = (operations: Operation[] = [], isListed = false) =>
      operations
        .flatMap((operation) => this.#entities.findMain(operation))
        .flatMap((found) => (found.isListed === isListed ? [found.view] : []))
    const queried = [
      ...findViews(item?.queries),
      ...findViews(collection?.isItem ? [] : collection?.queries, true),
    ]
    const candidates = [
      queried,
      collection ? this.#listViewsInParent(collection) : [],
      findViews(target.mutations.filter(isUpdate)),
      this.#entities.findViews(getPathEntityName(target)),
    ]
    return unique(candidates.find(({ length }) => length > 0) ?? [])
  }

  /** Lists the views of a collection that is read as part of its parent, as `/cart/items` is. */
  #listViewsInParent({ parent, segment }: Resource): EntityView[] {
    const isNamed = (name = '') => normalizeFieldName(name) === normalizeFieldName(segment)
    const found = (parent?.queries ?? []).flatMap((query) => this.#entities.findInResponse(query))
    const embedded = found
      .flatMap(({ view }) => view.fields.filter(({ name }) => isNamed(name)))
      .flatMap((field) => this.#entities.findInField(field))
    return [...found.filter(({ path }) => isNamed(path.at(-1))), ...embedded]
      .filter(({ isListed }) => isListed)
      .map(({ view }) => view)
  }

  /** Checks whether the entity has its real place elsewhere, so that this item only links to it. */
  #isLink(item: Resource, names: string[]): boolean {
    const isHome = names.some((name) => isNamedAfter(item, name))
    const canBeRead = item.queries.length > 0 || item.mutations.some(isUpdate)
    const isOtherHome = (home: Resource) =>
      home.isItem
        ? home !== item && (!isHome || home.paramCount < item.paramCount)
        : !canBeRead && home !== item.parent && (!isHome || home.paramCount + 1 < item.paramCount)
    return names.flatMap((name) => this.#homes.get(name) ?? []).some(isOtherHome)
  }

  #listProperties(names: string[]): string[] {
    return unique(
      names.flatMap((name) => this.#entities.findEmbeddings(name)).map(({ property }) => property),
    )
  }

  #locateInCollection(item: Resource, names: string[], views: EntityView[]): Locations {
    const properties = this.#listProperties(names).filter(
      (property) => toEntityName(property) === getPathEntityName(item),
    )
    return locateEntity(views, { queries: item.parent?.queries ?? [], properties }, this.#entities)
  }

  #locateEverywhere(
    target: Resource,
    names: string[],
    views: EntityView[],
    idField: string,
  ): Locations {
    const queries = [
      ...target.queries,
      ...(target.parent?.queries ?? []),
      ...(target.parent?.parent?.queries ?? []),
      ...names.flatMap((name) => this.#queries.find(name, target)),
    ]
    const properties = this.#listProperties(names)
    const locations = locateEntity(views, { queries, properties }, this.#entities)
    const similar = this.#listProperties(this.#listLookalikes(views, idField)).filter(
      (property) => !properties.includes(property),
    )
    return { ...locations, similar: [...locations.similar, ...similar].slice(0, MAX_QUERIES) }
  }

  /** Lists the entities that may be shorter views of this one, as an `Author` may be of a `User`. */
  #listLookalikes(views: EntityView[], idField: string): string[] {
    const fieldNames = new Set(views.flatMap(({ fields }) => fields.map(({ name }) => name)))
    const subsets = [...fieldNames]
      .flatMap((name) => this.#homelessViews.get(name)?.slice(0, MAX_QUERIES) ?? [])
      .filter(({ fields }) => fields.some(({ name }) => name === idField))
      .filter(({ fields }) => fields.every(({ name }) => fieldNames.has(name)))
    return unique(subsets.map(({ name }) => name))
  }
}
