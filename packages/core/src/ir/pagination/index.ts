import { runCheck } from '../../config/checks.ts'
import type { PaginationOptions, ResolvedOptions } from '../../config/options.ts'
import { paginationCheck } from '../../config/validate.ts'
import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import type { Operation } from '../../model/api.ts'
import type { Pagination } from '../../model/behavior.ts'
import { getOwn } from '../../utils/json.ts'
import type { Route } from '../operations/routes.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { PaginationCandidates } from './candidates.ts'
import { applyPaginationSettings, findMisspelledPaths, type SettingsProblem } from './configured.ts'
import { guessPagination } from './guess.ts'

const EXTENSION = 'x-pagination'

const MUTATION_PROBLEM: SettingsProblem = {
  problem: 'is on a mutation',
  fix: "Add `as: 'query'` to the operation's options.",
}

/** Reads an operation's `x-pagination`. Returns undefined if it is missing or invalid. */
function readPaginationExtension(
  { raw }: Route,
  diagnostics: DiagnosticCollector,
): PaginationOptions | false | undefined {
  const extension = getOwn(raw, EXTENSION)
  if (extension === undefined) return undefined
  const problems = runCheck(paginationCheck, extension, EXTENSION)
  if (problems.length === 0) return extension as PaginationOptions | false
  // Other tools use `x-pagination` with a different shape, which is not an error in the spec.
  if (getOwn(extension, 'style') === undefined) return undefined
  for (const { message, fix } of problems) {
    diagnostics.warn('bad-pagination', [raw, EXTENSION], message, fix)
  }
  return undefined
}

/** Returns an operation's pagination from its options, or else `x-pagination`, or else a guess. */
export function resolvePagination(
  operation: Operation,
  route: Route,
  table: SchemaTable,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Pagination | undefined {
  const isQuery = operation.kind === 'query'
  const option = options.operations?.[operation.name]?.pagination
  const settings = option ?? readPaginationExtension(route, diagnostics)
  if (settings === false) return undefined
  if (!settings) {
    const shouldGuess =
      isQuery && options.pagination !== false && operation.graphql?.kind !== 'subscription'
    return shouldGuess ? guessPagination(new PaginationCandidates(operation, table)) : undefined
  }

  const source = option ? `\`operations.${operation.name}.pagination\`` : `\`${EXTENSION}\``
  const site: NodePosition = option ? [route.raw, 'responses'] : [route.raw, EXTENSION]
  const warn = ({ problem, fix }: SettingsProblem) =>
    diagnostics.warn('bad-pagination', site, `${source} ${problem}.`, fix)
  const candidates = new PaginationCandidates(operation, table)
  const result = isQuery ? applyPaginationSettings(settings, candidates, source) : MUTATION_PROBLEM
  if ('style' in result) {
    for (const misspelling of findMisspelledPaths(settings, candidates)) warn(misspelling)
    return result
  }
  // The user may not control the spec, so a bad `x-pagination` is only a warning.
  if (!option) return warn(result)
  const message = `The option ${source} ${result.problem}.`
  return diagnostics.error('bad-option', undefined, message, result.fix)
}
