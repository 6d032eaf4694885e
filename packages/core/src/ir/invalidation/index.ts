import type { ResolvedOptions } from '../../config/options.ts'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Operation } from '../../model/api.ts'
import type { Invalidation } from '../../model/behavior.ts'
import { findSameTypeInvalidations } from '../graphql.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { InvalidationGuesser } from './guess.ts'

/** These change nothing on the server, though their hooks are mutations by default. */
const SAFE_METHODS = ['OPTIONS', 'TRACE']

/** Sets each mutation's `invalidates` from the guesses and the user's options. */
export function addInvalidations(
  operations: Operation[],
  table: SchemaTable,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): void {
  const guesser =
    options.invalidation === false ? undefined : new InvalidationGuesser(operations, table)
  const guessInvalidations = (operation: Operation): Invalidation[] => {
    if (!guesser || SAFE_METHODS.includes(operation.method)) return []
    return operation.graphql
      ? findSameTypeInvalidations(operation, operations)
      : guesser.guess(operation)
  }
  const queryNames = new Set(
    operations.filter(({ kind }) => kind === 'query').map(({ name }) => name),
  )

  for (const operation of operations) {
    const option = options.operations?.[operation.name]?.invalidates
    if (option === false) continue
    const rejectOption = (problem: string, fix: string) => {
      const message = `The option \`operations.${operation.name}.invalidates\` ${problem}.`
      diagnostics.error('bad-option', undefined, message, fix)
    }
    if (operation.kind === 'query') {
      if (option) rejectOption('is on a query', "Add `as: 'mutation'`, or remove it.")
      continue
    }

    const isReplaced = option !== undefined && !Array.isArray(option)
    const names = new Set(isReplaced ? option.only : option)
    for (const name of names) {
      if (queryNames.has(name)) continue
      const fix = didYouMean(name, queryNames) ?? "Use a query's generated name."
      rejectOption(`has "${name}", which is not a query`, fix)
    }
    const guessed = isReplaced ? [] : guessInvalidations(operation)
    operation.invalidates = [
      ...guessed.filter((invalidation) => !names.has(invalidation.operation)),
      ...[...names].map(
        (name): Invalidation => ({
          operation: name,
          reason: 'configured',
          effect: 'refresh',
          path: [],
        }),
      ),
    ]
  }
}
