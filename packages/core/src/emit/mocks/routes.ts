import type { NamedSchema, Operation } from '../../ir/api.ts'
import { PLACEHOLDER } from '../../ir/operations/urls.ts'
import { listIn } from '../../ir/replies.ts'
import type { Schema } from '../../ir/schema.ts'
import type { SchemaTable } from '../../ir/schemas/walk.ts'
import { sparse } from '../sparse.ts'
import { jsonLiteral, literal, objectLiteral } from '../text.ts'
import { blueprintOf } from './blueprints.ts'

/** More fixed text goes first, which puts `/pets/mine` before `/pets/{id}`. */
export function concreteFirst(operations: Operation[]): Operation[] {
  const open = ({ urlPath }: Operation) =>
    urlPath.split('/').filter((segment) => /^{[^}]+}$/.test(segment)).length
  const fixed = ({ urlPath }: Operation) => urlPath.replace(PLACEHOLDER, '').length
  const values = ({ urlPath }: Operation) => urlPath.split('{').length
  return operations.toSorted(
    (a, b) => open(a) - open(b) || values(a) - values(b) || fixed(b) - fixed(a),
  )
}

export function routeOf(
  operation: Operation,
  named: Map<string, NamedSchema>,
  table: SchemaTable,
): string {
  const { name, method, urlPath, responses, pagination, stream, graphql } = operation
  const of = (schema: Schema | undefined) => schema && blueprintOf(schema, named)
  const successes = responses.filter(({ isSuccess }) => isSuccess)
  const response = successes.find(({ contents }) => contents.length > 0) ?? successes[0]
  const content = response?.contents.find(({ format }) => format !== 'stream')

  const errors = responses.flatMap(({ status, isSuccess, contents: [first] }) =>
    first && !isSuccess
      ? [
          [
            status,
            `{ mediaType: ${literal(first.mediaType)}, schema: ${of(first.schema)} }`,
          ] as const,
        ]
      : [],
  )

  const list = pagination && content && listIn(content.schema, table)
  const { reason: _, ...layout } = { ...pagination, items: pagination?.items ?? list?.path }
  const known = Object.entries(layout).map(
    ([key, value]) => [key, value === undefined ? undefined : jsonLiteral(value)] as const,
  )
  return sparse([
    ['name', literal(name)],
    ['method', literal(method)],
    ['path', literal(urlPath)],
    ['status', String(Number(response?.status) || 200)],
    [
      'graphql',
      graphql && jsonLiteral({ operationName: graphql.operationName, field: graphql.field }),
    ],
    ['mediaType', content && literal(content.mediaType)],
    ['schema', of(content?.schema)],
    ['errors', errors.length > 0 ? objectLiteral(errors) : undefined],
    ['paging', pagination && sparse([...known, ['item', of(list?.item)]])],
    [
      'stream',
      stream &&
        sparse([
          ['mediaType', literal(stream.mediaType)],
          ['framing', literal(stream.framing.kind)],
          ['item', of(stream.item)],
          ['isOnly', content ? undefined : 'true'],
        ]),
    ],
  ]) as string
}
