import type { ResolvedOptions } from '../config/options.ts'
import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import type { Spec } from '../load/index.ts'
import type { Operation } from '../model/api.ts'
import type { Invalidation } from '../model/behavior.ts'

const EVENTS = { mediaType: 'text/event-stream', framing: { kind: 'eventData', data: 'json' } }

/** Each event's data is a whole GraphQL result. */
function streamOverSse(operation: Operation): void {
  const contents = operation.responses.flatMap((response) => response.contents)
  for (const holder of [operation.stream ?? {}, ...contents]) Object.assign(holder, EVENTS)
  operation.accept = EVENTS.mediaType
}

/** Makes the operations that stand for root fields into calls to the one endpoint. */
export function applyGraphql(
  operations: Operation[],
  { graphql: calls }: Spec,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): void {
  const refuse = (option: string, problem: string) =>
    diagnostics.error('bad-option', undefined, `The option \`${option}\` ${problem}.`, 'Remove it.')
  for (const operation of operations) {
    const graphql = calls?.get(operation.path)
    if (graphql?.kind === 'subscription') streamOverSse(operation)
    if (graphql)
      Object.assign(operation, {
        graphql,
        urlPath: '',
        kind: graphql.kind === 'mutation' ? 'mutation' : 'query',
      })
    else if (options.operations?.[operation.name]?.select !== undefined)
      refuse(`operations.${operation.name}.select`, 'is for a GraphQL schema')
  }
  for (const option of ['paths', 'proxy'] as const)
    if (calls && options[option]) refuse(option, 'goes by paths, and GraphQL has one for all')
}

/** GraphQL has no paths to go by, so a mutation refreshes the queries that are about its types. */
export function sameTypeQueries({ graphql }: Operation, operations: Operation[]): Invalidation[] {
  const changed = new Set(graphql?.entities)
  return operations
    .filter(
      (other) =>
        other.kind === 'query' &&
        !other.stream &&
        other.graphql?.entities.some((type) => changed.has(type)),
    )
    .map(({ name }) => ({ operation: name, reason: 'type', effect: 'refresh', path: [] }))
}
