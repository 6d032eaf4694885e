import type { Operation } from '../model/api.ts'

/** Whether an operation suits a first example: a query that needs no input and does not stream. */
export const isQueryWithoutRequiredInput = ({
  kind,
  parameters,
  body,
  stream,
}: Operation): boolean =>
  kind === 'query' && !stream && !body?.required && !parameters.some(({ required }) => required)
