import type { AnyOperation } from '../../http/operation.js'
import { type Query, queryOptions, useQuery } from '../tanstack/query-options.js'

export const queryHook =
  (operation: AnyOperation): Query<object> =>
  (input, options) =>
    useQuery(queryOptions(operation)(input, options))
