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
import { configured, doubtsOf, type Fault } from './configured.ts'
import { guessPagination } from './guess.ts'

const EXTENSION = 'x-pagination'

const ON_MUTATION: Fault = {
  problem: 'is on a mutation',
  fix: "Add `as: 'query'` to the operation's options.",
}

function extensionOf(
  { raw }: Route,
  diagnostics: DiagnosticCollector,
): PaginationOptions | false | undefined {
  const extension = getOwn(raw, EXTENSION)
  if (extension === undefined) return undefined
  const faults = runCheck(paginationCheck, extension, EXTENSION)
  if (faults.length === 0) return extension as PaginationOptions | false
  // Other tools have an `x-pagination` of their own, which is no fault of the spec's.
  if (getOwn(extension, 'style') === undefined) return undefined
  for (const { message, fix } of faults)
    diagnostics.warn('bad-pagination', [raw, EXTENSION], message, fix)
  return undefined
}

/** How an operation pages: by its options, or else its `x-pagination`, or else a guess. */
export function paginationOf(
  operation: Operation,
  route: Route,
  table: SchemaTable,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Pagination | undefined {
  const isQuery = operation.kind === 'query'
  const option = options.operations?.[operation.name]?.pagination
  const given = option ?? extensionOf(route, diagnostics)
  if (given === false) return undefined
  if (!given) {
    const mayPage =
      isQuery && options.pagination !== false && operation.graphql?.kind !== 'subscription'
    return mayPage ? guessPagination(new PaginationCandidates(operation, table)) : undefined
  }

  const source = option ? `\`operations.${operation.name}.pagination\`` : `\`${EXTENSION}\``
  const site: NodePosition = option ? [route.raw, 'responses'] : [route.raw, EXTENSION]
  const warn = ({ problem, fix }: Fault) =>
    diagnostics.warn('bad-pagination', site, `${source} ${problem}.`, fix)
  const clues = new PaginationCandidates(operation, table)
  const result = isQuery ? configured(given, clues, source) : ON_MUTATION
  if ('style' in result) {
    for (const doubt of doubtsOf(given, clues)) warn(doubt)
    return result
  }
  // The spec may be someone else's, so its fault does not stop the run.
  if (!option) return warn(result)
  const message = `The option ${source} ${result.problem}.`
  return diagnostics.error('bad-option', undefined, message, result.fix)
}
