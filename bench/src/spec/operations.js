import { resolved } from './document.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

export const countOperations = ({ paths = {} }) =>
  Object.values(paths).flatMap((item) => METHODS.filter((method) => item[method])).length

function answersJson(document, operation) {
  const { schema, content = {} } = resolved(document, operation.responses?.[200]) ?? {}
  return Boolean(schema ?? content['application/json']) && !content['text/event-stream']
}

/** The operations that every tool makes a query hook of, and names alike. In the spec's order. */
export function queriesIn(document) {
  return Object.entries(document.paths ?? {})
    .filter(([, { get }]) => get?.operationId && answersJson(document, get))
    .map(([path, { get, parameters = [] }]) => ({
      id: get.operationId,
      path,
      pathNames: [...path.matchAll(/\{(.+?)\}/g)].map(([, name]) => name),
      needsMore: [...parameters, ...(get.parameters ?? [])]
        .map((parameter) => resolved(document, parameter))
        .some((parameter) => parameter?.required && parameter.in !== 'path'),
    }))
}

/** The hook of a one-hook app: the first that reads one thing by its id, if there is one. */
export function typicalQueryIn(document) {
  const callable = queriesIn(document).filter(({ needsMore }) => !needsMore)
  const query = callable.find(({ pathNames }) => pathNames.length === 1) ?? callable[0]
  if (!query) throw new Error('the spec has no plain GET with an operationId and a JSON response')
  return query
}
