import type { AnyOperation } from './operation.js'
import { type Query, queryOptions, useQuery } from './tanstack-query.js'

export const queryHook =
  (operation: AnyOperation): Query<object> =>
  (input, options) =>
    useQuery(queryOptions(operation)(input, options))
