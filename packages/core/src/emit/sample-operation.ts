import type { Operation } from '../model/api.ts'

/** Whether an operation suits a first example: a query that needs no input and does not stream. */
export function isQueryWithoutRequiredInput(operation: Operation): boolean {
  const { kind, stream, parameters, querystring, body } = operation
  const needsInput = [...parameters, querystring, body].some((part) => part?.required)
  return kind === 'query' && !stream && !needsInput
}
