import type { Operation } from '../../model/api.ts'
import type { Stream } from '../../model/behavior.ts'
import type { Schema } from '../../model/schema.ts'
import { listLeaves, type SchemaTable } from '../schemas/walk.ts'

type Parts = Pick<Operation, 'responses' | 'parameters' | 'body'>

function flagOf({ parameters, body }: Parts, table: SchemaTable): Stream['flag'] {
  const isFlag = ({ name, schema }: { name: string; schema: Schema }) =>
    name === 'stream' && listLeaves(schema, table).some(({ kind }) => kind === 'boolean')
  const objects = body ? listLeaves(body.contents[0].schema, table) : []
  if (objects.some((leaf) => leaf.kind === 'object' && leaf.properties.some(isFlag))) return 'body'
  return parameters.some((parameter) => parameter.in === 'query' && isFlag(parameter))
    ? 'query'
    : undefined
}

/** The stream that a success may be, if any. */
export function streamReplyOf(operation: Parts, table: SchemaTable): Stream | undefined {
  const contents = operation.responses.flatMap((response) =>
    response.isSuccess ? response.contents : [],
  )
  const content = contents.find((offered) => offered.format === 'stream')
  if (content?.schema.kind !== 'array') return undefined
  const { mediaType, framing, schema } = content
  const offersWhole = contents.some(({ format }) => format !== 'stream')
  return {
    mediaType,
    framing,
    item: schema.items,
    flag: offersWhole ? flagOf(operation, table) : undefined,
  }
}
