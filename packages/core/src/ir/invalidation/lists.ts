import type { Operation } from '../../model/api.ts'
import { unique } from '../../utils/json.ts'
import { replyOf } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { entityOf, itemsOf, namedIn } from './entities.ts'
import { ancestorsOf, childrenOf, isPrefix, lineOf, queriesAt, type Resource } from './tree.ts'

/** An entity that is listed in more places than this is refreshed in the nearer ones only. */
const MAX_LISTS = 32

const SUMMARIES = /^(counts?|totals?|stats|statistics|summary|search)$/i

/** Finds the lists that show what a mutation changes, wherever their paths are. */
export class Lists {
  readonly #table: SchemaTable
  readonly #lists = new Set<Operation>()
  /** The named schema that a query gives, or gives a list of. */
  readonly #entities = new Map<Operation, string | undefined>()
  /** For each resource, the lists at or below it, by their entity. */
  readonly #listsUnder = new Map<Resource, Map<string, Operation[]>>()

  constructor(resources: Iterable<Resource>, table: SchemaTable) {
    this.#table = table
    for (const resource of resources) {
      for (const query of resource.queries) this.#add(query, resource)
    }
  }

  #add(query: Operation, resource: Resource): void {
    const item = itemsOf(query, this.#table)
    const entity = item ? namedIn(item, this.#table) : entityOf(replyOf(query), this.#table)
    this.#entities.set(query, entity)
    if (item) this.#lists.add(query)
    if (!item || !entity) return
    for (const above of lineOf(resource)) {
      const byEntity = this.#listsUnder.get(above) ?? new Map<string, Operation[]>()
      const lists = byEntity.get(entity) ?? []
      lists.push(query)
      this.#listsUnder.set(above, byEntity.set(entity, lists))
    }
  }

  has(query: Operation): boolean {
    return this.#lists.has(query)
  }

  #entitiesAt(resources: Resource[]): string[] {
    return queriesAt(resources).flatMap((query) => this.#entities.get(query) ?? [])
  }

  #listsOf(entity: string, near: Resource): Operation[] {
    const widening = lineOf(near).map((above) => this.#listsUnder.get(above)?.get(entity) ?? [])
    return widening.findLast(({ length }) => length <= MAX_LISTS) ?? []
  }

  /** `/pets/search` and `/pets/count` are views of the collection, whatever they give. */
  #viewsOf(collection: Resource | undefined, entities: string[]): Operation[] {
    if (!collection || isPrefix(collection)) return []
    const showsItems = (query: Operation) =>
      this.has(query) || entities.includes(this.#entities.get(query) ?? '')
    return childrenOf(collection)
      .filter(({ isItem }) => !isItem)
      .flatMap(({ segment, queries }) =>
        SUMMARIES.test(segment) ? queries : queries.filter(showsItems),
      )
  }

  changedBy(mutation: Operation, resource: Resource): Operation[] {
    const kin = resource.isItem
      ? lineOf(resource).slice(0, 2)
      : [resource, ...childrenOf(resource).filter(({ isItem }) => isItem)]
    const own = this.#entitiesAt(kin)
    // An action such as `/pets/{id}/adopt` has nothing to read, and is about the item above it.
    const isAction = own.length === 0 && resource.queries.length === 0
    const actedOn = isAction
      ? ancestorsOf(resource).find(({ isItem, queries }) => isItem && queries.length > 0)
      : undefined
    const given =
      mutation.method === 'DELETE' ? undefined : entityOf(replyOf(mutation), this.#table)
    const entities = unique([
      ...own,
      ...(given ? [given] : []),
      ...(actedOn ? this.#entitiesAt([actedOn]) : []),
    ])
    return [
      ...entities.flatMap((entity) => this.#listsOf(entity, resource)),
      ...this.#viewsOf((resource.isItem ? resource : actedOn)?.parent, entities),
    ]
  }
}
