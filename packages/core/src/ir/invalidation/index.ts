import type { ResolvedOptions } from '../../config/options.ts'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Operation } from '../../model/api.ts'
import type { AnyInvalidation, Invalidation } from '../../model/behavior.ts'
import { findSameTypeInvalidations } from '../graphql.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { EntityIndex } from './entity-index.ts'
import { InvalidationGuesser } from './guess.ts'
import { MutatedEntityFinder } from './mutated-entity.ts'
import { RelatedQueryFinder } from './related.ts'
import { buildResourceTree } from './tree.ts'

/** These change nothing on the server, though their hooks are mutations by default. */
export const isSafeMethod = ({ method }: Operation): boolean => /^(OPTIONS|TRACE)$/.test(method)

export const listInvalidations = ({
  invalidates,
  alsoInvalidates = [],
}: Operation): AnyInvalidation[] => [...invalidates, ...alsoInvalidates]

/**
 * Sets each mutation's `invalidates`, `alsoInvalidates` and `entity`, from the guesses and the user's
 * options. Returns the names of the fields that identify an entity.
 */
export function addInvalidations(
  operations: Operation[],
  table: SchemaTable,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): string[] | undefined {
  const { invalidation: mode = true } = options
  const resources = buildResourceTree(operations)
  // Hooks need the entities for `optimistic: true`, and a custom emitter may invalidate by them.
  const entities = options.hooks || mode ? new EntityIndex(resources, table) : undefined
  const mutatedEntities = entities && new MutatedEntityFinder(resources, entities, table)
  const related =
    entities && mode === true ? new RelatedQueryFinder(resources, entities, table) : undefined
  const guesser = mode ? new InvalidationGuesser(resources, table) : undefined
  // Writing a response to a costly query, or removing that query, costs no request.
  const isAllowed = ({ operation, effect }: AnyInvalidation) =>
    effect !== 'refresh' || options.operations?.[operation]?.autoInvalidate !== false
  const guessInvalidations = (operation: Operation): Invalidation[] => {
    if (!guesser || isSafeMethod(operation)) return []
    const guessed = operation.graphql
      ? findSameTypeInvalidations(operation, operations)
      : guesser.guess(operation)
    return guessed.filter(isAllowed)
  }
  const queryNames = new Set(
    operations.filter(({ kind }) => kind === 'query').map(({ name }) => name),
  )

  for (const operation of operations) {
    const { invalidates: option, autoInvalidate } = options.operations?.[operation.name] ?? {}
    const rejectOption = (problem: string, fix: string, name = 'invalidates') => {
      const message = `The option \`operations.${operation.name}.${name}\` ${problem}.`
      diagnostics.error('bad-option', undefined, message, fix)
    }
    if (operation.kind === 'query') {
      if (option) rejectOption('is on a query', "Add `as: 'mutation'`, or remove it.")
      continue
    }
    if (autoInvalidate !== undefined) {
      rejectOption('is on a mutation', 'Use `invalidates: false` instead.', 'autoInvalidate')
    }
    const entity =
      !operation.graphql && !isSafeMethod(operation) && mutatedEntities?.find(operation)
    if (entity) operation.entity = entity
    if (option === false) continue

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
    if (guesser && related && !isReplaced && !operation.graphql && !isSafeMethod(operation)) {
      const invalidations = guesser.bindRelated(operation, related.find(operation))
      operation.alsoInvalidates = invalidations.filter(isAllowed)
    }
  }
  return entities?.listUsedIdFields()
}
