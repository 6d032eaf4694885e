import type { Operation } from '../api.ts'

/** One path, with the queries that are served at it. */
export interface Resource {
  parent: Resource | undefined
  /** Whether its last segment is a value, as in `/pets/{id}`. */
  isItem: boolean
  /** How many path values lead to it. */
  values: number
  children: Map<string, Resource>
  queries: Operation[]
}

export const placeholdersOf = ({ urlPath }: Operation): string[] =>
  [...urlPath.matchAll(/{([^}]+)}/g)].map((match) => match[1] as string)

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
    isItem: added > 0,
    values: (parent?.values ?? 0) + added,
    children: new Map(),
    queries: [],
  }
}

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
    if (operation.kind === 'query') resource.queries.push(operation)
    resources.set(operation, resource)
  }
  return resources
}

/** Nearest first, and without the root, which is above everything and about nothing. */
export function ancestorsOf({ parent }: Resource): Resource[] {
  const ancestors: Resource[] = []
  for (let above = parent; above?.parent; above = above.parent) ancestors.push(above)
  return ancestors
}

/** The lowest resource that both are under, or are. */
export function sharedBy(first: Resource, second: Resource): Resource | undefined {
  const line = new Set([first, ...ancestorsOf(first)])
  return [second, ...ancestorsOf(second)].find((resource) => line.has(resource))
}
