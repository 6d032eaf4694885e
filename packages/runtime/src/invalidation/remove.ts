// Removes the queries of a deleted resource, which would only fail if they were refetched.
import type { QueryTargets, RemoveQueries } from './effects.js'
import { selectTargeted } from './plan.js'

export const removeQueries =
  (targets: QueryTargets): RemoveQueries =>
  (queries, { input }, changes) => {
    for (const query of selectTargeted(queries, input, targets)) {
      // A query that the `invalidates` option names is refetched instead.
      if (query.cause === 'option') continue
      changes.push([query.data])
      query.remove()
      query.effect = 'remove'
    }
    return queries.filter(({ effect }) => effect !== 'remove')
  }
