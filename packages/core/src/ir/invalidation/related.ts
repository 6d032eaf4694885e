// The rules for queries whose data gives no sign that it is outdated. A new comment is not in the
// cached timeline at all, so following the data cannot find that query.
import type { Operation } from '../../model/api.ts'
import type { IndirectReason, Invalidation } from '../../model/behavior.ts'
import type { Property } from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'
import { memoize } from '../../utils/memoize.ts'
import { getSuccessSchema, listMergedFields } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { type EntityIndex, listEntityNames } from './entity-index.ts'
import { getPathEntityName, isEnvelopeField, toVerb } from './entity-names.ts'
import { listMentions, type MentionKind } from './mentions.ts'
import { NearbyQueries } from './nearby.ts'
import { ParentIndex } from './parents.ts'
import { PathValueIndex } from './path-values.ts'
import {
  findItemBelow,
  getTargetResource,
  isAction,
  isApiPrefix,
  listResourceQueries,
  listSelfAndAncestors,
  type Resource,
} from './tree.ts'
import { listItemViews, listQueriesUnder, listSiblingViews, listSummaries } from './views.ts'

/** The queries that one rule names. `bind` pairs their path parameters with the mutation's. */
export type RuleMatch = [
  reason: IndirectReason,
  queries: Operation[],
  bind?: (query: Operation) => Invalidation['path'],
]

/**
 * How a query relates to a name. Its data `lists` an entity, `returns` it in any way, `nests` a list
 * of it in a parent, or mentions it. Or its path names the `results` of an action.
 */
type Relation = 'lists' | 'returns' | 'nests' | 'results' | MentionKind

/** Returns the collection of a mutation such as `POST /jobs/bulk-close` or `DELETE /jobs`. */
function findBulkTarget({ method }: Operation, resource: Resource): Resource | undefined {
  const target = isAction(resource) ? resource.parent : resource
  const isCollection = target && !target.isItem && !isApiPrefix(target) && findItemBelow(target)
  return isCollection && (target !== resource || method === 'DELETE') ? target : undefined
}

/** Lists a collection with its item, given either of them or an action on the item. */
function listCollectionAndItem(resource: Resource): Resource[] {
  const target = getTargetResource(resource)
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
  readonly #parents: ParentIndex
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
    const distinct = new Set(resources.values())
    this.#parents = new ParentIndex(distinct, entities, this.#listMentions, table)
    for (const resource of distinct) {
      for (const query of resource.queries) this.#addQuery(query, resource)
    }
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
    const owners = own[0]?.isItem ? this.#parents.listOwners(own[0]) : []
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
      ['related', isAction(resource) ? find('results', [toVerb(resource.segment)]) : []],
      ['bulk', bulkTarget ? findBulkQueries(bulkTarget) : []],
      ['parent', find('nests', this.#parents.listChangedLists(mutation, resource, entities))],
      ['parent', [...listResourceQueries(owners), ...find('lists', this.#listEntitiesAt(owners))]],
      ['reference', isAddition ? [] : find('name', entities)],
      ['reference', isRemoval ? find('id', entities) : []],
      ['summary', [...find('count', entities), ...ancestry.flatMap(listSummaries)]],
    ]
  }

  /** Lists the fields of a response, and those inside its envelope. */
  #listOuterFields(query: Operation): Property[][] {
    const schema = getSuccessSchema(query)
    const outer = schema ? listMergedFields(schema, this.#table) : []
    const envelopes = outer.filter(({ name }) => outer.length === 1 || isEnvelopeField(name))
    return [outer, ...envelopes.map((field) => listMergedFields(field.schema, this.#table))]
  }

  #addQuery(query: Operation, resource: Resource): void {
    const keys = new Set<string>()
    const add = (relation: Relation, name: string) => keys.add(`${relation} ${name}`)
    // Most fields, such as `title`, only look like the name of an entity.
    const addMentions = (fields: Property[]) => {
      for (const [kind, entity] of this.#listMentions(fields)) {
        if (this.#knownNames.has(entity)) add(kind, entity)
      }
    }
    for (const { view, isListed } of this.#entities.findInResponse(query)) {
      add('returns', view.name)
      if (isListed) add('lists', view.name)
      for (const pair of this.#parents.listNestedLists(view)) add('nests', pair)
      addMentions(view.fields)
    }
    this.#listOuterFields(query).forEach(addMentions)
    // The path also says what a list holds, even if the spec does not describe the response.
    if (!resource.isItem) {
      add('lists', getPathEntityName(resource))
      add('results', toVerb(resource.segment))
    }
    for (const key of keys) this.#queries.add(key, query, resource)
  }

  #listEntitiesAt(resources: Resource[]): string[] {
    return listEntityNames(
      listResourceQueries(resources).flatMap((query) => this.#entities.findMain(query)),
    )
  }
}
