import type { Operation } from '../../model/api.ts'

/** One path, with the queries that are served at it. */
export interface Resource {
  parent: Resource | undefined
  /** Its last segment, with `{}` for each value. */
  segment: string
  /** Whether its last segment is a value, as in `/pets/{id}`. */
  isItem: boolean
  /** How many path values lead to it. */
  values: number
  children: Map<string, Resource>
  queries: Operation[]
}

/** Each operation is asked once for every link that it has, and a large API has thousands. */
const knownPlaceholders = new WeakMap<Operation, string[]>()

export function placeholdersOf(operation: Operation): readonly string[] {
  const names =
    knownPlaceholders.get(operation) ??
    [...operation.urlPath.matchAll(/{([^}]+)}/g)].map((match) => match[1] as string)
  knownPlaceholders.set(operation, names)
  return names
}

/** `/pets/{id}:adopt` is below `/pets/{id}`, and `/pets.json` is above `/pets/{id}.json`. */
const segmentsOf = ({ urlPath }: Operation): string[] =>
  urlPath
    .replace(/{[^}]+}/g, '{}')
    .replace(/(\.json)?(\?.*)?$/s, '')
    .split(/\/|(?=:)/)
    .filter(Boolean)

const resourceUnder = (parent: Resource | undefined, segment: string): Resource => {
  const added = segment.split('{}').length - 1
  return {
    parent,
    segment,
    isItem: added > 0,
    values: (parent?.values ?? 0) + added,
    children: new Map(),
    queries: [],
  }
}

/** To fetch one of these again would do something, though it is a GET. */
const ACTS = /^(log|sign)[-_]?(in|out|off)$/i

/** Arranges operations by their paths, whatever their placeholders are called. */
export function resourcesOf(operations: Operation[]): Map<Operation, Resource> {
  const roots = new Map<string | undefined, Resource>()
  const resources = new Map<Operation, Resource>()
  for (const operation of operations) {
    let resource = roots.get(operation.server) ?? resourceUnder(undefined, '')
    roots.set(operation.server, resource)
    for (const segment of segmentsOf(operation)) {
      const child: Resource = resource.children.get(segment) ?? resourceUnder(resource, segment)
      resource.children.set(segment, child)
      resource = child
    }
    if (operation.kind === 'query' && !ACTS.test(resource.segment)) resource.queries.push(operation)
    resources.set(operation, resource)
  }
  return resources
}

/** The root, `/api` and `/v1` are above everything and about nothing. */
export const isPrefix = ({ segment, values }: Resource): boolean =>
  values === 0 && /^(|apis?|rest|v\d[\w.]*)$/i.test(segment)

/** The resource and all above it, nearest first. */
export function lineOf(resource: Resource): Resource[] {
  const line: Resource[] = []
  for (let at: Resource | undefined = resource; at; at = at.parent) line.push(at)
  return line
}

export const ancestorsOf = (resource: Resource): Resource[] =>
  lineOf(resource).filter((above) => above !== resource && !isPrefix(above))

export const childrenOf = ({ children }: Resource): Resource[] => [...children.values()]

export const queriesAt = (resources: Iterable<Resource>): Operation[] =>
  [...resources].flatMap(({ queries }) => queries)

/** How many path values the two have in common. */
export function sharedValues(first: Resource, second: Resource): number {
  const line = lineOf(first)
  return lineOf(second).find((resource) => line.includes(resource))?.values ?? 0
}
