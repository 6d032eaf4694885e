// Guesses which cached queries a mutation makes stale, from the API's paths and schemas. For
// example, `PATCH /pets/7` affects `/pets/7` (own), `/pets/7/photos` (below), `/pets` (above) and
// `/owners/{id}/pets` (a list of the same entity), but not `/pets/8`. If the mutation returns the
// pet, its response is also written into the cache entry of `/pets/7`.
import type { Operation } from '../../model/api.ts'
import type { DirectReason, IndirectReason, Invalidation } from '../../model/behavior.ts'
import { collectReachable, type SchemaTable } from '../schemas/walk.ts'
import { findIdentityField, returnsQueryData } from './entities.ts'
import { ListQueryIndex } from './lists.ts'
import type { RuleMatch } from './related.ts'
import {
  countSharedParams,
  isApiPrefix,
  listAncestors,
  listChildResources,
  listPlaceholders,
  listResourceQueries,
  type Resource,
} from './tree.ts'

const hasResponseBody = ({ responses }: Operation): boolean =>
  responses.some(({ isSuccess, contents }) => isSuccess && contents.length > 0)

const requiresOnlyPathParams = ({ parameters }: Operation): boolean =>
  parameters.every((parameter) => !parameter.required || parameter.in === 'path')

/**
 * Lists the affected queries under a resource. A POST to a collection leaves its existing items
 * unchanged, but any other mutation of the collection may change all of them.
 */
function listQueriesBelow({ method }: Operation, resource: Resource): Operation[] {
  if (isApiPrefix(resource)) return []
  const isAddition = method === 'POST' && !resource.isItem
  const listAffectedChildren = (parent: Resource) =>
    listChildResources(parent).filter(({ isItem }) => !(isAddition && isItem))
  return listResourceQueries(collectReachable(listAffectedChildren(resource), listAffectedChildren))
}

/**
 * Lists the resources that a mutation's response may represent: the one that was called, the item
 * that was created, or the item that an action such as `/pets/{id}/adopt` applies to.
 */
function listWriteCandidates(
  { method }: Operation,
  resource: Resource,
): [Resource, DirectReason][] {
  const { isItem, parent, queries, paramCount } = resource
  if (isItem) return method === 'DELETE' ? [] : [[resource, 'own']]
  const candidates: [Resource, DirectReason][] = []
  if (method === 'PUT' || method === 'PATCH') candidates.push([resource, 'own'])
  if (method !== 'DELETE') {
    for (const child of listChildResources(resource)) {
      if (child.paramCount === paramCount + 1) candidates.push([child, 'below'])
    }
  }
  if (queries.length === 0 && parent?.isItem) candidates.push([parent, 'above'])
  return candidates
}

/** Guesses the invalidations of each mutation of an API. */
export class InvalidationGuesser {
  readonly #table: SchemaTable
  readonly #resources: Map<Operation, Resource>
  readonly #lists: ListQueryIndex

  constructor(resources: Map<Operation, Resource>, table: SchemaTable) {
    this.#table = table
    this.#resources = resources
    this.#lists = new ListQueryIndex(new Set(this.#resources.values()), table)
  }

  guess(mutation: Operation): Invalidation[] {
    const resource = this.#getResource(mutation)
    const isRemoval = mutation.method === 'DELETE' && resource.isItem
    const affected: [DirectReason, Operation[]][] = [
      ['own', resource.queries],
      ['below', listQueriesBelow(mutation, resource)],
      ['above', listResourceQueries(listAncestors(resource))],
      ['list', this.#lists.findAffectedQueries(mutation, resource)],
    ]
    const invalidations = new Map<Operation, Invalidation>()
    for (const [reason, queries] of affected) {
      for (const query of queries) {
        if (invalidations.has(query)) continue
        const invalidation = this.#createInvalidation(mutation, query, reason, 'refresh')
        // A query without a body only checks whether the resource exists, so it is refetched. So is
        // one whose path values cannot tell the deleted resource from the others.
        const isDeleted =
          isRemoval &&
          (reason === 'own' || reason === 'below') &&
          hasResponseBody(query) &&
          invalidation.path.length === listPlaceholders(mutation).length
        invalidations.set(query, isDeleted ? { ...invalidation, effect: 'remove' } : invalidation)
      }
    }
    const write = this.#findCacheWrite(mutation, resource)
    return write ? [write, ...invalidations.values()] : [...invalidations.values()]
  }

  /** Turns the matches of the other rules into invalidations, for the queries not yet named. */
  bindRelated(mutation: Operation, matches: RuleMatch[]): Invalidation<IndirectReason>[] {
    const named = new Set(mutation.invalidates.map(({ operation }) => operation))
    const invalidations: Invalidation<IndirectReason>[] = []
    for (const [reason, queries, bind] of matches) {
      for (const query of queries) {
        if (named.has(query.name)) continue
        named.add(query.name)
        const invalidation = this.#createInvalidation(mutation, query, reason, 'refresh')
        invalidations.push(bind ? { ...invalidation, path: bind(query) } : invalidation)
      }
    }
    return invalidations
  }

  #getResource(operation: Operation): Resource {
    return this.#resources.get(operation) as Resource
  }

  /** Creates an invalidation that is limited to the path parameters that both paths share. */
  #createInvalidation<Reason>(
    mutation: Operation,
    query: Operation,
    reason: Reason,
    effect: Invalidation['effect'],
  ): Invalidation<Reason> {
    const sharedCount = countSharedParams(this.#getResource(mutation), this.#getResource(query))
    const sources = listPlaceholders(mutation)
    const path: Invalidation['path'] = []
    for (const { name, pattern, paramCount } of listPlaceholders(query)) {
      if (paramCount > sharedCount) break
      // Two values can be compared only if they cover the same segments.
      const source = sources.find(
        (other) => other.paramCount === paramCount && other.pattern === pattern,
      )
      if (source) path.push([name, source.name])
    }
    return { operation: query.name, reason, effect, path }
  }

  /** Finds the query whose cache entry the mutation's response can be written into. */
  #findCacheWrite(mutation: Operation, resource: Resource): Invalidation | undefined {
    for (const [candidate, reason] of listWriteCandidates(mutation, resource)) {
      const query = candidate.queries.find(({ method }) => method === 'GET')
      if (!query || !requiresOnlyPathParams(query) || this.#lists.has(query)) continue
      if (!returnsQueryData(mutation, query)) continue
      const invalidation = this.#createInvalidation(mutation, query, reason, 'write')
      const names = listPlaceholders(query).map(({ name }) => name)
      const parameter = candidate.isItem ? names.at(-1) : undefined
      const unbound = names.filter((name) => !invalidation.path.some(([bound]) => bound === name))
      if (unbound.some((name) => name !== parameter)) continue
      const field = parameter && findIdentityField(query, parameter, this.#table)
      if (parameter && field) return { ...invalidation, identity: [parameter, field] }
      // Without an id in the response, the entry is known only for an update of the same path.
      if (reason === 'own' && mutation.method !== 'POST' && unbound.length === 0)
        return invalidation
    }
    return undefined
  }
}
