import type { Operation } from '../../model/api.ts'
import type { Invalidation } from '../../model/behavior.ts'
import { collectReachable, type SchemaTable } from '../schemas/walk.ts'
import { givesDataOf, identityField } from './entities.ts'
import { Lists } from './lists.ts'
import {
  ancestorsOf,
  childrenOf,
  isPrefix,
  placeholdersOf,
  queriesAt,
  type Resource,
  resourcesOf,
  sharedValues,
} from './tree.ts'

type Reason = Invalidation['reason']

const hasData = ({ responses }: Operation): boolean =>
  responses.some(({ isSuccess, contents }) => isSuccess && contents.length > 0)

const needsOnlyPath = ({ parameters }: Operation): boolean =>
  parameters.every((parameter) => !parameter.required || parameter.in === 'path')

/** Adding to a collection leaves its items alone. Changing it as a whole may change any of them. */
function queriesBelow({ method }: Operation, resource: Resource): Operation[] {
  if (isPrefix(resource)) return []
  const isAddition = method === 'POST' && !resource.isItem
  const next = (above: Resource) =>
    childrenOf(above).filter(({ isItem }) => !(isAddition && isItem))
  return queriesAt(collectReachable(next(resource), next))
}

/** The resources that a reply may be: the one called, the item just made, or the one acted on. */
function subjectsOf({ method }: Operation, resource: Resource): [Resource, Reason][] {
  const { isItem, parent, queries, values } = resource
  if (isItem) return method === 'DELETE' ? [] : [[resource, 'own']]
  const subjects: [Resource, Reason][] = []
  if (method === 'PUT' || method === 'PATCH') subjects.push([resource, 'own'])
  for (const child of method === 'DELETE' ? [] : childrenOf(resource)) {
    if (child.values === values + 1) subjects.push([child, 'below'])
  }
  if (queries.length === 0 && parent?.isItem) subjects.push([parent, 'above'])
  return subjects
}

/** Works out which queries each mutation of an API bears on. */
export class Invalidations {
  readonly #table: SchemaTable
  readonly #resources: Map<Operation, Resource>
  readonly #lists: Lists

  constructor(operations: Operation[], table: SchemaTable) {
    this.#table = table
    this.#resources = resourcesOf(operations)
    this.#lists = new Lists(new Set(this.#resources.values()), table)
  }

  of(mutation: Operation): Invalidation[] {
    const resource = this.#resourceOf(mutation)
    const isRemoval = mutation.method === 'DELETE' && resource.isItem
    const touched: [Reason, Operation[]][] = [
      ['own', resource.queries],
      ['below', queriesBelow(mutation, resource)],
      ['above', queriesAt(ancestorsOf(resource))],
      ['list', this.#lists.changedBy(mutation, resource)],
    ]
    const links = new Map<Operation, Invalidation>()
    for (const [reason, queries] of touched) {
      for (const query of queries) {
        if (links.has(query)) continue
        // A query with no data only asks whether the thing exists, and its new answer is wanted.
        const isGone = isRemoval && (reason === 'own' || reason === 'below') && hasData(query)
        links.set(query, this.#link(mutation, query, reason, isGone ? 'remove' : 'refresh'))
      }
    }
    const write = this.#write(mutation, resource)
    return write ? [write, ...links.values()] : [...links.values()]
  }

  #resourceOf(operation: Operation): Resource {
    return this.#resources.get(operation) as Resource
  }

  /** A query is narrowed to the path values that the two paths share. */
  #link(
    mutation: Operation,
    query: Operation,
    reason: Reason,
    effect: Invalidation['effect'],
  ): Invalidation {
    const shared = sharedValues(this.#resourceOf(mutation), this.#resourceOf(query))
    const own = placeholdersOf(mutation)
    const path = placeholdersOf(query)
      .slice(0, shared)
      .map((name, index): [string, string] => [name, own[index] as string])
    return { operation: query.name, reason, effect, path }
  }

  /** The query whose data the reply is. */
  #write(mutation: Operation, resource: Resource): Invalidation | undefined {
    for (const [subject, reason] of subjectsOf(mutation, resource)) {
      const query = subject.queries.find(({ method }) => method === 'GET')
      if (!query || !needsOnlyPath(query) || this.#lists.has(query)) continue
      if (!givesDataOf(mutation, query)) continue
      const link = this.#link(mutation, query, reason, 'write')
      const parameter = subject.isItem ? placeholdersOf(query).at(-1) : undefined
      const field = parameter && identityField(query, parameter, this.#table)
      if (parameter && field) return { ...link, identity: [parameter, field] }
      // Except in an update of the resource itself, only the reply can say which one it is.
      if (reason === 'own' && mutation.method !== 'POST') return link
    }
    return undefined
  }
}
