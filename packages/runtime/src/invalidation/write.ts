// Writes a mutation's response to the query that returns the same resource.
import { appendScope, getClientScope, normalizeKeyInput, type QueryKey } from '../http/query-key.js'
import { getOwn, getValueAtPath, isRecord, listPresentEntries } from '../utils/values.js'
import { serialize } from './copies.js'
import type { PathBinding, WriteResponse } from './effects.js'
import { isSameId, matchesPathValues, pickPathValues } from './plan.js'

/**
 * `name` is the query whose data is the response. `identity` names a path parameter of that query,
 * and the response field that holds its value.
 */
export const writeTo =
  (
    name: string,
    binding: PathBinding,
    identity?: [parameter: string, field: string[]],
  ): WriteResponse =>
  (queries, invalidate, { cache, operation, options, input }, data, changes) => {
    // With a query parameter such as `fields` or `dryRun`, the response may not be the full resource.
    if (!isRecord(data) || listPresentEntries(input?.query).length > 0) return undefined
    let path = pickPathValues(binding, input)
    if (identity) {
      const [parameter, field] = identity
      const value = getValueAtPath(data, field)
      path = { ...path, [parameter]: getOwn(path, parameter) ?? value }
      // A copy or a rename responds with a different resource than the one in the request.
      if (!isSameId(path[parameter], value)) return undefined
    }

    // A key holds the JSON form of a bigint or a Date.
    const keyInput = normalizeKeyInput({ path: JSON.parse(serialize(path)) })
    const key = appendScope([operation.descriptor.api, name, keyInput], getClientScope(options))
    // A query parameter, a header or a suffix such as `'raw'` may give the data another shape.
    const hasSameShape = (other: QueryKey) =>
      other.length === key.length && Object.keys(other[2] ?? {}).every((part) => part === 'path')

    for (const query of queries) {
      if (query.key[1] === name && matchesPathValues(query.key, path)) {
        if (hasSameShape(query.key)) {
          changes.push([query.data, data])
          query.write(data)
          query.data = data
          query.effect = 'write'
        } else invalidate(query)
      }
    }
    if (!queries.some(({ effect }) => effect)) cache.add(key, data)
    return name
  }
