import type { Operation } from '../../model/api.ts'
import type { Body, Content } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { coerceString, isTrue, type JsonObject, toStringArray } from '../../utils/json.ts'
import { UNKNOWN } from '../schemas/build.ts'
import type { Direction } from '../schemas/directions.ts'
import type { ResolvedSchemas } from '../schemas/index.ts'
import { type Media, type OperationContext, readMedia } from './media.ts'
import { getParameterLocation, listDeclaredParameters, readParameters } from './parameters.ts'
import {
  FORM_MEDIA_TYPE,
  preferJsonToMultipart,
  sortByPreference,
  toQuerystringContent,
  toRequestContent,
} from './request-contents.ts'
import { toErrorContent, toResponseContent } from './response-contents.ts'
import { readResponses, resolveResponses } from './responses.ts'
import type { Route } from './routes.ts'
import { readServerUrl } from './servers.ts'
import { findStreamResponse } from './stream-response.ts'
import { buildUrlPath } from './urls.ts'

/** An operation without the fields that are added after all operations have been read. */
export type UnnamedOperation = Omit<
  Operation,
  'name' | 'names' | 'security' | 'pagination' | 'invalidates'
>

/**
 * Finishes an operation. This is a second step because a body's format depends on the schemas that
 * it refers to, and those are read after all the operations.
 */
export type PendingOperation = (schemas: ResolvedSchemas) => UnnamedOperation

interface DeclaredBody extends Omit<Body, 'contents'> {
  media: Media[]
}

const QUERY_METHODS = ['GET', 'HEAD', 'QUERY']

/** https://fetch.spec.whatwg.org/#forbidden-method */
const FORBIDDEN_METHODS = /^(connect|trace|track)$/i

function readBody(
  raw: JsonObject | undefined,
  defaultMediaType: string,
  context: OperationContext,
): DeclaredBody | undefined {
  if (!raw) return undefined
  const media = [...readMedia(raw, context)]
  if (media.length === 0) {
    const schema = raw.schema ? context.schemas.read(raw, 'schema') : UNKNOWN
    if (!raw.schema && !isTrue(raw.required)) return undefined
    context.diagnostics.warn(
      'loose-operation',
      [raw],
      `This body has no \`content\`, so it is sent as ${defaultMediaType}.`,
      'Add `content` with a media type and a schema.',
    )
    media.push({ mediaType: defaultMediaType, schema, itemSchema: undefined, fields: [] })
  }
  return { required: isTrue(raw.required), description: coerceString(raw.description), media }
}

function findRequestBody(
  route: Route,
  bodyParameter: JsonObject | undefined,
  context: OperationContext,
): JsonObject | undefined {
  const { diagnostics, refs } = context
  const body = refs.getObject(route.raw, 'requestBody') ?? bodyParameter
  if (!body || (route.method !== 'GET' && route.method !== 'HEAD')) return body
  const message = `fetch cannot send a body with ${route.method}, so the body of ${route.path} is ignored.`
  return diagnostics.warn(
    'loose-operation',
    [route.raw, 'requestBody'],
    message,
    'Use POST or QUERY.',
  )
}

export function readOperation(
  route: Route,
  baseUrl: string,
  stripPrefix: string | undefined,
  context: OperationContext,
): PendingOperation {
  const { raw, pathItem, method, path, operationId, tags } = route
  const { diagnostics } = context
  if (FORBIDDEN_METHODS.test(method)) {
    const message = `fetch does not allow the method ${method}, so a call to ${path} will fail.`
    diagnostics.warn('loose-operation', route.site, message, 'Use another method, or `exclude` it.')
  }
  const declared = listDeclaredParameters(route, context)
  const filterByLocation = (location: string) =>
    declared.filter((item) => getParameterLocation(item) === location)
  const pathNames = toStringArray(filterByLocation('path').map(({ name }) => name))
  const urlPath = buildUrlPath(route, pathNames, stripPrefix, diagnostics)
  const querystringParameters = filterByLocation('querystring')
  const querystringParameter = querystringParameters.at(-1)
  // A spec that was converted from Swagger 2 by hand often still has an `in: body` parameter.
  const [bodyParameter] = filterByLocation('body')
  const regularParameters = declared.filter(
    (item) => !querystringParameters.includes(item) && item !== bodyParameter,
  )
  const parameters = readParameters(regularParameters, route, urlPath, context)
  const hasQueryParameter = parameters.some((parameter) => parameter.in === 'query')
  if (querystringParameter && (querystringParameters.length > 1 || hasQueryParameter)) {
    const message =
      'A querystring parameter is the whole query, so there can be no other query parameters.'
    diagnostics.error(
      'bad-parameter',
      [querystringParameter, 'in'],
      message,
      'Move the others into its schema.',
    )
  }
  const querystring = readBody(querystringParameter, FORM_MEDIA_TYPE, context)
  const body = readBody(findRequestBody(route, bodyParameter, context), 'application/json', context)
  const responses = readResponses(raw, context)
  const server = readServerUrl(raw, context) ?? readServerUrl(pathItem, context)

  return ({ table, resolve }) => {
    const resolveContents = (
      mediaTypes: Media[],
      direction: Direction,
      toContent: typeof toRequestContent,
    ): Content[] => {
      const contents = mediaTypes.map((media) => {
        const schema = media.schema && resolve(media.schema, direction)
        const itemSchema = media.itemSchema && resolve(media.itemSchema, direction)
        return toContent({ ...media, schema, itemSchema }, table)
      })
      return sortByPreference(contents, table)
    }
    const resolveBody = (
      { media, ...rest }: DeclaredBody,
      toContent: typeof toRequestContent,
    ): Body => {
      const contents = preferJsonToMultipart(resolveContents(media, 'write', toContent), table)
      return { ...rest, contents: contents as Body['contents'] }
    }
    const operation: Omit<UnnamedOperation, 'stream'> = {
      operationId,
      method,
      path,
      urlPath,
      server: server === baseUrl ? undefined : server,
      kind: QUERY_METHODS.includes(method) ? 'query' : 'mutation',
      summary: coerceString(raw.summary ?? pathItem.summary),
      description: coerceString(raw.description),
      deprecated: isTrue(raw.deprecated),
      tags,
      parameters: parameters.map((parameter) => ({
        ...parameter,
        schema: resolve(parameter.schema, 'write'),
      })),
      querystring: querystring && resolveBody(querystring, toQuerystringContent),
      body: body && resolveBody(body, toRequestContent),
      ...resolveResponses(responses, method, (media, isSuccess) =>
        resolveContents(media, 'read', isSuccess ? toResponseContent : toErrorContent),
      ),
    }
    return { ...operation, stream: findStreamResponse(operation, table) }
  }
}

export const listRequestSchemas = ({ parameters, querystring, body }: UnnamedOperation): Schema[] =>
  [...parameters, ...(querystring?.contents ?? []), ...(body?.contents ?? [])].map(
    ({ schema }) => schema,
  )

export const listResponseSchemas = ({ responses }: UnnamedOperation): Schema[] =>
  responses.flatMap(({ contents }) => contents).map(({ schema }) => schema)

/** Lists the schemas of an operation's parameters, body and responses. */
export const listOperationSchemas = (operation: UnnamedOperation): Schema[] => [
  ...listRequestSchemas(operation),
  ...listResponseSchemas(operation),
]

/** Replaces each schema of an operation. What is sent is written, and what is received is read. */
export function mapOperationSchemas(
  operation: UnnamedOperation,
  transform: (schema: Schema, direction: Direction) => Schema,
): void {
  const { parameters, querystring, body, responses, stream } = operation
  const mapPart = <Part extends { schema: Schema }>(part: Part, direction: Direction): Part => ({
    ...part,
    schema: transform(part.schema, direction),
  })
  const mapBody = (declared: Body): Body => ({
    ...declared,
    contents: declared.contents.map((content) => mapPart(content, 'write')) as Body['contents'],
  })
  operation.parameters = parameters.map((parameter) => mapPart(parameter, 'write'))
  operation.querystring = querystring && mapBody(querystring)
  operation.body = body && mapBody(body)
  operation.responses = responses.map((response) => ({
    ...mapPart(response, 'read'),
    contents: response.contents.map((content) => mapPart(content, 'read')),
  }))
  operation.stream = stream && { ...stream, item: transform(stream.item, 'read') }
}
