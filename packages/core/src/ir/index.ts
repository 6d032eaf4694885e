import { DEFAULT_HOOK_LIBRARY, HOOK_LIBRARIES } from '../config/hook-libraries.ts'
import type { ResolvedOptions } from '../config/options.ts'
import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import { GenerationError } from '../diagnostics/error.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import type { Spec } from '../load/index.ts'
import { type Api, IR_VERSION, type NamedSchema, type Operation } from '../model/api.ts'
import type { Schema } from '../model/schema.ts'
import { coerceString, compareStrings, getOwn } from '../utils/json.ts'
import { addConversions } from './convert/index.ts'
import { dropOverriddenPageSizes, markGlobalParameters } from './global-parameters.ts'
import { applyGraphql } from './graphql.ts'
import { nameInlineEnums } from './inline-enums/index.ts'
import { addInvalidations } from './invalidation/index.ts'
import { toLegalIdentifier } from './names/identifiers.ts'
import { assignNames } from './names/index.ts'
import { SchemaNamer } from './names/schema-names.ts'
import { admitBareResponses } from './operations/bare-responses.ts'
import { resolveBinaryFields } from './operations/binary-fields.ts'
import { listOperationSchemas, readOperation, type UnnamedOperation } from './operations/index.ts'
import { listRoutes } from './operations/routes.ts'
import { readSecurity } from './operations/security.ts'
import { filterRoutes, renameRoutes } from './operations/select.ts'
import { readServerUrl, toAbsoluteServerUrl } from './operations/servers.ts'
import { applyStreamOption } from './operations/stream-option.ts'
import { addPagination } from './pagination/index.ts'
import { applyResponseProperties } from './response-properties/index.ts'
import { listEnumConstants } from './schemas/constants.ts'
import { toWritableId } from './schemas/directions.ts'
import { createSchemaCollector, type ResolvedSchemas } from './schemas/index.ts'
import { collectReachable, collectReferencedIds, type SchemaTable } from './schemas/walk.ts'

/**
 * Collects the ids of the schemas that the operations use, directly or indirectly. A schema with a
 * read shape and a write shape keeps both or neither.
 */
function collectUsedSchemaIds(
  operations: UnnamedOperation[],
  { table, entries }: ResolvedSchemas,
): Set<string> {
  const otherShapeIds = new Map<string, string>()
  for (const id of entries.keys()) {
    otherShapeIds.set(id, toWritableId(id))
    otherShapeIds.set(toWritableId(id), id)
  }
  const directIds = operations
    .flatMap(listOperationSchemas)
    .flatMap((schema) => [...collectReferencedIds(schema)])
  return collectReachable(directIds, (id) => {
    const referencedIds = [...collectReferencedIds(table.get(id) as Schema)]
    const otherShapeId = otherShapeIds.get(id) as string
    return table.has(otherShapeId) ? [...referencedIds, otherShapeId] : referencedIds
  })
}

/** Applies `as` and `stream`, and reports keys of `operations` that match no operation. */
function applyOperationOptions(
  operations: Operation[],
  filteredOut: string[],
  table: SchemaTable,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): void {
  const byName = new Map(operations.map((operation) => [operation.name, operation]))
  for (const [name, settings] of Object.entries(options.operations ?? {})) {
    const operation = byName.get(name)
    if (operation) {
      operation.kind = settings?.as ?? operation.kind
      if (settings?.stream) applyStreamOption(operation, settings.stream, table, diagnostics)
    } else if (!filteredOut.includes(name)) {
      const intendedName = operations.find(({ operationId }) => operationId === name)?.name
      const fix =
        didYouMean(intendedName ?? name, byName.keys()) ?? "Use the operation's generated name."
      diagnostics.error(
        'bad-option',
        undefined,
        `The option \`operations.${name}\` does not match any operation.`,
        fix,
      )
    }
  }
}

/**
 * Converts a loaded spec to the IR. This is the one place that deals with the differences between
 * versions and with the quirks of real specs. Throws a `GenerationError` with every error found.
 */
export async function buildApi(spec: Spec, options: ResolvedOptions): Promise<Api> {
  const { document, diagnostics } = spec
  const baseUrl = readServerUrl(document, spec) ?? ''
  const allRoutes = renameRoutes(listRoutes(spec), options, diagnostics)
  const routes = filterRoutes(allRoutes, options, diagnostics)
  if (routes.length === 0) {
    diagnostics.warn(
      'loose-operation',
      [document, 'paths'],
      'There is no operation to generate.',
      'Check `paths` in the spec, and the `include` and `exclude` options.',
    )
  }

  const context = {
    ...spec,
    schemas: createSchemaCollector(spec, !!(options.zod || options.mocks)),
    media: new Map(),
  }
  const pending = routes.map(
    (route) => [route, readOperation(route, baseUrl, options.stripPrefix, context)] as const,
  )
  const isFiltered = !!(options.include ?? options.exclude)
  const resolved = context.schemas.finish(!isFiltered)
  const unnamed = new Map(pending.map(([route, finish]) => [route, finish(resolved)]))

  const collectUsedIds = () => collectUsedSchemaIds([...unnamed.values()], resolved)
  const ids = isFiltered ? collectUsedIds() : new Set(resolved.table.keys())
  const jsonIds = resolveBinaryFields(
    [...unnamed.values()],
    resolved.table,
    context,
    collectUsedIds,
  )
  for (const id of jsonIds) ids.add(id)
  const entries = [...resolved.entries.values()].filter(({ id }) => ids.has(id))
  const security = readSecurity(spec)
  // Hook names are reserved even without hooks, so that turning hooks on renames nothing.
  const { hookPrefix } = HOOK_LIBRARIES[options.hooks || DEFAULT_HOOK_LIBRARY]
  const schemaNamer = new SchemaNamer(options, resolved.componentKeys, diagnostics)
  const names = assignNames(entries, ids, unnamed, hookPrefix, schemaNamer, diagnostics)
  const operations = routes.map(
    (route) =>
      ({
        ...names.operations.get(route),
        ...unnamed.get(route),
        security: security.getRequirements(route.raw),
        pagination: undefined,
        invalidates: [],
      }) as Operation,
  )
  applyGraphql(operations, spec, options, diagnostics)
  const filteredOut = allRoutes
    .filter((route) => !names.operations.has(route))
    .map(({ baseName }) => toLegalIdentifier(baseName))
  applyOperationOptions(operations, filteredOut, resolved.table, options, diagnostics)
  for (const operation of operations) {
    if (!operation.graphql) admitBareResponses(operation, resolved.table)
  }
  markGlobalParameters(operations, options.globalParameters ?? [], diagnostics)
  const paginatedRoutes = addPagination(operations, routes, resolved.table, options, diagnostics)
  for (const route of paginatedRoutes) names.addPaginationNames(route)
  dropOverriddenPageSizes(operations)
  const idFields = addInvalidations(operations, resolved.table, options, diagnostics)
  // These passes come after detection, so that their options cannot change what is detected.
  if (options.enums === 'all') nameInlineEnums(document, operations, resolved, names)
  const { responseProperties = 'declared' } = options
  if (responseProperties !== 'declared') {
    applyResponseProperties(responseProperties, operations, resolved.table, names)
  }
  schemaNamer.reportUnknownKeys()
  if (diagnostics.errors.length > 0) throw new GenerationError(await spec.getErrors())

  const schemas = [...names.schemas].map(([id, schemaNames]): NamedSchema => {
    const schema = resolved.table.get(id) as Schema
    return { id, ...schemaNames, schema, constants: listEnumConstants(schema) }
  })
  const api: Api = {
    version: IR_VERSION,
    title: coerceString(getOwn(document.info, 'title')),
    description: coerceString(getOwn(document.info, 'description')),
    baseUrl: toAbsoluteServerUrl(baseUrl, spec),
    securitySchemes: security.schemes,
    operations,
    idFields,
    schemas: schemas.sort((a, b) => compareStrings(a.name, b.name)),
  }
  return addConversions(api, options, {
    diagnostics,
    locateSchema: (id) => resolved.entries.get(id)?.site,
    locateOperation: (index) => routes[index] && [routes[index].raw],
  })
}
