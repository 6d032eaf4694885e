import type { Operation } from '../../model/api.ts'
import type { Stream } from '../../model/behavior.ts'
import type { Content } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { listLeaves, type SchemaTable } from '../schemas/walk.ts'

type OperationParts = Pick<Operation, 'method' | 'responses' | 'parameters' | 'body'>

/** Finds the part of the input that has a boolean `stream` field. */
export function findStreamFlag(
  { parameters, body }: OperationParts,
  table: SchemaTable,
): Stream['flag'] {
  const isFlag = ({ name, schema }: { name: string; schema: Schema }) =>
    name === 'stream' && listLeaves(schema, table).some(({ kind }) => kind === 'boolean')
  const objects = body ? listLeaves(body.contents[0].schema, table) : []
  if (objects.some((leaf) => leaf.kind === 'object' && leaf.properties.some(isFlag))) return 'body'
  return parameters.some((parameter) => parameter.in === 'query' && isFlag(parameter))
    ? 'query'
    : undefined
}

export const isEventStream = (content: Content): boolean =>
  content.format === 'stream' && ['events', 'eventData'].includes(content.framing.kind)

/** Returns the first stream among the successful responses, if there is one. */
export function findStreamResponse(
  operation: OperationParts,
  table: SchemaTable,
): Stream | undefined {
  const contents = operation.responses.flatMap((response) =>
    response.isSuccess ? response.contents : [],
  )
  const content = contents.find((candidate) => candidate.format === 'stream')
  if (content?.schema.kind !== 'array') return undefined
  const { mediaType, framing, schema } = content
  const hasNonStream = contents.some(({ format }) => format !== 'stream')
  return {
    mediaType,
    framing,
    item: schema.items,
    flag: hasNonStream ? findStreamFlag(operation, table) : undefined,
    ...(operation.method === 'GET' && isEventStream(content) && { isResumable: true }),
  }
}
