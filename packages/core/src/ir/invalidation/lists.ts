import type { Operation } from '../../model/api.ts'
import { unique } from '../../utils/json.ts'
import { getSuccessSchema } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { getEntityName, getListItemSchema, getResponseEntity } from './entities.ts'
import { NearbyQueries } from './nearby.ts'
import {
  isApiPrefix,
  listAncestors,
  listChildResources,
  listResourceQueries,
  listSelfAndAncestors,
  type Resource,
} from './tree.ts'

const SUMMARY_SEGMENTS = /^(counts?|totals?|stats|statistics|summary|search)$/i

/** Finds the list queries that show the entity that a mutation changes, whatever their paths. */
export class ListQueryIndex {
  readonly #table: SchemaTable
  readonly #lists = new Set<Operation>()
  /** The entity that each query returns, alone or in a list. */
  readonly #entities = new Map<Operation, string | undefined>()
  readonly #nearbyLists = new NearbyQueries()

  constructor(resources: Iterable<Resource>, table: SchemaTable) {
    this.#table = table
    for (const resource of resources) {
      for (const query of resource.queries) this.#add(query, resource)
    }
  }

  #add(query: Operation, resource: Resource): void {
    const item = getListItemSchema(query, this.#table)
    const entity = item
      ? getEntityName(item, this.#table)
      : getResponseEntity(getSuccessSchema(query), this.#table)
    this.#entities.set(query, entity)
    if (item) this.#lists.add(query)
    if (item && entity) this.#nearbyLists.add(entity, query, resource)
  }

  has(query: Operation): boolean {
    return this.#lists.has(query)
  }

  #listEntities(resources: Resource[]): string[] {
    return listResourceQueries(resources).flatMap((query) => this.#entities.get(query) ?? [])
  }

  /** Finds views of a collection, such as `/pets/search` and `/pets/count`, of any schema. */
  #findCollectionViews(collection: Resource | undefined, entities: string[]): Operation[] {
    if (!collection || isApiPrefix(collection)) return []
    const showsItems = (query: Operation) =>
      this.has(query) || entities.includes(this.#entities.get(query) ?? '')
    return listChildResources(collection)
      .filter(({ isItem }) => !isItem)
      .flatMap(({ segment, queries }) =>
        SUMMARY_SEGMENTS.test(segment) ? queries : queries.filter(showsItems),
      )
  }

  /** Finds the lists and collection views that a mutation may change. */
  findAffectedQueries(mutation: Operation, resource: Resource): Operation[] {
    const related = resource.isItem
      ? listSelfAndAncestors(resource).slice(0, 2)
      : [resource, ...listChildResources(resource).filter(({ isItem }) => isItem)]
    const ownEntities = this.#listEntities(related)
    // An action such as `/pets/{id}/adopt` has no query of its own. It changes the item above it.
    const isAction = ownEntities.length === 0 && resource.queries.length === 0
    const actionTarget = isAction
      ? listAncestors(resource).find(({ isItem, queries }) => isItem && queries.length > 0)
      : undefined
    const returnedEntity =
      mutation.method === 'DELETE'
        ? undefined
        : getResponseEntity(getSuccessSchema(mutation), this.#table)
    const entities = unique([
      ...ownEntities,
      ...(returnedEntity ? [returnedEntity] : []),
      ...(actionTarget ? this.#listEntities([actionTarget]) : []),
    ])
    return [
      ...entities.flatMap((entity) => this.#nearbyLists.find(entity, resource)),
      ...this.#findCollectionViews((resource.isItem ? resource : actionTarget)?.parent, entities),
    ]
  }
}
