import type { Operation } from '../model/api.ts'

/** Whether an operation makes a good first example: a query that is not a stream and needs no input. */
export const isQueryWithoutRequiredInput = ({
  kind,
  parameters,
  body,
  stream,
}: Operation): boolean =>
  kind === 'query' && !stream && !body?.required && !parameters.some(({ required }) => required)
