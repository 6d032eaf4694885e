import { DEFAULT_HOOK_LIBRARY, HOOK_LIBRARIES } from '../config/hook-libraries.ts'
import type { ResolvedOptions } from '../config/options.ts'
import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import { GenerationError } from '../diagnostics/error.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import type { Spec } from '../load/index.ts'
import { type Api, IR_VERSION, type NamedSchema, type Operation } from '../model/api.ts'
import type { Schema } from '../model/schema.ts'
import { compareText, getOwn, toText } from '../utils/json.ts'
import { applyGraphql } from './graphql.ts'
import { addInvalidations } from './invalidation/index.ts'
import { legal } from './names/identifiers.ts'
import { assignNames } from './names/index.ts'
import { readOperation, schemasIn, type UnnamedOperation } from './operations/index.ts'
import { type Route, routesOf } from './operations/routes.ts'
import { securityOf } from './operations/security.ts'
import { renamed, selected } from './operations/select.ts'
import { serverOf } from './operations/urls.ts'
import { paginationOf } from './pagination/index.ts'
import { constantsOf } from './schemas/constants.ts'
import { writableId } from './schemas/directions.ts'
import { type SettledSchemas, schemasOf } from './schemas/index.ts'
import { collectReachable, collectReferencedIds } from './schemas/walk.ts'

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
  const starts = operations
    .flatMap(schemasIn)
    .flatMap((schema) => [...collectReferencedIds(schema)])
  return collectReachable(starts, (id) => {
    const twin = twins.get(id) as string
    return [...collectReferencedIds(table.get(id) as Schema), ...(table.has(twin) ? [twin] : [])]
  })
}

function applyOverrides(
  operations: Operation[],
  filteredOut: string[],
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): void {
  const byName = new Map(operations.map((operation) => [operation.name, operation]))
  for (const [name, settings] of Object.entries(options.operations ?? {})) {
    const operation = byName.get(name)
    if (operation) {
      operation.kind = settings?.as ?? operation.kind
    } else if (!filteredOut.includes(name)) {
      const meant = operations.find(({ operationId }) => operationId === name)?.name
      const fix = didYouMean(meant ?? name, byName.keys()) ?? "Use the operation's generated name."
      diagnostics.error(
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
  const { document, diagnostics } = spec
  const baseUrl = serverOf(document, diagnostics) ?? ''
  const allRoutes = renamed(routesOf(spec), options, diagnostics)
  const routes = selected(allRoutes, options, diagnostics)
  if (routes.length === 0)
    diagnostics.warn('loose-operation', [document, 'paths'], 'There is no operation to generate.')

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
  // Hook names are reserved even without hooks, so that turning hooks on renames nothing.
  const { hookPrefix } = HOOK_LIBRARIES[options.hooks || DEFAULT_HOOK_LIBRARY]
  const names = assignNames(entries, ids, unnamed, hookPrefix, diagnostics)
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
  applyGraphql(operations, spec, options, diagnostics)
  applyOverrides(
    operations,
    allRoutes.filter((route) => !names.operations.has(route)).map(({ stem }) => legal(stem)),
    options,
    diagnostics,
  )
  for (const [index, operation] of operations.entries()) {
    operation.pagination = paginationOf(
      operation,
      routes[index] as Route,
      settled.table,
      options,
      diagnostics,
    )
  }
  addInvalidations(operations, settled.table, options, diagnostics)
  if (diagnostics.errors.length > 0) throw new GenerationError(await spec.errors())

  const schemas = [...names.schemas].map(([id, named]): NamedSchema => {
    const schema = settled.table.get(id) as Schema
    return { id, ...named, schema, constants: constantsOf(schema) }
  })
  return {
    version: IR_VERSION,
    title: toText(getOwn(document.info, 'title')),
    description: toText(getOwn(document.info, 'description')),
    baseUrl: absolute(baseUrl, spec.origin),
    securitySchemes: security.schemes,
    operations,
    schemas: schemas.sort((a, b) => compareText(a.name, b.name)),
  }
}
