// The rules for queries whose data gives no sign that it is outdated. A new comment is not in the
// cached timeline at all, so following the data cannot find that query.
import type { Operation } from '../../model/api.ts'
import type { Invalidation } from '../../model/behavior.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { addToGroup, unique } from '../../utils/json.ts'
import { memoize } from '../../utils/memoize.ts'
import { getSuccessSchema, listMergedFields } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { type EntityIndex, type EntityView, listEntityNames } from './entity-index.ts'
import { getPathEntityName } from './entity-names.ts'
import { listMentions, type MentionKind } from './mentions.ts'
import { NearbyQueries } from './nearby.ts'
import { PathValueIndex } from './path-values.ts'
import {
  findItemBelow,
  isAction,
  isApiPrefix,
  listResourceQueries,
  listSelfAndAncestors,
  type Resource,
} from './tree.ts'
import { listItemViews, listQueriesUnder, listSiblingViews, listSummaries } from './views.ts'

/** The queries that one rule names. `bind` pairs their path parameters with the mutation's. */
export type RuleMatch = [
  reason: Invalidation['reason'],
  queries: Operation[],
  bind?: (query: Operation) => Invalidation['path'],
]

/** How a query's data relates to an entity. It may list it, return it in any way, or mention it. */
type Relation = 'lists' | 'returns' | MentionKind

/** Returns the collection of a mutation such as `POST /jobs/bulk-close` or `DELETE /jobs`. */
function findBulkTarget({ method }: Operation, resource: Resource): Resource | undefined {
  const target = isAction(resource) ? resource.parent : resource
  const isCollection = target && !target.isItem && !isApiPrefix(target) && findItemBelow(target)
  return isCollection && (target !== resource || method === 'DELETE') ? target : undefined
}

/** Lists a collection with its item, given either of them or an action on the item. */
function listCollectionAndItem(resource: Resource): Resource[] {
  const target = isAction(resource) && resource.parent?.isItem ? resource.parent : resource
  const other = target.isItem ? target.parent : findItemBelow(target)
  return other && other.isItem !== target.isItem ? [target, other] : [target]
}

export class RelatedQueryFinder {
  readonly #table: SchemaTable
  readonly #resources: Map<Operation, Resource>
  readonly #entities: EntityIndex
  readonly #pathValues: PathValueIndex
  /** The names of the entities that a schema or a path has. */
  readonly #knownNames: Set<string>
  readonly #queries = new NearbyQueries()
  /** For each entity, the entities that embed a list of it and that it refers to. */
  readonly #parents = new Map<string, string[]>()
  readonly #listMentions = memoize((fields: Property[]) => listMentions(fields, this.#table))

  constructor(resources: Map<Operation, Resource>, entities: EntityIndex, table: SchemaTable) {
    this.#table = table
    this.#resources = resources
    this.#entities = entities
    this.#pathValues = new PathValueIndex(resources)
    this.#knownNames = new Set([
      ...entities.views.map(({ name }) => name),
      ...[...resources.values()].flatMap((resource) =>
        listSelfAndAncestors(resource).map(getPathEntityName),
      ),
    ])
    for (const resource of new Set(resources.values())) {
      for (const query of resource.queries) this.#addQuery(query, resource)
    }
    for (const view of entities.views) this.#addParents(view)
  }

  find(mutation: Operation): RuleMatch[] {
    const resource = this.#resources.get(mutation) as Resource
    const ancestry = listSelfAndAncestors(resource)
    const item = ancestry.find(({ isItem }) => isItem)
    const bulkTarget = findBulkTarget(mutation, resource)
    const own = listCollectionAndItem(bulkTarget ?? resource)
    const entities = unique([
      ...this.#listEntitiesAt(own),
      ...listEntityNames(this.#entities.findMain(mutation)),
      getPathEntityName(own[0] as Resource),
    ])
    const itemsElsewhere = this.#pathValues.findItems(mutation)
    const relatedItems = item && item !== resource ? [item, ...itemsElsewhere] : itemsElsewhere
    const isRemoval = mutation.method === 'DELETE' || !!bulkTarget
    const isAddition = mutation.method === 'POST' && !resource.isItem && !bulkTarget
    const find = (relation: Relation, names: string[]) =>
      unique(names).flatMap((name) => this.#queries.find(`${relation} ${name}`, resource))
    const listHolders = (name: string) =>
      this.#entities.findEmbeddings(name).map(({ holder }) => holder.name)
    const findBulkQueries = (collection: Resource) => [
      ...listQueriesUnder([collection]),
      ...find('returns', [...entities, ...entities.flatMap(listHolders)]),
    ]

    return [
      [
        'values',
        itemsElsewhere.flatMap((other) => [...other.queries, ...listItemViews(other)]),
        (query) => this.#pathValues.bind(query, mutation),
      ],
      ['sibling', item ? (isAction(resource) ? listItemViews : listSiblingViews)(item) : []],
      ['list', find('lists', entities)],
      ['related', find('lists', this.#listEntitiesAt(relatedItems))],
      ['bulk', bulkTarget ? findBulkQueries(bulkTarget) : []],
      ['parent', find('returns', this.#listParents(mutation, entities))],
      ['reference', isAddition ? [] : find('name', entities)],
      ['reference', isRemoval ? find('id', entities) : []],
      ['summary', [...find('count', entities), ...ancestry.flatMap(listSummaries)]],
    ]
  }

  #listFields(schema: Schema | undefined): Property[] {
    return schema ? listMergedFields(schema, this.#table) : []
  }

  #addQuery(query: Operation, resource: Resource): void {
    const occurrences = this.#entities.findInResponse(query)
    const responseFields = this.#listFields(getSuccessSchema(query))
    const keys = new Set<string>()
    const add = (relation: Relation, entity: string) => keys.add(`${relation} ${entity}`)
    for (const { view, isListed } of occurrences) {
      add('returns', view.name)
      if (isListed) add('lists', view.name)
      for (const mention of this.#listMentions(view.fields)) add(...mention)
    }
    for (const [kind, entity] of this.#listMentions(responseFields))
      if (kind === 'count') add(kind, entity)
    // The path also says what a list holds, even if the spec does not describe the response.
    if (!resource.isItem) add('lists', getPathEntityName(resource))
    // Most fields, such as `title`, only look like the name of an entity.
    for (const key of keys) {
      if (this.#knownNames.has(key.slice(key.indexOf(' ') + 1)))
        this.#queries.add(key, query, resource)
    }
  }

  #listEntitiesAt(resources: Resource[]): string[] {
    return listEntityNames(
      listResourceQueries(resources).flatMap((query) => this.#entities.findMain(query)),
    )
  }

  /** Lists the entities that these fields refer to, as `team_id` does. */
  #listReferenced(fields: Property[]): string[] {
    return this.#listMentions(fields).flatMap(([kind, name]) => (kind === 'count' ? [] : [name]))
  }

  #addParents({ name, fields }: EntityView): void {
    const embedded = fields.flatMap((field) => this.#entities.findInField(field))
    for (const parent of unique([...this.#listReferenced(fields), ...listEntityNames(embedded)])) {
      if (this.#entities.embedsList(parent, name)) addToGroup(this.#parents, name, parent)
    }
  }

  /** The reference to a parent may also be in the request alone. */
  #listParents({ body }: Operation, entities: string[]): string[] {
    const inBody = this.#listReferenced(this.#listFields(body?.contents[0].schema))
    return entities.flatMap((name) => [
      ...(this.#parents.get(name) ?? []),
      ...inBody.filter((parent) => this.#entities.embedsList(parent, name)),
    ])
  }
}
