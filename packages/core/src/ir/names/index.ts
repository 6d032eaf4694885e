import type { Findings } from '../../diagnostics/findings.ts'
import { compareText } from '../../json.ts'
import type { NamedSchema, OperationNames } from '../api.ts'
import type { Route } from '../operations/routes.ts'
import { writableId } from '../schemas/directions.ts'
import type { Entry } from '../schemas/registry.ts'
import { isIdentifier, isReserved, legal, pascalCase, upperFirst } from './identifiers.ts'
import { NameTable, numbered } from './table.ts'

export interface Names {
  /** By schema id. */
  schemas: Map<string, Pick<NamedSchema, 'name' | 'names'>>
  operations: Map<Route, { name: string; names: OperationNames }>
}

/** In order of rank. All are reserved whether or not their feature is on. */
const DERIVED: Record<keyof OperationNames, (stem: string, Stem: string) => string> = {
  hook: (_, Stem) => `use${Stem}`,
  options: (stem) => `${stem}Options`,
  input: (_, Stem) => `${Stem}Input`,
  data: (_, Stem) => `${Stem}Data`,
  error: (_, Stem) => `${Stem}Error`,
  suspenseHook: (_, Stem) => `use${Stem}Suspense`,
  infiniteHook: (_, Stem) => `use${Stem}Infinite`,
  infiniteOptions: (stem) => `${stem}InfiniteOptions`,
  stream: (stem) => `${stem}Stream`,
  streamHook: (_, Stem) => `use${Stem}Stream`,
  zod: (stem) => `${stem}Schemas`,
}

/** The names that most operations do not export, so that losing one is not worth a warning. */
const RARELY_USED = new Set(['infiniteHook', 'infiniteOptions', 'stream', 'streamHook', 'zod'])

const routeText = ({ method, path }: Route): string => `${method} ${path}`

function nameSchemas(entries: Entry[], table: NameTable): Map<string, string> {
  const keepsName = ({ label, isComponent }: Entry) => isComponent && isIdentifier(label)
  const rank = (entry: Entry) =>
    keepsName(entry) ? Number(isReserved(entry.label)) : entry.isComponent ? 2 : 3
  const claims = entries
    .toSorted((a, b) => rank(a) - rank(b) || compareText(a.id, b.id))
    .map((owner) => ({
      owner,
      wanted: keepsName(owner) ? owner.label : pascalCase(owner.label) || 'Schema',
    }))
  return new Map(
    numbered(claims).map(({ owner, wanted }) => [owner.id, table.claim(wanted, owner)]),
  )
}

/** An operation that asks for a name outright comes before one that arrives at it. */
function inRankOrder(routes: Route[]): Route[] {
  const rank = (route: Route) =>
    route.isRenamed ? 0 : route.operationId === route.stem ? 1 : route.operationId ? 2 : 3
  return routes.toSorted(
    (a, b) => rank(a) - rank(b) || compareText(a.path, b.path) || compareText(a.method, b.method),
  )
}

export function assignNames(
  entries: Entry[],
  ids: Set<string>,
  routes: Route[],
  findings: Findings,
): Names {
  const table = new NameTable()
  const schemaNames = nameSchemas(entries, table)
  const everyRoute = new Set<unknown>(routes)
  const warn = (route: Route, rival: unknown, wanted: string, name: string): void => {
    if (name === wanted || rival === route || !everyRoute.has(rival)) return
    const message = `${routeText(rival as Route)} and ${routeText(route)} both want the name ${wanted}, so the second has ${name}.`
    findings.warn(
      'name-clash',
      route.site,
      message,
      'Give one another operationId, or use `rename`.',
    )
  }

  const stems = numbered(inRankOrder(routes).map((owner) => ({ owner, wanted: owner.stem })))
  const operations: Names['operations'] = new Map()
  const firstWith = new Map(stems.map(({ owner, wanted }) => [wanted, owner]))
  for (const { owner, wanted } of stems) {
    const name = table.claim(wanted, owner)
    warn(owner, firstWith.get(owner.stem), owner.stem, name)
    operations.set(owner, { name, names: {} as OperationNames })
  }

  for (const [id, name] of [...schemaNames]) {
    if (ids.has(writableId(id))) schemaNames.set(writableId(id), table.claim(`${name}Writable`, id))
  }
  for (const [role, derive] of Object.entries(DERIVED)) {
    for (const { owner, wanted: stem } of stems) {
      const wanted = legal(derive(stem, upperFirst(stem)))
      const rival = table.ownerOf(wanted)
      const name = table.claim(wanted, owner)
      if (!RARELY_USED.has(role)) warn(owner, rival, wanted, name)
      Object.assign(operations.get(owner)?.names ?? {}, { [role]: name })
    }
  }

  const schemas: Names['schemas'] = new Map()
  for (const [id, name] of schemaNames) {
    const names = {
      zod: table.claim(`${name}Schema`, id),
      mock: table.claim(`mock${upperFirst(name)}`, id),
    }
    schemas.set(id, { name, names })
  }
  return { schemas, operations }
}
