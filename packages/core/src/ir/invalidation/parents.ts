// Finds the entities that another one belongs to, as a hero does to a team.
import type { Operation } from '../../model/api.ts'
import type { Property } from '../../model/schema.ts'
import { addToGroup, unique } from '../../utils/json.ts'
import { memoize } from '../../utils/memoize.ts'
import { listMergedFields } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { type EntityIndex, type EntityView, listEntityNames } from './entity-index.ts'
import { getPathEntityName } from './entity-names.ts'
import type { ListMentions } from './mentions.ts'
import { listSelfAndAncestors, type Resource } from './tree.ts'

/** How many entities may lie between a query's own and a list, as a column does in a board. */
const MAX_NESTING = 2

/** An entity that can be added under more items than this belongs to none of them. */
const MAX_OWNERS = 4

export class ParentIndex {
  readonly #table: SchemaTable
  readonly #listMentions: ListMentions
  readonly #listEmbedded: (view: EntityView) => ReturnType<EntityIndex['findInField']>
  /** For each entity, the entities that it refers to or embeds. */
  readonly #referenced = new Map<string, string[]>()
  /** For each entity, the items under which it is added, such as a product for a review. */
  readonly #owners = new Map<string, Resource[]>()

  constructor(
    resources: Set<Resource>,
    entities: EntityIndex,
    listMentions: ListMentions,
    table: SchemaTable,
  ) {
    this.#table = table
    this.#listMentions = listMentions
    this.#listEmbedded = memoize(({ fields }) =>
      fields.flatMap((field) => entities.findInField(field)),
    )
    for (const view of entities.views) {
      const names = [
        ...this.#listReferenced(view.fields),
        ...listEntityNames(this.#listEmbedded(view)),
      ]
      for (const parent of unique(names)) {
        if (entities.embedsList(parent, view.name)) addToGroup(this.#referenced, view.name, parent)
      }
    }
    for (const resource of resources) {
      const { parent, isItem, mutations } = resource
      if (parent?.isItem && !isItem && mutations.some(({ method }) => method === 'POST')) {
        addToGroup(this.#owners, getPathEntityName(resource), parent)
      }
    }
  }

  /** Lists each pair `parent/child` in which an entity, or one nested in it, has a list of children. */
  readonly listNestedLists: (view: EntityView) => string[] = memoize((root) => {
    const pairs = new Set<string>()
    let level = [root]
    for (let depth = 0; depth <= MAX_NESTING; depth++) {
      const lists = level.flatMap((parent) =>
        this.#listEmbedded(parent).flatMap(({ view, isListed }) =>
          isListed ? [{ parent, view }] : [],
        ),
      )
      for (const { parent, view } of lists) pairs.add(`${parent.name}/${view.name}`)
      level = unique(lists.map(({ view }) => view))
    }
    return [...pairs]
  })

  /** Lists the pairs whose child a mutation changes. The child, the body or the path names the parent. */
  listChangedLists({ body }: Operation, resource: Resource, children: string[]): string[] {
    const inRequest = [
      ...this.#listReferenced(body ? listMergedFields(body.contents[0].schema, this.#table) : []),
      ...listSelfAndAncestors(resource)
        .filter(({ isItem }) => isItem)
        .map(getPathEntityName),
    ]
    return children.flatMap((child) =>
      [...(this.#referenced.get(child) ?? []), ...inRequest].map((parent) => `${parent}/${child}`),
    )
  }

  /** Lists the items that own a child which has a path of its own, such as `/reviews/{id}`. */
  listOwners(item: Resource): Resource[] {
    const owners = this.#owners.get(getPathEntityName(item)) ?? []
    const isNested = owners.some((owner) => owner === item.parent?.parent)
    return isNested || owners.length > MAX_OWNERS ? [] : owners
  }

  /** Lists the entities that these fields refer to, as `team_id` does. */
  #listReferenced(fields: Property[]): string[] {
    return this.#listMentions(fields).flatMap(([kind, name]) => (kind === 'count' ? [] : [name]))
  }
}
