// Assigns every generated identifier, so that no two are equal. Names are claimed in order of
// priority: schemas, then operations, then derived names such as hooks. For example, a schema
// called `CheckError` keeps its name, and the error type of the operation `check` is `CheckError_`.
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { NamedSchema, OperationNames } from '../../model/api.ts'
import { compareStrings } from '../../utils/json.ts'
import type { UnnamedOperation } from '../operations/index.ts'
import type { Route } from '../operations/routes.ts'
import { toJsonId } from '../schemas/binary.ts'
import { toWritableId } from '../schemas/directions.ts'
import type { SchemaEntry } from '../schemas/registry.ts'
import { toLegalIdentifier, upperFirst } from './identifiers.ts'
import type { SchemaNamer } from './schema-names.ts'
import { type NameClaim, NameTable, numberDuplicates } from './table.ts'

export interface AssignedNames {
  /** The keys are schema ids. */
  schemas: Map<string, Pick<NamedSchema, 'name' | 'names'>>
  operations: Map<Route, { name: string; names: OperationNames }>
  /** Adds the names that only a paginated operation has. They give way to all the others. */
  addPaginationNames(route: Route): void
  /** Names the inline enums, whose ids own the claims. They give way to all the names so far. */
  addEnumNames(claims: NameClaim<string>[]): void
  /** Names new write shapes of these schemas. They give way to all the names so far. */
  addWritableNames(ids: string[]): void
}

type NameBuilder = (baseName: string, pascalName: string, hookPrefix: string) => string

const PAGINATION_NAME_BUILDERS = {
  pages: (baseName) => `${baseName}Pages`,
  suspenseInfiniteHook: (_, pascalName, hookPrefix) => `${hookPrefix}${pascalName}SuspenseInfinite`,
} satisfies Partial<Record<NameRole, NameBuilder>>

/** Builds each derived name, in priority order. All are reserved even if their feature is off. */
const NAME_BUILDERS: Record<
  Exclude<NameRole, keyof typeof PAGINATION_NAME_BUILDERS>,
  NameBuilder
> = {
  hook: (_, pascalName, hookPrefix) => `${hookPrefix}${pascalName}`,
  options: (baseName) => `${baseName}Options`,
  input: (_, pascalName) => `${pascalName}Input`,
  data: (_, pascalName) => `${pascalName}Data`,
  error: (_, pascalName) => `${pascalName}Error`,
  suspenseHook: (_, pascalName, hookPrefix) => `${hookPrefix}${pascalName}Suspense`,
  infiniteHook: (_, pascalName, hookPrefix) => `${hookPrefix}${pascalName}Infinite`,
  infiniteOptions: (baseName) => `${baseName}InfiniteOptions`,
  stream: (baseName) => `${baseName}Stream`,
  streamHook: (_, pascalName, hookPrefix) => `${hookPrefix}${pascalName}Stream`,
  zod: (baseName) => `${baseName}Schemas`,
}

type NameRole = keyof OperationNames

interface NamedRoute {
  owner: Route
  names: OperationNames
  baseName: string
  pascalName: string
}

const isQuery = ({ kind }: UnnamedOperation): boolean => kind === 'query'

const hasStreamResponse = ({ responses }: UnnamedOperation): boolean =>
  responses.some(({ contents }) => contents.some(({ format }) => format === 'stream'))

/** Only some operations export these names. A clash causes a warning only for those operations. */
const EXPORT_CONDITIONS: Partial<Record<NameRole, (operation: UnnamedOperation) => boolean>> = {
  suspenseHook: isQuery,
  infiniteHook: isQuery,
  infiniteOptions: isQuery,
  stream: hasStreamResponse,
  streamHook: hasStreamResponse,
}

/** Many specs have schemas named like `GetPetInput`, so these clashes cause no warning. */
const TYPE_ROLES: NameRole[] = ['input', 'data', 'error']

const formatRoute = ({ method, path }: Route): string => `${method} ${path}`

/** Sorts routes by who wins a name clash. An explicit name beats one that was derived. */
function sortByNamePriority(routes: Route[]): Route[] {
  const getRank = (route: Route): number => {
    if (route.isRenamed) return 0
    if (route.operationId === route.baseName) return 1
    return route.operationId ? 2 : 3
  }
  return routes.toSorted(
    (a, b) =>
      getRank(a) - getRank(b) ||
      compareStrings(a.path, b.path) ||
      compareStrings(a.method, b.method),
  )
}

/** Names every schema and operation, and warns when a clash changes an exported name. */
export function assignNames(
  entries: SchemaEntry[],
  ids: Set<string>,
  unnamed: Map<Route, UnnamedOperation>,
  hookPrefix: string,
  schemaNamer: SchemaNamer,
  diagnostics: DiagnosticCollector,
): AssignedNames {
  const table = new NameTable()
  const schemaNames = schemaNamer.assignNames(entries, table)
  const warnOfClash = (route: Route, winner: unknown, wanted: string, name: string): void => {
    if (winner === undefined || winner === route) return
    const winnerLabel = unnamed.has(winner as Route) ? formatRoute(winner as Route) : 'A schema'
    const message = `${winnerLabel} and ${formatRoute(route)} would both be named ${wanted}, so the second is named ${name}.`
    const fix = 'Give the operation another operationId, or use `rename`.'
    diagnostics.warn('name-clash', route.site, message, fix)
  }

  const routes = sortByNamePriority([...unnamed.keys()])
  const baseNames = numberDuplicates(routes.map((owner) => ({ owner, wanted: owner.baseName })))
  const operations: AssignedNames['operations'] = new Map()
  const routesByBaseName = new Map(baseNames.map(({ owner, wanted }) => [wanted, owner]))
  const namedRoutes = baseNames.map(({ owner, wanted }): NamedRoute => {
    const winner =
      wanted === owner.baseName ? table.getOwner(wanted) : routesByBaseName.get(owner.baseName)
    const name = table.claim(wanted, owner)
    warnOfClash(owner, winner, toLegalIdentifier(owner.baseName), name)
    const names = {} as OperationNames
    operations.set(owner, { name, names })
    return { owner, names, baseName: wanted, pascalName: upperFirst(wanted) }
  })

  for (const [id, name] of [...schemaNames]) {
    if (ids.has(toWritableId(id))) {
      schemaNames.set(toWritableId(id), table.claim(`${name}Writable`, id))
    }
  }
  const claimDerivedNames = (builders: Record<string, NameBuilder>, claimants: NamedRoute[]) => {
    for (const [role, build] of Object.entries(builders) as [NameRole, NameBuilder][]) {
      for (const { owner, baseName, pascalName, names } of claimants) {
        const wanted = build(baseName, pascalName, hookPrefix)
        const name = table.claim(wanted, owner)
        names[role] = name
        if (name === wanted) continue
        const winner = table.getOwner(wanted)
        const isExported = EXPORT_CONDITIONS[role]?.(unnamed.get(owner) as UnnamedOperation) ?? true
        const isExpectedClash = TYPE_ROLES.includes(role) && !unnamed.has(winner as Route)
        if (isExported && !isExpectedClash)
          warnOfClash(owner, winner, toLegalIdentifier(wanted), name)
      }
    }
  }
  claimDerivedNames(NAME_BUILDERS, namedRoutes)

  table.claim('mockFetch', 'the mocks module')
  const schemas: AssignedNames['schemas'] = new Map()
  const addSchema = (id: string, name: string): void => {
    const names = {
      zod: table.claim(`${name}Schema`, id),
      mock: table.claim(`mock${upperFirst(name)}`, id),
    }
    schemas.set(id, { name, names })
  }
  for (const [id, name] of schemaNames) addSchema(id, name)
  for (const [id, name] of schemaNames) {
    if (ids.has(toJsonId(id))) addSchema(toJsonId(id), table.claim(`${name}Json`, id))
  }
  const byRoute = new Map(namedRoutes.map((named) => [named.owner, named]))
  const addPaginationNames = (route: Route) =>
    claimDerivedNames(PAGINATION_NAME_BUILDERS, [byRoute.get(route) as NamedRoute])
  const addEnumNames = (claims: NameClaim<string>[]) => {
    for (const [id, name] of schemaNamer.assignEnumNames(claims, table)) addSchema(id, name)
  }
  const addWritableNames = (readIds: string[]) => {
    for (const id of readIds) {
      addSchema(toWritableId(id), table.claim(`${schemas.get(id)?.name}Writable`, id))
    }
  }
  return { schemas, operations, addPaginationNames, addEnumNames, addWritableNames }
}
