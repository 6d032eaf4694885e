import type { ResolvedOptions } from '../config/options.ts'
import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import type { Spec } from '../load/index.ts'
import type { Operation } from '../model/api.ts'
import type { Invalidation } from '../model/behavior.ts'

const JSON_EVENT_STREAM = {
  mediaType: 'text/event-stream',
  framing: { kind: 'eventData', data: 'json' },
}

/** Makes a subscription stream over server-sent events. Each event holds a full GraphQL result. */
function convertToEventStream(operation: Operation): void {
  const contents = operation.responses.flatMap((response) => response.contents)
  for (const target of [operation.stream ?? {}, ...contents]) {
    Object.assign(target, JSON_EVENT_STREAM)
  }
  operation.accept = JSON_EVENT_STREAM.mediaType
}

/** Turns the operations that represent GraphQL root fields into calls to the single endpoint. */
export function applyGraphql(
  operations: Operation[],
  { graphql: calls }: Spec,
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): void {
  const rejectOption = (option: string, problem: string) =>
    diagnostics.error('bad-option', undefined, `The option \`${option}\` ${problem}.`, 'Remove it.')
  for (const operation of operations) {
    const graphql = calls?.get(operation.path)
    if (graphql?.kind === 'subscription') convertToEventStream(operation)
    if (graphql) {
      Object.assign(operation, {
        graphql,
        urlPath: '',
        kind: graphql.kind === 'mutation' ? 'mutation' : 'query',
      })
    } else if (options.operations?.[operation.name]?.select !== undefined) {
      rejectOption(`operations.${operation.name}.select`, 'works only with a GraphQL schema')
    }
  }
  for (const option of ['paths', 'proxy'] as const) {
    if (calls && options[option]) {
      rejectOption(option, 'needs a path per operation, but GraphQL has a single endpoint')
    }
  }
}

/** GraphQL has no paths to compare, so a mutation invalidates the queries that share a type. */
export function findSameTypeInvalidations(
  { graphql }: Operation,
  operations: Operation[],
): Invalidation[] {
  const changedTypes = new Set(graphql?.entities)
  return operations
    .filter(
      (other) =>
        other.kind === 'query' &&
        !other.stream &&
        other.graphql?.entities.some((type) => changedTypes.has(type)),
    )
    .map(({ name }) => ({ operation: name, reason: 'type', effect: 'refresh', path: [] }))
}
