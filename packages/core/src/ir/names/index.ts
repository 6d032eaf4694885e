import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { NamedSchema, OperationNames } from '../../model/api.ts'
import { compareText } from '../../utils/json.ts'
import type { UnnamedOperation } from '../operations/index.ts'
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
const DERIVED: Record<Role, (stem: string, Stem: string, hookPrefix: string) => string> = {
  hook: (_, Stem, hookPrefix) => `${hookPrefix}${Stem}`,
  options: (stem) => `${stem}Options`,
  input: (_, Stem) => `${Stem}Input`,
  data: (_, Stem) => `${Stem}Data`,
  error: (_, Stem) => `${Stem}Error`,
  suspenseHook: (_, Stem, hookPrefix) => `${hookPrefix}${Stem}Suspense`,
  infiniteHook: (_, Stem, hookPrefix) => `${hookPrefix}${Stem}Infinite`,
  infiniteOptions: (stem) => `${stem}InfiniteOptions`,
  stream: (stem) => `${stem}Stream`,
  streamHook: (_, Stem, hookPrefix) => `${hookPrefix}${Stem}Stream`,
  zod: (stem) => `${stem}Schemas`,
}

type Role = keyof OperationNames

const isQuery = ({ kind }: UnnamedOperation): boolean => kind === 'query'

const streams = ({ responses }: UnnamedOperation): boolean =>
  responses.some(({ contents }) => contents.some(({ format }) => format === 'stream'))

/** The names that only some operations export. To the others, losing one is no news. */
const APPLIES: Partial<Record<Role, (operation: UnnamedOperation) => boolean>> = {
  suspenseHook: isQuery,
  infiniteHook: isQuery,
  infiniteOptions: isQuery,
  stream: streams,
  streamHook: streams,
}

/** Many specs have a schema such as `GetPetInput` for every operation, and mean no harm. */
const TYPE_ROLES: Role[] = ['input', 'data', 'error']

const routeText = ({ method, path }: Route): string => `${method} ${path}`

function nameSchemas(entries: Entry[], table: NameTable): Map<string, string> {
  const keepsName = ({ label, isComponent }: Entry) => isComponent && isIdentifier(label)
  const rank = (entry: Entry) =>
    keepsName(entry) ? Number(isReserved(entry.label)) : entry.isComponent ? 2 : 3
  const claims = entries
    .map((owner) => ({
      owner,
      rank: rank(owner),
      wanted: keepsName(owner) ? owner.label : pascalCase(owner.label) || 'Schema',
    }))
    .sort((a, b) => a.rank - b.rank || compareText(a.owner.id, b.owner.id))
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
  unnamed: Map<Route, UnnamedOperation>,
  hookPrefix: string,
  diagnostics: DiagnosticCollector,
): Names {
  const table = new NameTable()
  const schemaNames = nameSchemas(entries, table)
  const warn = (route: Route, rival: unknown, wanted: string, name: string): void => {
    if (rival === undefined || rival === route) return
    const first = unnamed.has(rival as Route) ? routeText(rival as Route) : 'A schema'
    const message = `${first} and ${routeText(route)} both want the name ${wanted}, so the second has ${name}.`
    const fix = 'Give the operation another operationId, or use `rename`.'
    diagnostics.warn('name-clash', route.site, message, fix)
  }

  const routes = inRankOrder([...unnamed.keys()])
  const stems = numbered(routes.map((owner) => ({ owner, wanted: owner.stem })))
  const operations: Names['operations'] = new Map()
  const firstWith = new Map(stems.map(({ owner, wanted }) => [wanted, owner]))
  const holders = stems.map(({ owner, wanted }) => {
    const rival = wanted === owner.stem ? table.rivalFor(wanted) : firstWith.get(owner.stem)
    const name = table.claim(wanted, owner)
    warn(owner, rival, legal(owner.stem), name)
    const names = {} as OperationNames
    operations.set(owner, { name, names })
    return { owner, names, stem: wanted, Stem: upperFirst(wanted) }
  })

  for (const [id, name] of [...schemaNames]) {
    if (ids.has(writableId(id))) schemaNames.set(writableId(id), table.claim(`${name}Writable`, id))
  }
  for (const role of Object.keys(DERIVED) as Role[]) {
    for (const { owner, stem, Stem, names } of holders) {
      const wanted = DERIVED[role](stem, Stem, hookPrefix)
      const name = table.claim(wanted, owner)
      names[role] = name
      if (name === wanted) continue
      const rival = table.rivalFor(wanted)
      const isExported = APPLIES[role]?.(unnamed.get(owner) as UnnamedOperation) ?? true
      const isUsual = TYPE_ROLES.includes(role) && !unnamed.has(rival as Route)
      if (isExported && !isUsual) warn(owner, rival, legal(wanted), name)
    }
  }

  table.claim('mockFetch', 'the mocks module')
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
