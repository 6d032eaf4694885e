// Arranges an API's paths in a tree, so that related operations can be found. `/pets` is the parent
// of `/pets/{id}`, which is the parent of `/pets/{petId}/photos`.
import type { Operation } from '../../model/api.ts'
import { memoize } from '../../utils/memoize.ts'
import { PLACEHOLDER, toPathPattern } from '../operations/urls.ts'

/** A node of the tree: one path, and the operations that are served at it. */
export interface Resource {
  parent: Resource | undefined
  /** The last segment of the path, with `{}` in place of each parameter. */
  segment: string
  /** Whether the last segment has a parameter, as in `/pets/{id}`. */
  isItem: boolean
  /** The number of parameters in the whole path. */
  paramCount: number
  children: Map<string, Resource>
  queries: Operation[]
  mutations: Operation[]
}

/** A path parameter, and the part of the path that its value covers. */
export interface Placeholder {
  name: string
  /** The pattern of the value, such as `sheds/*`. It is `*` for a value with no fixed segments. */
  pattern: string
  /** The `paramCount` of the resource at which the value ends. */
  paramCount: number
}

/** Lists an operation's path parameters, in the order of the path. */
export const listPlaceholders: (operation: Operation) => readonly Placeholder[] = memoize(
  (operation) => {
    let paramCount = 0
    return [...operation.urlPath.matchAll(PLACEHOLDER)].map(([, name = '']) => {
      const parameter = operation.parameters.find((each) => each.segments && each.name === name)
      const pattern = parameter?.segments?.replaceAll('**', '*') ?? '*'
      paramCount += pattern.split('*').length - 1
      return { name, pattern, paramCount }
    })
  },
)

/**
 * Splits a path into segments, so that `/pets/{id}:adopt` is below `/pets/{id}`, and `/pets.json`
 * is above `/pets/{id}.json`.
 */
const splitPathSegments = (operation: Operation): string[] =>
  toPathPattern(operation)
    .replaceAll('{**}', '{}')
    .replace(/\.json$/, '')
    .split(/\/|(?=:)/)
    .filter(Boolean)

const createResource = (parent: Resource | undefined, segment: string): Resource => {
  const segmentParamCount = segment.split('{}').length - 1
  return {
    parent,
    segment,
    isItem: segmentParamCount > 0,
    paramCount: (parent?.paramCount ?? 0) + segmentParamCount,
    children: new Map(),
    queries: [],
    mutations: [],
  }
}

/** Paths such as `/logout` have side effects even with GET, so they are never refetched. */
const SIDE_EFFECT_SEGMENTS = /^(log|sign)[-_]?(in|out|off)$/i

/** Builds one tree per server and returns each operation's node. Parameter names are ignored. */
export function buildResourceTree(operations: Operation[]): Map<Operation, Resource> {
  const roots = new Map<string | undefined, Resource>()
  const resources = new Map<Operation, Resource>()
  for (const operation of operations) {
    let resource = roots.get(operation.server) ?? createResource(undefined, '')
    roots.set(operation.server, resource)
    for (const segment of splitPathSegments(operation)) {
      const child: Resource = resource.children.get(segment) ?? createResource(resource, segment)
      resource.children.set(segment, child)
      resource = child
    }
    if (operation.kind === 'query' && !SIDE_EFFECT_SEGMENTS.test(resource.segment)) {
      resource.queries.push(operation)
    }
    if (operation.kind === 'mutation') resource.mutations.push(operation)
    resources.set(operation, resource)
  }
  return resources
}

/** Checks for the root or a prefix such as `/api` or `/v1`, which is not a resource itself. */
export const isApiPrefix = ({ segment, paramCount }: Resource): boolean =>
  paramCount === 0 && /^(|apis?|rest|v\d[\w.]*)$/i.test(segment)

/** Lists the resource and all of its ancestors, nearest first. */
export const listSelfAndAncestors: (resource: Resource) => readonly Resource[] = memoize(
  (resource) => {
    const chain: Resource[] = []
    for (let current: Resource | undefined = resource; current; current = current.parent) {
      chain.push(current)
    }
    return chain
  },
)

/** Lists a resource's ancestors, nearest first, except for prefixes such as `/api`. */
export const listAncestors = (resource: Resource): Resource[] =>
  listSelfAndAncestors(resource).filter(
    (ancestor) => ancestor !== resource && !isApiPrefix(ancestor),
  )

export const listChildResources = ({ children }: Resource): Resource[] => [...children.values()]

/** Returns the item of a collection, such as `/pets/{id}` for `/pets`. */
export const findItemBelow = (resource: Resource): Resource | undefined =>
  listChildResources(resource).find(({ isItem }) => isItem)

/** Checks for a path such as `/pets/{id}/adopt`, which can be called but holds nothing to read. */
export const isAction = (resource: Resource): boolean =>
  !resource.isItem && resource.queries.length === 0 && !findItemBelow(resource)

/** Returns the item that an action acts on. Any other resource is its own target. */
export const getTargetResource = (resource: Resource): Resource =>
  isAction(resource) && resource.parent?.isItem ? resource.parent : resource

export const listResourceQueries = (resources: Iterable<Resource>): Operation[] =>
  [...resources].flatMap(({ queries }) => queries)

/** Counts the path parameters of the nearest common ancestor of two resources. */
export function countSharedParams(first: Resource, second: Resource): number {
  const chain = listSelfAndAncestors(first)
  return listSelfAndAncestors(second).find((resource) => chain.includes(resource))?.paramCount ?? 0
}
