// Finds the queries that are derived from a resource, by their place in the tree of paths.
import type { Operation } from '../../model/api.ts'
import { memoize } from '../../utils/memoize.ts'
import { collectReachable } from '../schemas/walk.ts'
import { splitLowerCaseWords } from './entity-names.ts'
import { MAX_QUERIES } from './nearby.ts'
import { findItemBelow, listChildResources, listResourceQueries, type Resource } from './tree.ts'

/** An item with more views than this is a container, such as a project, with unrelated parts. */
const MAX_SMALL_ITEM_VIEWS = 8

/** One with more derived views than this, such as a repository, has few that any one write changes. */
const MAX_DERIVED_VIEWS = 12

const HISTORY_WORDS = /^(timeline|history|events|activity|activities|feed|logs?|changes|audit)$/

const SUMMARY_WORDS =
  /^(counts?|counters?|totals?|stats?|statistics|summary|summaries|overview|dashboard|analytics|activity|activities|leaderboard|balances?|usage|reports?)$/

/** A resource that no mutation writes to can only be derived from other resources. */
const isReadOnly = (resource: Resource): boolean =>
  [resource, ...listChildResources(resource)].every(({ mutations }) => mutations.length === 0)

const hasWord = (segment: string, words: RegExp): boolean =>
  splitLowerCaseWords(segment).some((word) => words.test(word))

const isSummary = (resource: Resource): boolean =>
  isReadOnly(resource) && hasWord(resource.segment, SUMMARY_WORDS)

const listFixedChildren = (resource: Resource): Resource[] =>
  listChildResources(resource).filter(({ isItem }) => !isItem)

/** Lists the queries at and below the resources, the nearest first. */
export const listQueriesUnder = (resources: Resource[]): Operation[] =>
  listResourceQueries(collectReachable(resources, listChildResources)).slice(0, MAX_QUERIES)

/** Lists the other views of an item, such as `/jobs/{id}/timeline`. */
export const listItemViews: (item: Resource) => Operation[] = memoize((item) => {
  const children = listFixedChildren(item)
  const all = listResourceQueries(children)
  return all.length <= MAX_SMALL_ITEM_VIEWS
    ? all
    : listResourceQueries(children.filter(isReadOnly)).slice(0, MAX_QUERIES)
})

/** Lists the views of an item that a write below it changes. In a big item, that is its history. */
export const listSiblingViews: (item: Resource) => Operation[] = memoize((item) => {
  const views = listItemViews(item)
  const isHistory = ({ segment }: Resource) => hasWord(segment, HISTORY_WORDS)
  return views.length <= MAX_DERIVED_VIEWS
    ? views
    : listResourceQueries(listFixedChildren(item).filter(isReadOnly).filter(isHistory))
})

/** Lists the summaries of a resource, such as `/stats`, `/stats/daily` and `/admin/stats`. */
export const listSummaries: (resource: Resource) => Operation[] = memoize((resource) => {
  const children = listFixedChildren(resource)
  // The summary of a collection is only about its own items, but that of a section may be about all.
  const sections = children.filter((child) => !findItemBelow(child) && child.mutations.length === 0)
  return listQueriesUnder([...children, ...sections.flatMap(listFixedChildren)].filter(isSummary))
})
