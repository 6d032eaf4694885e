import { resolveRef } from './document.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

export const countOperations = ({ paths = {} }) =>
  Object.values(paths).flatMap((item) => METHODS.filter((method) => item[method])).length

function returnsJson(document, operation) {
  const { schema, content = {} } = resolveRef(document, operation.responses?.[200]) ?? {}
  return Boolean(schema ?? content['application/json']) && !content['text/event-stream']
}

/** Lists, in spec order, the operations for which every tool generates a similarly named query. */
export function listQueries(document) {
  return Object.entries(document.paths ?? {})
    .filter(([, { get }]) => get?.operationId && returnsJson(document, get))
    .map(([path, { get, parameters = [] }]) => ({
      id: get.operationId,
      path,
      pathNames: [...path.matchAll(/\{(.+?)\}/g)].map(([, name]) => name),
      hasOtherRequiredParams: [...parameters, ...(get.parameters ?? [])]
        .map((parameter) => resolveRef(document, parameter))
        .some((parameter) => parameter?.required && parameter.in !== 'path'),
    }))
}

/** Picks the query for the one-hook app, preferring the first that reads one item by its ID. */
export function findTypicalQuery(document) {
  const callable = listQueries(document).filter(
    ({ hasOtherRequiredParams }) => !hasOtherRequiredParams,
  )
  const query = callable.find(({ pathNames }) => pathNames.length === 1) ?? callable[0]
  if (!query) throw new Error('the spec has no plain GET with an operationId and a JSON response')
  return query
}
