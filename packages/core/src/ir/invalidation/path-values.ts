// Links paths that name the same item without a common prefix, such as `/yards/{yard}` and
// `/me/liked/{yard}`, or `/pets/{id}` and `/favorites/{petId}`.
import type { Operation } from '../../model/api.ts'
import { addToGroup, unique } from '../../utils/json.ts'
import { getPathEntityName, listStems } from './entity-names.ts'
import { isAction, listPlaceholders, listSelfAndAncestors, type Resource } from './tree.ts'

/** These names say what kind of value a parameter has, but not which entity it belongs to. */
const GENERIC_NAMES = /^(id|pk|uuid|slug|key|code|name|number|no|index)$/i

/** If more items than this have the same path values, those values are not what links them. */
const MAX_ITEMS = 8

/** Lists what each path parameter stands for. In `/pets/{id}`, that is the same as for `petId`. */
function listMeanings(operation: Operation, resource: Resource): string[] {
  const items = listSelfAndAncestors(resource).filter(({ isItem }) => isItem)
  return listPlaceholders(operation).map(({ name, paramCount }) => {
    const item = items.findLast((each) => each.paramCount >= paramCount)
    const owner = item && GENERIC_NAMES.test(name) ? [getPathEntityName(item)] : []
    return [...owner, ...listStems(name)].join(' ')
  })
}

const findNearestItem = (resource: Resource): Resource | undefined =>
  [resource, resource.parent].find((each) => each?.isItem)

export class PathValueIndex {
  readonly #resources: Map<Operation, Resource>
  readonly #meanings = new Map<Operation, string[]>()
  /** The items that can be read, by what all of their path parameters stand for. */
  readonly #items = new Map<string, Resource[]>()

  constructor(resources: Map<Operation, Resource>) {
    this.#resources = resources
    for (const [operation, resource] of resources) {
      const meanings = listMeanings(operation, resource)
      const item = operation.kind === 'query' && findNearestItem(resource)
      this.#meanings.set(operation, meanings)
      if (item) addToGroup(this.#items, meanings.join('/'), item)
    }
    for (const [key, items] of this.#items) this.#items.set(key, unique(items))
  }

  /** Finds the items under other paths that the last path values of the mutation also name. */
  findItems(mutation: Operation): Resource[] {
    const resource = this.#resources.get(mutation) as Resource
    const own = findNearestItem(resource)
    if (!own || (own !== resource && !isAction(resource))) return []
    const meanings = this.#meanings.get(mutation) ?? []
    return meanings
      .map((_, start) => this.#items.get(meanings.slice(start).join('/')) ?? [])
      .filter(({ length }) => length <= MAX_ITEMS)
      .flat()
      .filter((item) => item !== own)
  }

  /** Pairs each path parameter of the query with the mutation's that stands for the same. */
  bind(query: Operation, mutation: Operation): [string, string][] {
    const available = this.#meanings.get(mutation) ?? []
    return listPlaceholders(query).flatMap(({ name }, index): [string, string][] => {
      const meaning = this.#meanings.get(query)?.[index] ?? ''
      const source = listPlaceholders(mutation)[available.indexOf(meaning)]
      return source ? [[name, source.name]] : []
    })
  }
}
