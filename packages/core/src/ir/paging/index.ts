import type { Findings, Site } from '../../diagnostics/findings.ts'
import { member } from '../../json.ts'
import { faultsOf } from '../../options/checks.ts'
import type { PaginationOptions, ResolvedOptions } from '../../options/types.ts'
import { paginationCheck } from '../../options/validate.ts'
import type { Operation } from '../api.ts'
import type { Pagination } from '../behaviour.ts'
import type { Route } from '../operations/routes.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { Clues } from './clues.ts'
import { configured, doubtsOf, type Fault } from './configured.ts'
import { guessPagination } from './guess.ts'

const EXTENSION = 'x-pagination'

const ON_MUTATION: Fault = {
  problem: 'is on a mutation',
  fix: "Add `as: 'query'` to the operation's options.",
}

function extensionOf({ raw }: Route, findings: Findings): PaginationOptions | false | undefined {
  const extension = member(raw, EXTENSION)
  if (extension === undefined) return undefined
  const faults = faultsOf(paginationCheck, extension, EXTENSION)
  if (faults.length === 0) return extension as PaginationOptions | false
  // Other tools have an `x-pagination` of their own, which is no fault of the spec's.
  if (member(extension, 'style') === undefined) return undefined
  for (const { message, fix } of faults)
    findings.warn('bad-pagination', [raw, EXTENSION], message, fix)
  return undefined
}

/** How an operation pages: by its options, or else its `x-pagination`, or else a guess. */
export function paginationOf(
  operation: Operation,
  route: Route,
  table: SchemaTable,
  options: ResolvedOptions,
  findings: Findings,
): Pagination | undefined {
  const isQuery = operation.kind === 'query'
  const option = options.operations?.[operation.name]?.pagination
  const given = option ?? extensionOf(route, findings)
  if (given === false) return undefined
  if (!given) {
    const mayPage =
      isQuery && options.pagination !== false && operation.graphql?.kind !== 'subscription'
    return mayPage ? guessPagination(new Clues(operation, table)) : undefined
  }

  const source = option ? `\`operations.${operation.name}.pagination\`` : `\`${EXTENSION}\``
  const site: Site = option ? [route.raw, 'responses'] : [route.raw, EXTENSION]
  const warn = ({ problem, fix }: Fault) =>
    findings.warn('bad-pagination', site, `${source} ${problem}.`, fix)
  const clues = new Clues(operation, table)
  const result = isQuery ? configured(given, clues, source) : ON_MUTATION
  if ('style' in result) {
    for (const doubt of doubtsOf(given, clues)) warn(doubt)
    return result
  }
  // The spec may be someone else's, so its fault does not stop the run.
  if (!option) return warn(result)
  const message = `The option ${source} ${result.problem}.`
  return findings.error('bad-option', undefined, message, result.fix)
}
