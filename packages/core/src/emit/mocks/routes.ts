import { PLACEHOLDER, toPathPattern } from '../../ir/operations/urls.ts'
import { findResponseList } from '../../ir/response-fields.ts'
import type { Operation } from '../../model/api.ts'
import type { Pagination } from '../../model/behavior.ts'
import type { Content } from '../../model/messages.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { type MockContext, printMockSchema } from './schemas.ts'

/** Ranks a path by how much it matches. Ranks are compared item by item, and lower is narrower. */
function getPathRank(operation: Operation): number[] {
  const query = /\?.*/s.exec(operation.urlPath.replace(PLACEHOLDER, '{}'))?.[0] ?? ''
  const pattern = toPathPattern(operation) + query
  const fixedCharacters = pattern.replace(/{\**}/g, '').length
  // Among catch-alls, the one with the most fixed text is the narrowest.
  if (pattern.includes('{**}')) return [Number.MAX_SAFE_INTEGER, 0, -fixedCharacters]
  const wildcardSegments = pattern.split('/').filter((segment) => segment === '{}').length
  return [wildcardSegments, pattern.split('{').length - 1, -fixedCharacters]
}

/** Sorts operations so that more specific paths match first: `/pets/mine` before `/pets/{id}`. */
export const sortBySpecificity = (operations: Operation[]): Operation[] =>
  operations
    .map((operation) => ({ operation, rank: getPathRank(operation) }))
    .sort((a, b) => a.rank.map((item, index) => item - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ operation }) => operation)

const printSegmentPatterns = ({ parameters }: Operation): string | undefined =>
  toSparseObjectLiteral(
    parameters.map(({ name, segments }) => [name, segments && toStringLiteral(segments)]),
  )

/** Prints the media type and schema of each error response that has a body, by status. */
function printErrorResponses({ responses }: Operation, context: MockContext): string | undefined {
  const entries: [status: string, code: string][] = []
  for (const { status, isSuccess, contents } of responses) {
    const [content] = contents
    if (isSuccess || !content) continue
    const schema = printMockSchema(content.schema, context)
    entries.push([
      status,
      `{ mediaType: ${toStringLiteral(content.mediaType)}, schema: ${schema} }`,
    ])
  }
  return toSparseObjectLiteral(entries)
}

/** These describe the bytes of the body, so an invented value would break the response. */
const BODY_HEADERS = /^(content-(type|length|encoding)|transfer-encoding)$/

/** Prints the schemas of the required headers, by status. */
function printRequiredHeaders({ responses }: Operation, context: MockContext): string | undefined {
  if (!responses.some(({ requiredHeaders }) => requiredHeaders)) return undefined
  // A status without any is listed too, so that it does not get those of `default`.
  return toObjectLiteral(
    responses.map(({ status, requiredHeaders = [] }) => {
      const headers = requiredHeaders.filter(({ name }) => !BODY_HEADERS.test(name))
      return [
        status,
        toObjectLiteral(
          headers.map(({ name, schema }) => [name, printMockSchema(schema, context)]),
        ),
      ]
    }),
  )
}

/** Prints an operation's pagination, along with where a page's items are and their schema. */
function printMockPagination(
  pagination: Pagination,
  content: Content | undefined,
  context: MockContext,
): string | undefined {
  const list = content && findResponseList(content.schema, context.table)
  const { reason: _, ...config } = { ...pagination, items: pagination.items ?? list?.path }
  const entries = Object.entries(config).map(
    ([key, value]) => [key, value === undefined ? undefined : toJsonLiteral(value)] as const,
  )
  return toSparseObjectLiteral([
    ...entries,
    ['item', list?.item && printMockSchema(list.item, context)],
  ])
}

/** Prints the route from which the runtime mocks an operation's responses. */
export function printMockRoute(operation: Operation, context: MockContext): string {
  const { name, method, urlPath, responses, pagination, stream, graphql } = operation
  const successes = responses.filter(({ isSuccess }) => isSuccess)
  const response = successes.find(({ contents }) => contents.length > 0) ?? successes[0]
  const content = response?.contents.find(({ format }) => format !== 'stream')

  const graphqlConfig =
    graphql && toJsonLiteral({ operationName: graphql.operationName, field: graphql.field })
  const streamConfig =
    stream &&
    toSparseObjectLiteral([
      ['mediaType', toStringLiteral(stream.mediaType)],
      ['framing', toJsonLiteral(stream.framing)],
      ['item', printMockSchema(stream.item, context)],
      ['isOnly', content ? undefined : 'true'],
    ])
  return toSparseObjectLiteral([
    ['name', toStringLiteral(name)],
    ['method', toStringLiteral(method)],
    ['path', toStringLiteral(urlPath)],
    ['segments', printSegmentPatterns(operation)],
    ['status', String(Number(response?.status) || 200)],
    ['graphql', graphqlConfig],
    ['mediaType', content && toStringLiteral(content.mediaType)],
    ['schema', content && printMockSchema(content.schema, context)],
    ['headers', printRequiredHeaders(operation, context)],
    ['errors', printErrorResponses(operation, context)],
    ['pagination', pagination && printMockPagination(pagination, content, context)],
    ['stream', streamConfig],
  ]) as string
}
