import type { Operation } from '../../model/api.ts'
import { addToGroup } from '../../utils/json.ts'
import { listSelfAndAncestors, type Resource } from './tree.ts'

/** If a group has more queries than this, only those with the nearest paths are invalidated. */
export const MAX_QUERIES = 32

/** Groups queries by a key, such as the entity that they list, and finds those near a path. */
export class NearbyQueries {
  /** For each resource, the queries at or below it, by their keys. */
  readonly #groupsUnder = new Map<Resource, Map<string, Operation[]>>()

  add(key: string, query: Operation, resource: Resource): void {
    for (const ancestor of listSelfAndAncestors(resource)) {
      const groups = this.#groupsUnder.get(ancestor) ?? new Map<string, Operation[]>()
      addToGroup(groups, key, query)
      this.#groupsUnder.set(ancestor, groups)
    }
  }

  /** Finds a key's queries under the highest ancestor that has at most `MAX_QUERIES` of them. */
  find(key: string, resource: Resource): Operation[] {
    const byAncestor = listSelfAndAncestors(resource).map(
      (ancestor) => this.#groupsUnder.get(ancestor)?.get(key) ?? [],
    )
    return byAncestor.findLast(({ length }) => length <= MAX_QUERIES) ?? []
  }
}
