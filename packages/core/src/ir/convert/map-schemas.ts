import type { Api, Body, Content, Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { memoize } from '../../utils/memoize.ts'

/** Returns a copy of an operation in which each of its schemas is transformed. */
function mapOperationSchemas(
  operation: Operation,
  transform: (schema: Schema) => Schema,
): Operation {
  const mapHolder = <Holder extends { schema: Schema }>(holder: Holder): Holder => ({
    ...holder,
    schema: transform(holder.schema),
  })
  const mapBody = (body: Body | undefined): Body | undefined =>
    body && { ...body, contents: body.contents.map(mapHolder) as [Content, ...Content[]] }
  const { parameters, querystring, body, responses, stream } = operation
  return {
    ...operation,
    parameters: parameters.map(mapHolder),
    querystring: mapBody(querystring),
    body: mapBody(body),
    responses: responses.map((response) => ({
      ...mapHolder(response),
      contents: response.contents.map(mapHolder),
    })),
    stream: stream && { ...stream, item: transform(stream.item) },
  }
}

/** Returns a copy of an API in which each root schema is transformed, and a shared one only once. */
export function mapApiSchemas(api: Api, transform: (schema: Schema) => Schema): Api {
  const transformOnce = memoize(transform)
  return {
    ...api,
    operations: api.operations.map((operation) => mapOperationSchemas(operation, transformOnce)),
    schemas: api.schemas.map((named) => ({ ...named, schema: transformOnce(named.schema) })),
  }
}
