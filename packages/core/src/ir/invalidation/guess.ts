import { unique } from '../../json.ts'
import type { Operation } from '../api.ts'
import type { Invalidation } from '../behaviour.ts'
import { replyOf } from '../replies.ts'
import { reachable, type SchemaTable } from '../schemas/walk.ts'
import { entityOf, givesDataOf, identityField, itemsOf, listedEntityOf } from './entities.ts'
import { ancestorsOf, placeholdersOf, type Resource, resourcesOf, sharedBy } from './tree.ts'

/** Works out which queries each mutation of an API bears on. */
export class Invalidations {
  readonly #table: SchemaTable
  readonly #resources: Map<Operation, Resource>
  readonly #listsByEntity = new Map<string, Operation[]>()
  readonly #lists = new Set<Operation>()

  constructor(operations: Operation[], table: SchemaTable) {
    this.#table = table
    this.#resources = resourcesOf(operations)
    for (const query of operations.filter(({ kind }) => kind === 'query')) {
      if (itemsOf(query, table)) this.#lists.add(query)
      const entity = listedEntityOf(query, table)
      if (entity)
        this.#listsByEntity.set(entity, [...(this.#listsByEntity.get(entity) ?? []), query])
    }
  }

  /** A query is narrowed to the path values that the two paths share. */
  link(mutation: Operation, query: Operation, reason: Invalidation['reason']): Invalidation {
    const shared = sharedBy(
      this.#resources.get(mutation) as Resource,
      this.#resources.get(query) as Resource,
    )
    const own = placeholdersOf(mutation)
    const path = placeholdersOf(query)
      .slice(0, shared?.values ?? 0)
      .map((name, index): [string, string] => [name, own[index] as string])
    return { operation: query.name, reason, effect: 'refresh', path }
  }

  of(mutation: Operation): Invalidation[] {
    const resource = this.#resources.get(mutation) as Resource
    const ancestors = ancestorsOf(resource)
    const linksTo = (queries: Operation[], reason: Invalidation['reason']) =>
      queries.map((query) => this.link(mutation, query, reason))
    const isRemoval = mutation.method === 'DELETE' && resource.isItem
    const inside = (queries: Operation[], reason: 'own' | 'below') =>
      queries.map((query): Invalidation => {
        // A query with no data only asks whether the thing exists, and its new answer is wanted.
        const effect =
          isRemoval &&
          query.responses.some(({ isSuccess, contents }) => isSuccess && contents.length > 0)
            ? 'remove'
            : 'refresh'
        return { ...this.link(mutation, query, reason), effect }
      })

    const all = [
      ...inside(resource.queries, 'own'),
      ...inside(this.#below(mutation, resource), 'below'),
      ...linksTo(
        ancestors.flatMap(({ queries }) => queries),
        'above',
      ),
      ...linksTo(this.#listsElsewhere(mutation, resource), 'list'),
    ]
    const firsts = all.filter(
      (link, index) => all.findIndex(({ operation }) => operation === link.operation) === index,
    )
    const write = this.#write(mutation, resource)
    return write ? [write, ...firsts] : firsts
  }

  /** Adding to a collection leaves its items alone. Changing it as a whole may change any of them. */
  #below({ method }: Operation, resource: Resource): Operation[] {
    if (!resource.parent) return []
    const isAddition = method === 'POST' && !resource.isItem
    const next = (above: Resource) =>
      [...above.children.values()].filter(({ isItem }) => !(isAddition && isItem))
    return [...reachable(next(resource), next)].flatMap(({ queries }) => queries)
  }

  #entitiesAt({ queries }: Resource): string[] {
    const entityFor = (query: Operation) =>
      this.#lists.has(query)
        ? listedEntityOf(query, this.#table)
        : entityOf(replyOf(query), this.#table)
    return queries.flatMap((query) => entityFor(query) ?? [])
  }

  #listsElsewhere(mutation: Operation, resource: Resource): Operation[] {
    // An action such as `/pets/{id}/adopt` has nothing to read, and is about the item above it.
    const isAction = resource.queries.length === 0
    const item = [resource, ...(isAction ? ancestorsOf(resource) : [])].find(
      ({ isItem, queries }) => isItem && queries.length > 0,
    )
    const given =
      mutation.method === 'DELETE' ? undefined : entityOf(replyOf(mutation), this.#table)
    const members = [...resource.children.values()].filter(
      ({ isItem }) => isItem && !resource.isItem,
    )
    const own = [
      resource,
      ...members,
      ...(resource.isItem && resource.parent ? [resource.parent] : []),
    ].flatMap((near) => this.#entitiesAt(near))
    const entities = unique([
      ...own,
      ...(given ? [given] : []),
      ...(own.length === 0 && item ? this.#entitiesAt(item) : []),
    ])

    // `/pets/search` is a view of the collection, whatever it calls its items.
    const collection = (resource.isItem ? resource : own.length === 0 ? item : undefined)?.parent
    const views = [...(collection?.parent ? collection.children.values() : [])]
      .filter(({ isItem }) => !isItem)
      .flatMap(({ queries }) => queries)
    const isView = (query: Operation) =>
      this.#lists.has(query) || entities.includes(entityOf(replyOf(query), this.#table) ?? '')
    return [
      ...entities.flatMap((entity) => this.#listsByEntity.get(entity) ?? []),
      ...views.filter(isView),
    ]
  }

  /** The query whose data the reply is: the resource's own, the item's just made, or the one acted on. */
  #write(mutation: Operation, resource: Resource): Invalidation | undefined {
    const isUpdate = mutation.method === 'PUT' || mutation.method === 'PATCH'
    if (mutation.method === 'DELETE' && (resource.isItem || resource.queries.length > 0))
      return undefined
    const members = [...resource.children.values()].filter(
      ({ values }) => values === resource.values + 1,
    )
    const acted =
      resource.queries.length === 0 && !resource.isItem && resource.parent?.isItem
        ? [resource.parent]
        : []
    const candidates = [
      ...(isUpdate || resource.isItem ? [resource] : []),
      ...(resource.isItem ? [] : members),
      ...acted,
    ]

    for (const candidate of candidates) {
      const query = candidate.queries.find(({ method }) => method === 'GET')
      const needsMore = query?.parameters.some(
        (parameter) => parameter.required && parameter.in !== 'path',
      )
      if (!query || needsMore || this.#lists.has(query) || !givesDataOf(mutation, query)) continue
      const parameter = candidate.isItem ? placeholdersOf(query).at(-1) : undefined
      const field =
        parameter === undefined ? undefined : identityField(query, parameter, this.#table)
      // Anywhere but at the resource itself, only the reply can say which one it is.
      if (!field && !(candidate === resource && isUpdate)) continue
      const reason = candidate === resource ? 'own' : acted.includes(candidate) ? 'above' : 'below'
      return {
        ...this.link(mutation, query, reason),
        effect: 'write',
        identity: field && [parameter as string, field],
      }
    }
    return undefined
  }
}
