import { GenerationError } from '../diagnostics/error.ts'
import type { Findings } from '../diagnostics/findings.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import { compareText, member, textOf } from '../json.ts'
import type { Spec } from '../load/index.ts'
import type { ResolvedOptions } from '../options/types.ts'
import { type Api, IR_VERSION, type NamedSchema, type Operation } from './api.ts'
import { applyGraphql } from './graphql.ts'
import { addInvalidations } from './invalidation/index.ts'
import { legal } from './names/identifiers.ts'
import { assignNames } from './names/index.ts'
import { readOperation, schemasIn, type UnnamedOperation } from './operations/index.ts'
import { type Route, routesOf } from './operations/routes.ts'
import { securityOf } from './operations/security.ts'
import { renamed, selected } from './operations/select.ts'
import { serverOf } from './operations/urls.ts'
import { paginationOf } from './paging/index.ts'
import type { Schema } from './schema.ts'
import { constantsOf } from './schemas/constants.ts'
import { writableId } from './schemas/directions.ts'
import { type SettledSchemas, schemasOf } from './schemas/index.ts'
import { reachable, referencedIds } from './schemas/walk.ts'

/** The schemas that the operations reach. One that has two shapes keeps both or neither. */
function usedIds(operations: UnnamedOperation[], { table, entries }: SettledSchemas): Set<string> {
  const twins = new Map(
    [...entries.keys()].flatMap(
      (id) =>
        [
          [id, writableId(id)],
          [writableId(id), id],
        ] as const,
    ),
  )
  const starts = operations.flatMap(schemasIn).flatMap((schema) => [...referencedIds(schema)])
  return reachable(starts, (id) => {
    const twin = twins.get(id) as string
    return [...referencedIds(table.get(id) as Schema), ...(table.has(twin) ? [twin] : [])]
  })
}

function applyOverrides(
  operations: Operation[],
  filteredOut: string[],
  options: ResolvedOptions,
  findings: Findings,
): void {
  const byName = new Map(operations.map((operation) => [operation.name, operation]))
  for (const [name, settings] of Object.entries(options.operations ?? {})) {
    const operation = byName.get(name)
    if (operation) {
      operation.kind = settings?.as ?? operation.kind
    } else if (!filteredOut.includes(name)) {
      const meant = operations.find(({ operationId }) => operationId === name)?.name
      const fix = didYouMean(meant ?? name, byName.keys()) ?? "Use the operation's generated name."
      findings.error(
        'bad-option',
        undefined,
        `The option \`operations.${name}\` names no operation.`,
        fix,
      )
    }
  }
}

const absolute = (server: string, origin: string | undefined): string =>
  origin && /^(\/|$)/.test(server) && URL.canParse(server, origin)
    ? new URL(server, origin).href.replace(/\/$/, '')
    : server

/** Settles every version and quirk of the spec, once. Throws with all the errors that it finds. */
export async function buildApi(spec: Spec, options: ResolvedOptions): Promise<Api> {
  const { document, findings } = spec
  const baseUrl = serverOf(document, findings) ?? ''
  const allRoutes = renamed(routesOf(spec), options, findings)
  const routes = selected(allRoutes, options, findings)
  if (routes.length === 0)
    findings.warn('loose-operation', [document, 'paths'], 'There is no operation to generate.')

  const context = {
    ...spec,
    schemas: schemasOf(spec, !!(options.zod || options.mocks)),
    media: new Map(),
  }
  const pending = routes.map(
    (route) => [route, readOperation(route, baseUrl, options.stripPrefix, context)] as const,
  )
  const isFiltered = !!(options.include ?? options.exclude)
  const settled = context.schemas.finish(!isFiltered)
  const unnamed = new Map(pending.map(([route, settle]) => [route, settle(settled)]))

  const ids = isFiltered ? usedIds([...unnamed.values()], settled) : new Set(settled.table.keys())
  const entries = [...settled.entries.values()].filter(({ id }) => ids.has(id))
  const security = securityOf(spec)
  const names = assignNames(entries, ids, unnamed, findings)
  const operations = routes.map(
    (route) =>
      ({
        ...names.operations.get(route),
        ...unnamed.get(route),
        security: security.of(route.raw),
        pagination: undefined,
        invalidates: [],
      }) as Operation,
  )
  applyGraphql(operations, spec, options, findings)
  applyOverrides(
    operations,
    allRoutes.filter((route) => !names.operations.has(route)).map(({ stem }) => legal(stem)),
    options,
    findings,
  )
  for (const [index, operation] of operations.entries()) {
    operation.pagination = paginationOf(
      operation,
      routes[index] as Route,
      settled.table,
      options,
      findings,
    )
  }
  addInvalidations(operations, settled.table, options, findings)
  if (findings.errors.length > 0) throw new GenerationError(await spec.errors())

  const schemas = [...names.schemas].map(([id, named]): NamedSchema => {
    const schema = settled.table.get(id) as Schema
    return { id, ...named, schema, constants: constantsOf(schema) }
  })
  return {
    version: IR_VERSION,
    title: textOf(member(document.info, 'title')),
    description: textOf(member(document.info, 'description')),
    baseUrl: absolute(baseUrl, spec.origin),
    securitySchemes: security.schemes,
    operations,
    schemas: schemas.sort((a, b) => compareText(a.name, b.name)),
  }
}
