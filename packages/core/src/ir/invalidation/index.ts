import type { ResolvedOptions } from '../../config/options.ts'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Operation } from '../../model/api.ts'
import type { Invalidation } from '../../model/behavior.ts'
import { sameTypeQueries } from '../graphql.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { Invalidations } from './guess.ts'

/** Gives each mutation its `invalidates`: what is guessed, as the options amend it. */
export function addInvalidations(
  operations: Operation[],
  table: SchemaTable,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): void {
  const guesses = options.invalidation === false ? undefined : new Invalidations(operations, table)
  const guessesFor = (operation: Operation): Invalidation[] =>
    guesses && operation.graphql
      ? sameTypeQueries(operation, operations)
      : (guesses?.of(operation) ?? [])
  const queries = new Set(operations.filter(({ kind }) => kind === 'query').map(({ name }) => name))

  for (const operation of operations) {
    const given = options.operations?.[operation.name]?.invalidates
    if (given === false) continue
    const refuse = (problem: string, fix: string) => {
      const message = `The option \`operations.${operation.name}.invalidates\` ${problem}.`
      diagnostics.error('bad-option', undefined, message, fix)
    }
    if (operation.kind === 'query') {
      if (given) refuse('is on a query', "Add `as: 'mutation'`, or remove it.")
      continue
    }

    const isReplaced = given !== undefined && !Array.isArray(given)
    const names = new Set(isReplaced ? given.only : given)
    for (const name of names) {
      if (queries.has(name)) continue
      const fix = didYouMean(name, queries) ?? "Use a query's generated name."
      refuse(`has "${name}", which is no query`, fix)
    }
    const guessed = isReplaced ? [] : guessesFor(operation)
    operation.invalidates = [
      ...guessed.filter((link) => !names.has(link.operation)),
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
