import { runCheck } from '../../config/checks.ts'
import type { PaginationOptions } from '../../config/operation-options.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import { paginationCheck } from '../../config/validate.ts'
import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Operation } from '../../model/api.ts'
import type { Pagination } from '../../model/behavior.ts'
import { getOwn } from '../../utils/json.ts'
import type { Route } from '../operations/routes.ts'
import { allowsKind, findResponseList, getSuccessSchema } from '../response-fields.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import {
  listSettingNames,
  mergeSettings,
  pickFittingSettings,
  type SettingName,
} from './api-wide.ts'
import { PaginationCandidates } from './candidates.ts'
import { applyPaginationSettings, findMisspelledPaths, type SettingsProblem } from './configured.ts'
import { guessPagination } from './guess.ts'
import { allowsNullEnvelope, findListAtPath, listSchemasOnPath } from './response-shape.ts'

const EXTENSION = 'x-pagination'

const MUTATION_PROBLEM: SettingsProblem = {
  problem: 'is on a mutation',
  fix: "Add `as: 'query'` to the operation's options.",
}

/** What the pagination of every operation is worked out with. */
interface PaginationContext {
  table: SchemaTable
  options: ResolvedOptions
  diagnostics: DiagnosticCollector
  /** The API-wide settings that no query has fitted so far. */
  unusedSettings: Set<SettingName>
}

/** Reads an operation's `x-pagination`. Returns undefined if it is missing or invalid. */
function readPaginationExtension(
  { raw }: Route,
  diagnostics: DiagnosticCollector,
): PaginationOptions | false | undefined {
  const extension = getOwn(raw, EXTENSION)
  // Other tools mark a list with `true`, which leaves nothing to misread.
  if (extension === undefined || extension === true) return undefined
  const problems = runCheck(paginationCheck, extension, EXTENSION)
  if (problems.length === 0) return extension as PaginationOptions | false
  // There is one warning for each operation, since another tool's extension has many unknown keys.
  const [{ message, fix }] = problems as [Diagnostic]
  const outcome = `The whole \`${EXTENSION}\` is ignored.`
  return diagnostics.warn('bad-pagination', [raw, EXTENSION], `${message} ${outcome}`, fix)
}

function takeApiWideSettings(
  own: PaginationOptions | undefined,
  candidates: PaginationCandidates,
  { options, unusedSettings }: PaginationContext,
): PaginationOptions {
  if (typeof options.pagination !== 'object') return {}
  const fitting = pickFittingSettings(options.pagination, own, candidates)
  for (const name of listSettingNames(fitting)) unusedSettings.delete(name)
  return fitting
}

/** Returns the pagination of a query that has no settings of its own. */
function detectPagination(
  candidates: PaginationCandidates,
  context: PaginationContext,
): Pagination | undefined {
  const guess = guessPagination(candidates)
  const settings = takeApiWideSettings(undefined, candidates, context)
  if (listSettingNames(settings).length === 0) return guess
  const reason = guess && !settings.style && !settings.param ? guess.reason : '`pagination`'
  const result = applyPaginationSettings(settings, candidates, reason)
  return 'style' in result ? result : guess
}

/**
 * Returns an operation's pagination. Its option, or else its `x-pagination`, takes precedence over
 * the API-wide settings, and those over the guess.
 */
function resolvePagination(
  operation: Operation,
  route: Route,
  context: PaginationContext,
): Pagination | undefined {
  const { table, options, diagnostics } = context
  const isQuery = operation.kind === 'query'
  const option = options.operations?.[operation.name]?.pagination
  const own = option ?? readPaginationExtension(route, diagnostics)
  if (own === false) return undefined
  const shouldDetect =
    isQuery && options.pagination !== false && operation.graphql?.kind !== 'subscription'
  if (!own && !shouldDetect) return undefined
  const candidates = new PaginationCandidates(operation, table)
  if (!own) return detectPagination(candidates, context)

  const source = option ? `\`operations.${operation.name}.pagination\`` : `\`${EXTENSION}\``
  const site: NodePosition = option ? [route.raw, 'responses'] : [route.raw, EXTENSION]
  const warn = ({ problem, fix }: SettingsProblem) =>
    diagnostics.warn('bad-pagination', site, `${source} ${problem}.`, fix)
  const result = isQuery
    ? applyPaginationSettings(
        mergeSettings(takeApiWideSettings(own, candidates, context), own),
        candidates,
        source,
      )
    : MUTATION_PROBLEM
  if ('style' in result) {
    for (const misspelling of findMisspelledPaths(own, candidates)) warn(misspelling)
    return result
  }
  // The user may not control the spec, so a bad `x-pagination` is only a warning.
  if (!option) return warn(result)
  const message = `The option ${source} ${result.problem}.`
  return diagnostics.error('bad-option', undefined, message, result.fix)
}

/** Tells every style where the items are, so that a null list can be replaced with `[]`. */
function locateItems(pagination: Pagination, operation: Operation, table: SchemaTable): Pagination {
  const response = getSuccessSchema(operation)
  const items = pagination.items ?? (response && findResponseList(response, table)?.path)
  const hasNullableEnvelope = (items && allowsNullEnvelope(operation, items, table)) || undefined
  return { ...pagination, items, hasNullableEnvelope }
}

/** Marks a string parameter whose values may come as numbers, such as `starting_after` with ids. */
function markStringParam(
  pagination: Pagination,
  operation: Operation,
  table: SchemaTable,
): Pagination {
  const { style, param, next, items, itemKey = 'id' } = pagination
  const response = getSuccessSchema(operation)
  if (!response || !param || (style !== 'cursor' && style !== 'lastItem')) return pagination
  const root = next ? response : findListAtPath(response, items, table)?.item
  const path = next ?? [itemKey]
  const source = root && listSchemasOnPath(root, path, table)[path.length]
  if (!source || !allowsKind('number', source, table)) return pagination
  const { schema } = new PaginationCandidates(operation, table).findNamedParameter(param) ?? {}
  const isString =
    schema && allowsKind('string', schema, table) && !allowsKind('number', schema, table)
  return isString ? { ...pagination, isString } : pagination
}

/** Sets the `pagination` of each operation, and returns the routes of those that have one. */
export function addPagination(
  operations: Operation[],
  routes: Route[],
  table: SchemaTable,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Route[] {
  const apiWide = typeof options.pagination === 'object' ? options.pagination : {}
  const unusedSettings = new Set(listSettingNames(apiWide))
  const context = { table, options, diagnostics, unusedSettings }
  for (const [index, operation] of operations.entries()) {
    const pagination = resolvePagination(operation, routes[index] as Route, context)
    operation.pagination =
      pagination && markStringParam(locateItems(pagination, operation, table), operation, table)
  }
  if (unusedSettings.size > 0) {
    const names = [...unusedSettings].map((name) => `\`pagination.${name}\``).join(', ')
    diagnostics.warn(
      'bad-pagination',
      undefined,
      `No query fits ${names}.`,
      'Check the names against the spec, and set `style` and `param` if the lists are not detected.',
    )
  }
  return routes.filter((_, index) => operations[index]?.pagination)
}
