import type { Findings } from '../../diagnostics/findings.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { ResolvedOptions } from '../../options/types.ts'
import type { Operation } from '../api.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { Invalidations } from './guess.ts'

/** Gives each mutation its `invalidates`: what is guessed, as the options amend it. */
export function addInvalidations(
  operations: Operation[],
  table: SchemaTable,
  options: ResolvedOptions,
  findings: Findings,
): void {
  const invalidations = new Invalidations(operations, table)
  const queries = new Map(
    operations.filter(({ kind }) => kind === 'query').map((query) => [query.name, query]),
  )

  for (const operation of operations) {
    const given = options.operations?.[operation.name]?.invalidates
    const option = `The option \`operations.${operation.name}.invalidates\``
    if (operation.kind === 'query') {
      if (given)
        findings.error(
          'bad-option',
          undefined,
          `${option} is on a query.`,
          "Add `as: 'mutation'`, or remove it.",
        )
      continue
    }
    if (given === false) continue
    const isReplaced = given !== undefined && !Array.isArray(given)
    const guessed = isReplaced || options.invalidation === false ? [] : invalidations.of(operation)
    const named = (isReplaced ? given.only : (given ?? [])).flatMap((name) => {
      const query = queries.get(name)
      if (query) return invalidations.link(operation, query, 'configured')
      const fix = didYouMean(name, queries.keys()) ?? "Use a query's generated name."
      return (
        findings.error(
          'bad-option',
          undefined,
          `${option} has "${name}", which is no query.`,
          fix,
        ) ?? []
      )
    })
    const isOverridden = (name: string) => named.some((link) => link.operation === name)
    operation.invalidates = [...guessed.filter((link) => !isOverridden(link.operation)), ...named]
  }
}
