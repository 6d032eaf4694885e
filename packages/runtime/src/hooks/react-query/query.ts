import type { AnyOperation } from '../../http/operation.js'
import { useProvidedOptions } from '../shared/query.js'
import { type QueryCaller, queryOptions, useQuery } from '../tanstack/query-options.js'

export const queryHook =
  (operation: AnyOperation): QueryCaller<object> =>
  (input, options) =>
    useQuery(queryOptions(operation)(input, useProvidedOptions(options)))
