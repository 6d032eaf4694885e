import { PLACEHOLDER } from '../../ir/operations/urls.ts'
import { listIn } from '../../ir/response-fields.ts'
import type { SchemaTable } from '../../ir/schemas/walk.ts'
import type { NamedSchema, Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { printMockSchema } from './schemas.ts'

/** More fixed text goes first, which puts `/pets/mine` before `/pets/{id}`. */
export function sortBySpecificity(operations: Operation[]): Operation[] {
  const open = ({ urlPath }: Operation) =>
    urlPath.split('/').filter((segment) => /^{[^}]+}$/.test(segment)).length
  const fixed = ({ urlPath }: Operation) => urlPath.replace(PLACEHOLDER, '').length
  const values = ({ urlPath }: Operation) => urlPath.split('{').length
  return operations.toSorted(
    (a, b) => open(a) - open(b) || values(a) - values(b) || fixed(b) - fixed(a),
  )
}

export function printMockRoute(
  operation: Operation,
  named: Map<string, NamedSchema>,
  table: SchemaTable,
): string {
  const { name, method, urlPath, responses, pagination, stream, graphql } = operation
  const of = (schema: Schema | undefined) => schema && printMockSchema(schema, named)
  const successes = responses.filter(({ isSuccess }) => isSuccess)
  const response = successes.find(({ contents }) => contents.length > 0) ?? successes[0]
  const content = response?.contents.find(({ format }) => format !== 'stream')

  const errors = responses.flatMap(({ status, isSuccess, contents: [first] }) =>
    first && !isSuccess
      ? [
          [
            status,
            `{ mediaType: ${toStringLiteral(first.mediaType)}, schema: ${of(first.schema)} }`,
          ] as const,
        ]
      : [],
  )

  const list = pagination && content && listIn(content.schema, table)
  const { reason: _, ...layout } = { ...pagination, items: pagination?.items ?? list?.path }
  const known = Object.entries(layout).map(
    ([key, value]) => [key, value === undefined ? undefined : toJsonLiteral(value)] as const,
  )
  return toSparseObjectLiteral([
    ['name', toStringLiteral(name)],
    ['method', toStringLiteral(method)],
    ['path', toStringLiteral(urlPath)],
    ['status', String(Number(response?.status) || 200)],
    [
      'graphql',
      graphql && toJsonLiteral({ operationName: graphql.operationName, field: graphql.field }),
    ],
    ['mediaType', content && toStringLiteral(content.mediaType)],
    ['schema', of(content?.schema)],
    ['errors', errors.length > 0 ? toObjectLiteral(errors) : undefined],
    ['paging', pagination && toSparseObjectLiteral([...known, ['item', of(list?.item)]])],
    [
      'stream',
      stream &&
        toSparseObjectLiteral([
          ['mediaType', toStringLiteral(stream.mediaType)],
          ['framing', toStringLiteral(stream.framing.kind)],
          ['item', of(stream.item)],
          ['isOnly', content ? undefined : 'true'],
        ]),
    ],
  ]) as string
}
